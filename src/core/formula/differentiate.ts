import { FUNCTIONS } from './functions.js';
import { minus, negative, ONE, over, plus, times, toThe, ZERO } from './simplify.js';
import { type KindOf, usualKind } from './syntax/names.js';
import { parse } from './syntax/parse.js';
import { tokenize } from './syntax/tokens.js';
import {
  binary,
  type Expression,
  freeNames,
  isLiteral,
  isNumber,
  literal,
  type NodeOf,
  oncePerNode,
} from './tree.js';

/** Thrown where no rule applies. */
const NO_RULE = new Error('No rule');

function noRule(): never {
  throw NO_RULE;
}

const builtInCall = (name: string, ...args: Expression[]): Expression => ({
  kind: 'call',
  name,
  args,
  isBuiltIn: true,
});

/** A tree with expressions in the places of these names. `isBuiltIn` marks each of its calls so. */
function substitute(
  tree: Expression,
  values: ReadonlyMap<string, Expression>,
  isBuiltIn = false,
): Expression {
  function fill(node: Expression): Expression {
    switch (node.kind) {
      case 'name':
        return values.get(node.name) ?? node;
      case 'call':
        return { ...node, args: node.args.map(fill), ...(isBuiltIn && { isBuiltIn }) };
      case 'unit':
      case 'unary':
        return { ...node, of: fill(node.of) };
      case 'binary':
        return binary(node.operator, fill(node.left), fill(node.right));
      case 'choice':
        return { ...node, test: fill(node.test), yes: fill(node.yes), no: fill(node.no) };
      default:
        return [...freeNames(node)].some((name) => values.has(name)) ? noRule() : node;
    }
  }
  return fill(tree);
}

/** A derivative from the table of functions, with the arguments in the places of x, y and z. */
function fromTable(name: string, args: readonly Expression[]): Expression {
  const source = FUNCTIONS.get(name)?.derivative ?? noRule();
  const values = new Map(args.map((arg, index) => ['xyz'[index], arg]));
  return substitute(parse(tokenize(source), { kindOf: usualKind }), values, true);
}

/** The derivative of a tree by `variable`, or `undefined` if some part of it has no rule. */
export function differentiate(
  tree: Expression,
  variable: string,
  kindOf: KindOf,
): Expression | undefined {
  const varies = (node: Expression) => freeNames(node).has(variable);
  const isZero = (node: Expression) => isLiteral(node, 0);

  function ofPower(base: Expression, exponent: Expression): Expression {
    if (!varies(exponent))
      return times(times(exponent, toThe(base, minus(exponent, ONE))), d(base));
    const isE = base.kind === 'name' && base.name === 'e' && kindOf('e') === 'constant';
    const log = isE && variable !== 'e' ? ONE : builtInCall('ln', base);
    const rate = plus(times(d(exponent), log), over(times(exponent, d(base)), base));
    return times(rate, binary('^', base, exponent));
  }

  function ofBinary({ operator, left: a, right: b }: NodeOf<'binary'>): Expression {
    if (operator === '+') return plus(d(a), d(b));
    if (operator === '-') return minus(d(a), d(b));
    if (operator === '*') return plus(times(d(a), b), times(a, d(b)));
    if (operator === '^') return ofPower(a, b);
    if (operator === '%') return varies(b) ? noRule() : d(a);
    if (operator !== '/') return /[<>=]/.test(operator) ? ZERO : noRule();
    if (!varies(b)) return over(d(a), b);
    return over(minus(times(d(a), b), times(a, d(b))), toThe(b, literal(2)));
  }

  const chain = (name: string, args: readonly Expression[]) =>
    args.slice(1).some(varies) ? noRule() : times(d(args[0]), fromTable(name, args));

  /** An integrand is a formula, the name of a function, or a constant. */
  function valueAt(f: Expression, x: Expression): Expression {
    if (f.kind === 'function') return substitute(f.of, new Map([[f.variable, x]]));
    if (f.kind !== 'name') return isNumber(f) ? f : noRule();
    return /function|built-in/.test(kindOf(f.name)) ? { kind: 'call', name: f.name, args: [x] } : f;
  }

  function ofBuiltIn(node: NodeOf<'call'>): Expression {
    const [name, [a, b, c]] = [node.name.toLowerCase(), node.args];
    const count = node.args.length;
    if (name === 'pow' && count === 2) return ofPower(a, b);
    if (name === 'log' && count === 2)
      return d(binary('/', builtInCall('ln', a), builtInCall('ln', b)));
    if (name === 'sum' && count === 1 && a.kind === 'for') return { ...node, args: [d(a)] };
    if ((name === 'min' || name === 'max') && count === 2) {
      const test = binary(name === 'min' ? '<' : '>', a, b);
      return { kind: 'choice', test, yes: d(a), no: d(b) };
    }
    if (name === 'integral' && count === 3 && !varies(a)) {
      const atBound = (x: Expression) => (varies(x) ? times(d(x), valueAt(a, x)) : ZERO);
      return minus(atBound(c), atBound(b));
    }
    return chain(name, node.args);
  }

  function ofCall(node: NodeOf<'call'>): Expression {
    if (node.isBuiltIn || kindOf(node.name) === 'built-in') return ofBuiltIn(node);
    if (node.args.length !== 1) return noRule();
    return times(d(node.args[0]), { ...node, name: `${node.name}'` });
  }

  const d: (node: Expression) => Expression = oncePerNode((node) => {
    if (node.kind === 'missing') return node;
    if (node.kind === 'point' || node.kind === 'list') return { ...node, items: node.items.map(d) };
    if (!varies(node)) return ZERO;
    switch (node.kind) {
      case 'name':
        return ONE;
      case 'binary':
        return ofBinary(node);
      case 'call':
        return ofCall(node);
      case 'unit':
        return { ...node, of: d(node.of) };
      case 'unary':
        if (node.operator === '-') return negative(d(node.of));
        if (node.operator === '+') return d(node.of);
        return chain(node.operator === '√' ? 'sqrt' : node.operator, [node.of]);
      case 'choice': {
        const [yes, no] = [d(node.yes), d(node.no)];
        // Where a restriction fails, the function itself has no value.
        return isZero(yes) && no.kind === 'missing' ? ZERO : { ...node, yes, no };
      }
      case 'for':
        return varies(node.list) || node.variable === variable
          ? noRule()
          : { ...node, of: d(node.of) };
      default:
        return noRule();
    }
  });

  try {
    return d(tree);
  } catch (error) {
    if (error === NO_RULE) return undefined;
    throw error;
  }
}
