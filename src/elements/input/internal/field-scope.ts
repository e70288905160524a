import { globalNames, isPageFunction, lookupGlobal } from '../../../core/formula/built-ins.js';
import { FormulaError, UnknownNameError } from '../../../core/formula/errors.js';
import { NO_NAMES, type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { isName, withoutPrimes } from '../../../core/formula/syntax/tokens.js';
import { likelyFunction } from '../../../core/formula/unknown-name.js';
import { nearest } from '../../../core/spelling.js';
import { describe } from '../../../core/text.js';

/** The names in text that has spaces or commas between them. Throws if a word is no name. */
export function namesIn(text: string): string[] {
  const names = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  const other = names.find((name) => !isName(name));
  if (other === undefined) return names;
  const fix = other.includes('.')
    ? 'Give the part a name with <shapley-let>, and list that.'
    : 'List names with spaces between, as in "a b".';
  throw new SyntaxError(`${describe(other)} is not a name. ${fix}`);
}

function lookupOnPage(name: string, page: Scope): unknown {
  const value = page.lookup(name);
  return value === UNDECLARED ? lookupGlobal(name.toLowerCase(), NO_NAMES) : value;
}

const isBuiltIn = (name: string) =>
  !isPageFunction(name) && lookupGlobal(name.toLowerCase(), NO_NAMES) !== UNDECLARED;

/** All of the page that a formula field can read: the names that it `uses`. */
export class FieldScope implements Scope {
  constructor(
    private readonly page: Scope,
    private readonly uses: readonly string[],
  ) {}

  /** A name that the page lacks is the page's mistake, and only a missing value here. */
  lookup(name: string): unknown {
    if (!this.uses.includes(name)) return UNDECLARED;
    const value = lookupOnPage(name, this.page);
    return value === UNDECLARED ? undefined : value;
  }

  names(): readonly string[] {
    return this.uses;
  }

  /** Throws if the page lacks one of the names. */
  checkUses(): void {
    const unknown = this.uses.find((name) => lookupOnPage(name, this.page) === UNDECLARED);
    if (unknown !== undefined) throw new UnknownNameError(unknown, () => this.page.names());
  }

  /** Throws if a formula reads another name. The message is the same whether the page has it or not. */
  checkNames(names: Iterable<string>, variables: readonly string[]): void {
    const allowed = [...variables, ...this.uses];
    const isKnown = (name: string) => allowed.includes(name) || isBuiltIn(name);
    const isDerivative = (name: string) => {
      const base = withoutPrimes(name);
      return isKnown(base) && typeof lookupOnPage(base, this) === 'function';
    };
    const unknown = [...names].find((name) => !isKnown(name) && !isDerivative(name));
    if (unknown === undefined) return;
    const meant =
      nearest(unknown, allowed) ?? likelyFunction(unknown, globalNames().filter(isBuiltIn));
    const choice = allowed.length > 0 ? `You can use ${allowed.join(', ')}.` : 'Give a number.';
    const fix = meant ? `Did you mean "${meant}"?` : choice;
    throw new FormulaError(`Unknown name ${describe(unknown)}. ${fix}`);
  }
}
