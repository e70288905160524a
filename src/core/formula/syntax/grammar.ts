import type { Expression } from '../tree.js';
import type { KindOf } from './names.js';
import type { TokenReader } from './token-reader.js';

/** What the readers of brackets and of calls need of the parser. */
export interface Grammar {
  readonly tokens: TokenReader;
  readonly kindOf: KindOf;
  /** The calls that were written without brackets. */
  readonly bareCalls: Set<Expression>;
  /** A whole formula inside brackets. In a condition, `=` compares. */
  inner(isCondition?: boolean): Expression;
  /** Formulas with commas between, and the closing bracket. */
  listUntil(close: string, read?: (index: number) => Expression): Expression[];
  /** A value with its signs and powers. */
  factor(): Expression;
  /** Whether a factor begins at the next token, with no operator before it. */
  atFactor(): boolean;
  /** Whether that token is this keyword, and not a name that the page declares. */
  isKeyword(word: string, ahead?: number): boolean;
  /** Reads a part of a comprehension or a sum, where `variable` is a number and `for` a keyword. */
  binding<Result>(variable: string | undefined, read: () => Result): Result;
}

/** In arithmetic, square brackets around one value only group it: `2[x + 1]`. */
export const ungrouped = (node: Expression): Expression =>
  node.kind === 'list' && node.items.length === 1 ? ungrouped(node.items[0]) : node;
