// What a name in a formula means.
import { isCycle } from '../reactive/derived.js';
import { keepsLetters, nearest } from '../spelling.js';
import { builtIn, type FormulaFunction, globalNames, lookupGlobal } from './built-ins.js';
import { definitionOf, derivativeOf } from './definition.js';
import { UnknownNameError } from './errors.js';
import { FUNCTIONS } from './functions.js';
import { memberOf } from './members.js';
import { type Scope, UNDECLARED } from './scope.js';
import { isPrefix, type KindOf, type NameKind, splitsOf, usualKind } from './syntax/names.js';
import type { Token } from './syntax/tokens.js';

type Resolve = (scope: Scope) => unknown;

const PRIME = /['′]$/;
const MAX_PRIMES = /['′]{9}$/;

/** `f'`, where nothing has that name and `f` is a function, or waits for its value. */
function derivativeIn(ofBase: unknown): unknown {
  if (typeof ofBase === 'function') return derivativeOf(ofBase as FormulaFunction);
  return ofBase === undefined ? undefined : UNDECLARED;
}

/** `board.f`. Only a function of ours can be called that way, and none that data happens to hold. */
function partResolver(owner: string, part: string): Resolve {
  const resolveOwner = resolver(owner);
  return (scope) => {
    const whole = resolveOwner(scope);
    if (whole == null || whole === UNDECLARED) return UNDECLARED;
    const value = memberOf(whole, part, true);
    const isOurs = typeof value === 'function' && (definitionOf(value) || 'figure' in value);
    return isOurs ? value : UNDECLARED;
  };
}

function plainResolver(name: string, isCalled: boolean): Resolve {
  const lowerCase = name.toLowerCase();
  const hidden = !isCalled && FUNCTIONS.get(lowerCase)?.isCalledOnly && builtIn(lowerCase);
  return (scope) => {
    const declared = scope.lookup(name);
    if (declared !== UNDECLARED) return declared;
    const value = lookupGlobal(lowerCase, scope);
    return hidden && value === hidden ? UNDECLARED : value;
  };
}

/** What a name means: what is declared, else a built-in, else a derivative, else `UNDECLARED`. */
export function resolver(name: string, isCalled = false): Resolve {
  const [owner, part] = name.split('.');
  const resolve = part ? partResolver(owner, part) : plainResolver(name, isCalled);
  if (!PRIME.test(name) || MAX_PRIMES.test(name)) return resolve;
  const resolveBase = resolver(name.slice(0, -1), isCalled);
  return (scope) => {
    const value = resolve(scope);
    return value === UNDECLARED ? derivativeIn(resolveBase(scope)) : value;
  };
}

/** Tells what kind of thing a name is in a scope. */
export function kindResolver(name: string): (scope: Scope) => NameKind {
  const [resolve, usual] = [resolver(name, true), builtIn(name.toLowerCase())];
  return (scope) => {
    const value = resolve(scope);
    if (value === UNDECLARED) return 'undeclared';
    if (typeof value === 'function') return value === usual ? 'built-in' : 'function';
    if (usual !== undefined && scope.lookup(name) === UNDECLARED) return 'constant';
    return typeof value === 'number' ? 'number' : 'value';
  };
}

/** As `kindResolver`, for a name that may only be a few letters of another, and so closes no cycle. */
export function guardedKindResolver(name: string): (scope: Scope) => NameKind {
  const kindIn = kindResolver(name);
  return (scope) => {
    try {
      return kindIn(scope);
    } catch (error) {
      if (isCycle(error as Error)) return 'value';
      throw error;
    }
  };
}

/** What calculators, spreadsheets and other languages call our functions. */
const OTHER_NAMES: Record<string, string> = {
  'mean(list)': 'average avg',
  'sd(list)': 'stdev std stddev',
  'sum(list)': 'total',
  'count(list)': 'len length',
  'quantile(list, 0.25)': 'quartile percentile',
  '(A + B)/2': 'midpoint',
  '[k^2 for k in 1..n]': 'sequence seq',
  'nCr(n, k) to count, or [a, b][i] to pick': 'choose',
  '"a and b", or "a or b"': 'and or',
  'ceil(x)': 'ceiling roundup',
  'floor(x)': 'rounddown',
  'count([k for k in list if k > 4])': 'countif',
  '1 + floor(6 random(i))': 'randbetween randint rand',
  "format(date, '%Y')": 'year',
  'nCr(n, k)': 'binom binomial combin comb',
  'n!': 'factorial fact',
  'x^(1/n)': 'root nthroot',
  'sign(x)': 'sgn',
  'integral(f, a, b)': 'int integrate',
  "f'(x)": 'derivative diff deriv',
  'normalPdf(x, mean, sd) or normalCdf(x, mean, sd)':
    'normal normaldist dnorm pnorm normpdf normcdf',
  'normalQuantile(p, mean, sd)': 'invnorm qnorm',
  'binomialPdf(k, n, p)': 'binompdf binomialdist dbinom',
  'binomialCdf(k, n, p)': 'binomcdf pbinom',
  'if(condition, yes, no)': 'if ifs switch',
  'x * 1deg': 'radians',
};

const BRACKET: Token = { kind: 'symbol', text: '(', offset: 0, afterSpace: false };

function fixForUnknown(name: string, isCalled: boolean, scope: Scope): string | undefined {
  const lowerCase = name.toLowerCase();
  if (isPrefix(name, usualKind) || (!isCalled && FUNCTIONS.has(lowerCase)))
    return `For the function, give it a value, as in ${name}(x).`;
  const ours = Object.keys(OTHER_NAMES).find((key) =>
    OTHER_NAMES[key].split(' ').includes(lowerCase),
  );
  if (isCalled && ours) return `Write ${ours}.`;
  // By the list of names, since an error's message must follow no value.
  const declared = new Set(scope.names());
  const kindOf: KindOf = (part) => (declared.has(part) || part === 'e' ? 'value' : usualKind(part));
  const splits = splitsOf(name, kindOf, isCalled ? BRACKET : undefined);
  const strangers = [...name].filter((letter) => kindOf(letter) === 'undeclared');
  if (/^\p{L}\p{L}$/u.test(name) && strangers.length === 1 && !isCalled && !nearest(name, declared))
    return `If it is ${name[0]} times ${name[1]}, nothing is named "${strangers[0]}".`;
  if (splits.length < 2) return undefined;
  return `It can be ${splits.map((parts) => `"${parts.join(' ')}"`).join(' or ')}. Put in the spaces.`;
}

export function unknownName(name: string, scope: Scope, isCalled = false): UnknownNameError {
  const known = () => {
    // One letter makes another function, as in cosh and coth.
    const global = nearest(name, globalNames());
    const isLikely = global && keepsLetters(name.toLowerCase(), global);
    return [...scope.names(), ...(isLikely ? [global] : [])];
  };
  const lacking = () =>
    isCalled && !nearest(name, known()) ? 'There is no such function.' : undefined;
  const fix = () => scope.fixFor?.(name) ?? fixForUnknown(name, isCalled, scope) ?? lacking();
  return new UnknownNameError(name, known, fix);
}
