import {
  type Expression,
  isCondition,
  isLiteral,
  isNumber,
  type NodeOf,
  ORDERINGS,
} from './tree.js';

/** How tightly each kind of node holds together. */
export const RANKS = {
  choice: 0,
  or: 1,
  and: 2,
  equality: 3,
  ordering: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  suffix: 9,
  atom: 10,
};

const BINARY_RANKS: Record<string, number> = {
  '||': RANKS.or,
  '&&': RANKS.and,
  '==': RANKS.equality,
  '!=': RANKS.equality,
  '+': RANKS.sum,
  '-': RANKS.sum,
  '*': RANKS.product,
  '/': RANKS.product,
  '%': RANKS.product,
  '^': RANKS.power,
};

export function rankOf(node: Expression): number {
  switch (node.kind) {
    case 'binary':
      return BINARY_RANKS[node.operator] ?? RANKS.ordering;
    case 'unary':
      if (node.operator === 'abs') return RANKS.atom;
      return node.operator === 'factorial' ? RANKS.suffix : RANKS.sign;
    case 'unit':
      return RANKS.suffix;
    default:
      return isNumber(node) && node.value < 0 ? RANKS.sign : RANKS.atom;
  }
}

/** The cases of a chain of choices, and what is left when none holds. */
export function casesOf(choice: Expression): { cases: NodeOf<'choice'>[]; otherwise?: Expression } {
  const cases = [];
  let rest = choice;
  for (; rest.kind === 'choice'; rest = rest.no) cases.push(rest);
  return { cases, otherwise: rest.kind === 'missing' ? undefined : rest };
}

/** `{x > 0}`. */
export const isRestriction = (node: Expression): node is NodeOf<'choice'> =>
  node.kind === 'choice' && isLiteral(node.yes, 1) && node.no.kind === 'missing';

const list = (items: readonly Expression[]) => items.map(printFormula).join(', ');

/** In brackets, unless it holds together at least that tightly. */
const atLeast = (rank: number, node: Expression) =>
  rankOf(node) < rank ? `(${printFormula(node)})` : printFormula(node);

function printLiteral(value: number | string): string {
  if (typeof value === 'number') return String(value).replace('Infinity', '1e999');
  if (!value.includes("'")) return `'${value}'`;
  return value.includes('"') ? `“${value}”` : `"${value}"`;
}

function printBinary(node: NodeOf<'binary'>): string {
  const { operator, left, right } = node;
  const rank = rankOf(node);
  if (operator === '^') return `${atLeast(RANKS.suffix, left)}^${atLeast(RANKS.sign, right)}`;
  // Without brackets, a < b < c would be a chain, and % before a bar or a brace a percentage.
  const first = atLeast(rank + Number(ORDERINGS.includes(operator)), left);
  const second = atLeast(rank + 1, right);
  return `${first} ${operator} ${operator === '%' && /^[|{]/.test(second) ? `(${second})` : second}`;
}

function printUnary({ operator, of }: NodeOf<'unary'>): string {
  if (operator === 'factorial') return `${atLeast(RANKS.atom, of)}!`;
  if (operator !== 'abs') return operator + atLeast(RANKS.sign, of);
  const inner = printFormula(of);
  return inner.includes('|') ? `|(${inner})|` : `|${inner}|`;
}

function printMember({ of, key }: NodeOf<'member'>): string {
  const owner = isNumber(of) ? `(${printFormula(of)})` : atLeast(RANKS.atom, of);
  const isWord = key.kind === 'literal' && /^[a-z_]\w*$/i.test(String(key.value));
  return isWord ? `${owner}.${key.value}` : `${owner}[${printFormula(key)}]`;
}

function printChoice(node: Expression): string {
  const { cases, otherwise } = casesOf(node);
  // In braces, a condition in the last place would be one more case, and a literal test a key.
  if ((otherwise && isCondition(otherwise)) || cases.some(({ test }) => test.kind === 'literal'))
    return `if(${list([...cases.flatMap(({ test, yes }) => [test, yes]), ...(otherwise ? [otherwise] : [])])})`;
  const parts = cases.map(({ test, yes }) => `${printFormula(test)}: ${printFormula(yes)}`);
  return `{${[...parts, ...(otherwise ? [printFormula(otherwise)] : [])].join(', ')}}`;
}

/** A tree as text that parses to it again. */
export function printFormula(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return printLiteral(node.value);
    case 'name':
      return node.name;
    case 'missing':
      return 'null';
    case 'list':
      return `[${list(node.items)}]`;
    case 'point':
      return `(${list(node.items)})`;
    case 'call':
      return `${node.name}(${list(node.args)})`;
    case 'member':
      return printMember(node);
    case 'unit': {
      const of = atLeast(RANKS.atom, node.of);
      return node.unit === '%' ? `(${of}%)` : `${of}${isNumber(node.of) ? '' : ' '}${node.unit}`;
    }
    case 'unary':
      return printUnary(node);
    case 'binary':
      return printBinary(node);
    case 'choice':
      return printChoice(node);
    case 'range':
      return `[${list(node.second ? [node.from, node.second] : [node.from])} .. ${printFormula(node.to)}]`;
    case 'for': {
      const test = node.test ? ` if ${printFormula(node.test)}` : '';
      return `[${printFormula(node.of)} for ${node.variable} in ${printFormula(node.list)}${test}]`;
    }
    case 'function':
      return printFormula(node.of) + (node.variable === 'x' ? '' : `, ${node.variable}`);
  }
}
