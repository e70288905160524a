import { FUNCTIONS, LISTED_FUNCTIONS } from './functions.js';
import { casesOf, isRestriction, rankOf, RANKS } from './print.js';
import { type Expression, isNumber, type NodeOf, ORDERINGS } from './tree.js';
import { digitsOf, toText, writeValue } from './values.js';

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega)$/;

const SIGNS: Record<string, string> = {
  '||': '\\text{ or }',
  '&&': '\\text{ and }',
  '==': '=',
  '!=': '\\ne',
  '<=': '\\le',
  '>=': '\\ge',
  '%': '\\mathbin{\\%}',
};
const UNITS: Record<string, string> = { deg: '^\\circ', '%': '\\%' };
const FENCES: Record<string, (inner: string) => string> = {
  sqrt: (inner) => `\\sqrt{${inner}}`,
  cbrt: (inner) => `\\sqrt[3]{${inner}}`,
  abs: (inner) => `\\left|${inner}\\right|`,
  floor: (inner) => `\\left\\lfloor ${inner}\\right\\rfloor `,
  ceil: (inner) => `\\left\\lceil ${inner}\\right\\rceil `,
};

/** Text that TeX shows as it stands. */
const escaped = (text: string) =>
  text.replace(/[^\p{L}\p{N} .,:;()!?+=<>/*]/gu, (sign) =>
    /[\p{C}\p{Z}]/u.test(sign)
      ? ' '
      : `{\\char"${sign.codePointAt(0)!.toString(16).toUpperCase()}}`,
  );

function numberTex(value: number): string {
  if (Number.isNaN(value)) return '\\text{undefined}';
  const [digits, exponent] = digitsOf(value);
  return exponent ? `${digits}\\times 10^{${exponent}}` : digits.replace('Infinity', '\\infty ');
}

/** Any value as TeX. Text stays text. */
export function valueToTex(value: unknown): string {
  const write = (plain: unknown) => {
    if (typeof plain === 'number') return numberTex(plain);
    return `\\text{${plain == null ? '?' : escaped(toText(plain))}}`;
  };
  return writeValue(value, write, '\\dots ');
}

function nameTex(name: string): string {
  const [, stem, index = '', primes] = /^(.+?)(_.+?|[\d₀-₉]+)?(['′]*)$/u.exec(name)!;
  const subscript = index.replace('_', '').normalize('NFKC');
  const word = (text: string) => {
    if (GREEK.test(text)) return `\\${text} `;
    if (/^(∞|infinity)$/i.test(text)) return '\\infty ';
    return /^([\p{L}]|\d+)$/u.test(text) ? text : `\\mathit{${escaped(text)}}`;
  };
  return word(stem) + (subscript && `_{${word(subscript)}}`) + "'".repeat(primes.length);
}

// Brackets that stretch sit loosely, so only tall contents get them.
const inBrackets = (tex: string, [open, close] = '()') =>
  /\\(frac|sum|int|begin|binom)/.test(tex)
    ? `\\left${open}${tex}\\right${close}`
    : open + tex + close;
const list = (items: readonly Expression[]) => items.map(toTex).join(', ');

const isFraction = (node: Expression) => node.kind === 'binary' && node.operator === '/';

/** The term of a sum, the integrand, or a number such as 2×10⁻⁹ runs on to the right. */
const isOpenEnded = (node: Expression) =>
  node.kind === 'call'
    ? isSeries(node) || isIntegral(node)
    : isNumber(node) && /e/.test(`${node.value}`);

function atLeast(rank: number, node: Expression): string {
  const own = isOpenEnded(node) ? RANKS.sum : isFraction(node) ? RANKS.power : rankOf(node);
  return own < rank ? inBrackets(toTex(node)) : toTex(node);
}

/** On the right of an operator, a minus sign needs brackets. */
function operand(rank: number, node: Expression): string {
  const tex = atLeast(rank, node);
  return /^[-+]/.test(tex) ? inBrackets(tex) : tex;
}

function productTex({ left, right }: NodeOf<'binary'>): string {
  if (isRestriction(right)) return `${toTex(left)}\\quad ${toTex(right)}`;
  const [first, second] = [atLeast(RANKS.product, left), operand(RANKS.product, right)];
  const needsDot = /^(\d|\\frac)/.test(second) || /\\math(it|rm)/.test(first + second);
  return `${first}${needsDot ? ' \\cdot ' : ' '}${second}`;
}

/** `0 < x && x < 1` as it was written, if it was a chain. */
function chainTex({ operator, left, right }: NodeOf<'binary'>): string | undefined {
  const last = left.kind === 'binary' && left.operator === '&&' ? left.right : left;
  const isChain = operator === '&&' && last.kind === 'binary' && right.kind === 'binary';
  if (!isChain || last.right !== right.left || !ORDERINGS.includes(right.operator))
    return undefined;
  return `${toTex(left)} ${SIGNS[right.operator] ?? right.operator} ${atLeast(RANKS.sum, right.right)}`;
}

function binaryTex(node: NodeOf<'binary'>): string {
  const { operator, left, right } = node;
  if (operator === '*') return productTex(node);
  if (operator === '/') {
    const isNegative = left.kind === 'unary' && left.operator === '-';
    return `${isNegative ? '-' : ''}\\frac{${toTex(isNegative ? left.of : left)}}{${toTex(right)}}`;
  }
  if (operator === '^') {
    if (left.kind === 'call' && isNamedCall(left) && isNumber(right))
      return callTex(left, `^{${toTex(right)}}`);
    const base = atLeast(RANKS.atom, left);
    return `${base.includes("'") ? `{${base}}` : base}^{${toTex(right)}}`;
  }
  const rank = rankOf(node);
  const second = (rank > RANKS.ordering ? operand : atLeast)(rank + 1, right);
  return chainTex(node) ?? `${atLeast(rank, left)} ${SIGNS[operator] ?? operator} ${second}`;
}

function unaryTex({ operator, of }: NodeOf<'unary'>): string {
  if (operator === 'abs' || operator === '√')
    return FENCES[operator.replace('√', 'sqrt')](toTex(of));
  if (operator === 'factorial') return `${atLeast(RANKS.atom, of)}!`;
  if (operator === '!') return `\\text{not }${atLeast(RANKS.sum, of)}`;
  return operator + operand(RANKS.product, of);
}

const isSeries = ({ name, args: [terms, other] }: NodeOf<'call'>) =>
  name.toLowerCase() === 'sum' &&
  !other &&
  terms?.kind === 'for' &&
  !terms.test &&
  terms.list.kind === 'range' &&
  !terms.list.second;
const isIntegral = ({ name, args }: NodeOf<'call'>) =>
  name.toLowerCase() === 'integral' && args.length === 3;

/** One whose power is written on its name, as in sin²x. */
const isNamedCall = ({ name }: NodeOf<'call'>) => /^(sin|cos|tan|sec|csc|cot)h?$/i.test(name);

function integralTex([f, from, to]: readonly Expression[]): string {
  const variable = f.kind === 'function' ? nameTex(f.variable) : 'x';
  const integrand =
    f.kind === 'name' ? `${toTex(f)}(x)` : atLeast(RANKS.product, f.kind === 'function' ? f.of : f);
  return `\\int_{${toTex(from)}}^{${toTex(to)}} ${integrand}\\,d${variable}`;
}

function callTex(node: NodeOf<'call'>, power = ''): string {
  const { name, args } = node;
  const [lowerCase, [first, second]] = [name.toLowerCase(), args];
  if (isIntegral(node)) return integralTex(args);
  if (isSeries(node) && first.kind === 'for' && first.list.kind === 'range') {
    const bounds = `_{${nameTex(first.variable)}=${toTex(first.list.from)}}^{${toTex(first.list.to)}}`;
    return `\\sum${bounds} ${atLeast(RANKS.product, first.of)}`;
  }
  if (args.length === 1 && Object.hasOwn(FENCES, lowerCase)) return FENCES[lowerCase](toTex(first));
  if (args.length === 2 && lowerCase === 'ncr') return `\\binom{${toTex(first)}}{${toTex(second)}}`;
  if (args.length === 2 && lowerCase === 'log')
    return `\\log_{${toTex(second)}}${inBrackets(toTex(first))}`;
  if (!FUNCTIONS.has(lowerCase)) return nameTex(name) + inBrackets(list(args));
  const listed = Object.keys(LISTED_FUNCTIONS).find((key) => key.toLowerCase() === lowerCase);
  // Whoever types asin(x) for a sin(x) should see what it was taken for.
  const word = (listed ?? lowerCase).replace(/^a(?=(sin|cos|tan)h?$)/, 'arc');
  return `\\operatorname{${word}}${power}${inBrackets(list(args))}`;
}

function choiceTex(node: Expression): string {
  if (isRestriction(node)) return `\\left\\{${toTex(node.test)}\\right\\}`;
  const { cases, otherwise } = casesOf(node);
  const rows = cases.map(({ test, yes }) => `{${toTex(yes)}} & \\text{if } ${toTex(test)}`);
  if (otherwise) rows.push(`{${toTex(otherwise)}} & \\text{otherwise}`);
  return `\\begin{cases} ${rows.join(' \\\\ ')} \\end{cases}`;
}

function memberTex({ of, key }: NodeOf<'member'>): string {
  const owner = atLeast(RANKS.atom, of);
  if (key.kind !== 'literal' || typeof key.value !== 'string')
    return owner + inBrackets(toTex(key), '[]');
  return /^[xyz]$/.test(key.value)
    ? `{${owner}}_{${key.value}}`
    : `${owner}.\\mathrm{${escaped(key.value)}}`;
}

/** A tree as a textbook would set it. */
export function toTex(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'number' ? numberTex(node.value) : valueToTex(node.value);
    case 'name':
      return nameTex(node.name);
    case 'missing':
      return numberTex(NaN);
    case 'list':
      return inBrackets(list(node.items), '[]');
    case 'point':
      return inBrackets(list(node.items));
    case 'call':
      return callTex(node);
    case 'member':
      return memberTex(node);
    case 'unit':
      return atLeast(RANKS.atom, node.of) + (UNITS[node.unit] ?? `\\,\\text{${node.unit}}`);
    case 'unary':
      return unaryTex(node);
    case 'binary':
      return binaryTex(node);
    case 'choice':
      return choiceTex(node);
    case 'range': {
      const start = list(node.second ? [node.from, node.second] : [node.from]);
      return inBrackets(`${start}, \\dots, ${toTex(node.to)}`, '[]');
    }
    case 'for': {
      const test = node.test ? `\\text{ if } ${toTex(node.test)}` : '';
      const source = `${nameTex(node.variable)} \\in ${toTex(node.list)}`;
      return inBrackets(`${toTex(node.of)} \\text{ for } ${source}${test}`, '[]');
    }
    case 'function':
      return toTex(node.of);
  }
}
