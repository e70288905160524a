// What to say of a name that nothing declares.
import { keepsLetters, nearest } from '../spelling.js';
import { globalNames } from './built-ins.js';
import { UnknownNameError } from './errors.js';
import { FUNCTIONS } from './functions.js';
import type { Scope } from './scope.js';
import { isPrefix, type KindOf, splitsOf, usualKind } from './syntax/names.js';
import type { Token } from './syntax/tokens.js';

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

/** The function that was probably meant. One letter makes another function, as in cosh and coth. */
export function likelyFunction(name: string, functions: readonly string[]): string | undefined {
  const meant = nearest(name, functions);
  return meant && keepsLetters(name.toLowerCase(), meant) ? meant : undefined;
}

export function unknownName(name: string, scope: Scope, isCalled = false): UnknownNameError {
  const known = () => {
    const global = likelyFunction(name, globalNames());
    return [...scope.names(), ...(global ? [global] : [])];
  };
  const lacking = () =>
    isCalled && !nearest(name, known()) ? 'There is no such function.' : undefined;
  const fix = () => scope.fixFor?.(name) ?? fixForUnknown(name, isCalled, scope) ?? lacking();
  return new UnknownNameError(name, known, fix);
}
