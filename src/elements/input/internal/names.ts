import { UnknownNameError } from '../../../core/formula/errors.js';
import { resolver } from '../../../core/formula/resolve.js';
import { type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { isName, tokenize, withoutPrimes } from '../../../core/formula/syntax/tokens.js';
import { type Expression, freeNames, nodesOf } from '../../../core/formula/tree.js';
import { unknownName } from '../../../core/formula/unknown-name.js';
import { toText } from '../../../core/formula/values.js';
import { Revision } from '../../../core/reactive/signals.js';
import { describe } from '../../../core/text.js';

/** The names in `board.P.x`, or `undefined` if the text is anything else. */
export function pathOf(text: string): string[] | undefined {
  const path = text.split('.').map((name) => name.trim());
  return path.every((name) => isName(name)) ? path : undefined;
}

/** A name, with `parameters` if it is a function's. */
export interface Signature {
  readonly name: string;
  readonly parameters?: readonly string[];
}

/** Reads `a`, `g(x)` or `d(x, y)`. */
export function parseSignature(written: unknown): Signature {
  const text = toText(written).trim();
  const [, name = text, list] = /^([^(]*?)\s*\((.*)\)$/s.exec(text) ?? [];
  const parameters = list?.trim() ? list.split(',').map((one) => one.trim()) : list && [];
  const bad = [name, ...(parameters || [])].find((one) => !isName(one));
  if (bad !== undefined) {
    const fix = text.includes('=')
      ? 'Put what follows the = in formula.'
      : 'Use letters, digits and _, as in "side_2", or for a function "g(x)".';
    throw new SyntaxError(`${describe(bad)} cannot be a name. ${fix}`);
  }
  if (parameters && new Set(parameters).size < parameters.length)
    throw new SyntaxError('Two of its variables have one name. Rename one of them.');
  return { name, parameters: list === undefined ? undefined : parameters || [] };
}

/** The parts of a text between the signs that stand outside quotes. */
export function splitAtSign(text: string, sign: string): string[] {
  const cuts = tokenize(text).filter((token) => token.kind === 'symbol' && token.text === sign);
  const starts = [0, ...cuts.map(({ offset }) => offset + sign.length)];
  return starts.map((start, i) => text.slice(start, cuts[i]?.offset).trim());
}

/** The error of `work`, if it is that of an unknown name. Others may not arise with real values. */
export function unknownNameIn(work: () => unknown): UnknownNameError | undefined {
  try {
    work();
  } catch (error) {
    if (error instanceof UnknownNameError) return error;
  }
  return undefined;
}

const hostDefined = new Revision();

/** A family brings functions, as geometry does `distance`. A reaction that asks follows it. */
function isFamilyLoading({ ownerDocument }: Element): boolean {
  const host = ownerDocument.querySelector(':is(geometry-board, chart-svg):not(:defined)');
  if (!host || customElements.get(host.localName)) return false;
  hostDefined.track();
  void customElements.whenDefined(host.localName).then(() => hostDefined.bump());
  return true;
}

/** The error of the first name that nothing declares, for a formula that is not worked out yet. */
export function firstUnknown(
  tree: Expression,
  scope: Scope,
  element: Element,
  parameters: readonly string[] = [],
): UnknownNameError | undefined {
  const called = new Set(nodesOf(tree).flatMap((node) => (node.kind === 'call' ? node.name : [])));
  const name = [...freeNames(tree)].find(
    (name) =>
      !parameters.includes(withoutPrimes(name)) &&
      resolver(name, called.has(name))(scope) === UNDECLARED,
  );
  return name && !isFamilyLoading(element) ? unknownName(name, scope, called.has(name)) : undefined;
}
