import { binary, literal, MISSING, unary } from '../tree.js';

const name = (text: string) => ({ kind: 'name', name: text });
const call = (text: string, ...args) => ({ kind: 'call', name: text, args });

/** A random function of x that has a derivative nearly everywhere. */
export function smoothTree(random, functions: readonly string[], depth: number) {
  const grow = () => smoothTree(random, functions, depth - random.integer(1, 2));
  if (depth <= 0)
    return random.pick([name('x'), name('x'), name('a'), literal(random.integer(1, 4))]);
  return random.pick([
    () => binary(random.pick([...'+-*/']), grow(), grow()),
    () => binary(random.pick([...'+-*/^']), grow(), grow()),
    () =>
      binary(
        '^',
        random.pick([grow(), name('e')]),
        random.pick([literal(2), literal(3), name('x')]),
      ),
    () => unary(random.pick(['-', '√', 'abs']), grow()),
    () => call(random.pick(functions), grow()),
    () => call(random.pick(functions), grow()),
    () => call(random.pick(['min', 'max', 'log', 'pow']), grow(), grow()),
    () => ({ kind: 'choice', test: binary('<', name('x'), literal(1)), yes: grow(), no: grow() }),
  ])();
}

/** A random tree with every kind of node that the parser makes. */
export function anyTree(random, depth: number) {
  const grow = () => anyTree(random, depth - random.integer(1, 2));
  const some = () => Array.from({ length: random.integer(2, 3) }, grow);
  if (depth <= 0) {
    const leaves = [name('x'), name("f'"), name('θ'), literal(2), literal(0.5), literal(1e-9)];
    return random.pick([...leaves, literal("it's $\\{a}_%"), literal('for')]);
  }
  const operators = '+ - * / % ^ ^ < >= == != && ||'.split(' ');
  return random.pick([
    () => binary(random.pick(operators), grow(), grow()),
    () => binary(random.pick(operators), grow(), grow()),
    () => unary(random.pick(['-', '+', '!', '√', 'abs', 'factorial']), grow()),
    () => ({ kind: 'unit', of: grow(), unit: random.pick(['deg', 'turn', '%']) }),
    () => ({
      kind: 'member',
      of: random.pick([name('x'), unary('-', grow()), call('f', grow())]),
      key: random.pick([literal('x'), literal('a b'), grow()]),
    }),
    () => ({ kind: random.pick(['list', 'point']), items: some() }),
    () => random.pick([call('sin', grow()), call('f', ...some()), call('log', grow(), grow())]),
    () => ({ kind: 'choice', test: grow(), yes: grow(), no: random.pick([grow(), MISSING]) }),
    () => ({
      kind: 'range',
      from: name('x'),
      ...random.pick([{}, { second: grow() }]),
      to: grow(),
    }),
    () => ({
      kind: 'for',
      variable: 'k',
      of: grow(),
      list: grow(),
      ...random.pick([{}, { test: grow() }]),
    }),
    () =>
      call(
        'integral',
        { kind: 'function', variable: 't', of: binary('+', name('t'), grow()) },
        grow(),
        grow(),
      ),
  ])();
}
