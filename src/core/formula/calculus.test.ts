import { describe, expect, it, seeded } from '../../testing/node.js';
import { createFunction } from './defined-function.js';
import { definitionOf } from './definition.js';
import { LISTED_FUNCTIONS } from './functions.js';
import { compileFormula, evaluateFormula, FormulaError, RecordScope } from './index.js';
import { printFormula } from './print.js';
import { smoothTree } from './testing/random-tree.js';

/** Evaluates beside functions such as `{'g(x, y)': 'x + y'}` and plain values. */
function run(source, declared = {}) {
  const values = {};
  const scope = new RecordScope(values);
  for (const [head, body] of Object.entries(declared)) {
    const [name, ...parameters] = head.match(/\w+/g);
    values[name] = parameters.length
      ? createFunction(compileFormula(body), parameters, scope, name)
      : body;
  }
  return evaluateFormula(source, values);
}

/** A five-point difference, or NaN where two step sizes disagree. */
function difference(f, x) {
  const [coarse, fine] = [1e-3, 3e-4].map(
    (h) => (8 * (f(x + h) - f(x - h)) - (f(x + 2 * h) - f(x - 2 * h))) / (12 * h),
  );
  return Math.abs(f(x)) < 1e4 && Math.abs(coarse - fine) < 1e-7 ? fine : NaN;
}

const RULES = Object.entries(LISTED_FUNCTIONS)
  .filter(([, { derivative, arity }]) => derivative && arity[0] === 1)
  .map(([name]) => name);

describe('a derivative', () => {
  it('of each built-in agrees with differences', () => {
    for (const name of RULES) {
      const [f, slope] = run("[f, f']", { 'f(x)': `${name}(x)` });
      const places = [-1.7, -0.3, 0.7, 1.3].filter((x) => !Number.isNaN(difference(f, x)));
      expect(places, name).not.to.be.empty;
      for (const x of places) expect(slope(x), name).to.be.closeTo(difference(f, x), 1e-6);
    }
  });

  it('of a random formula comes from its tree, and agrees with differences, twice over', () => {
    const random = seeded(3);
    let checks = 0;
    for (let round = 0; round < 600; round++) {
      const source = printFormula(smoothTree(random, [...RULES, 'g'], 4));
      const orders = run("[f, f', f'']", { 'f(x)': source, 'g(x)': 'x^2 + a', a: 1.5 });
      const x = random.integer(-250, 250) / 100 + 0.0037;
      for (const order of [1, 2]) {
        const formula = definitionOf(orders[order]).parsed();
        const exact = formula.evaluate(new RecordScope({ x }, definitionOf(orders[0]).scope));
        const expected = difference(orders[order - 1], x);
        if (Number.isNaN(expected + exact)) continue;
        expect(exact, `${source} at ${x}`).to.be.closeTo(expected, 1e-5);
        checks++;
      }
    }
    expect(checks).to.be.above(700);
  });

  for (const [source, derivative] of Object.entries({
    'x^3 - 2x + 1': '3 * x^2 - 2',
    '4 - x^2/4': '-(x / 2)',
    'x sin x': 'sin(x) + x * cos(x)',
    'e^(2x)': '2 * e^(2 * x)',
    'ax^2 {x > 0}': '2 * a * x * {x > 0: 1}',
    'integral(g, 0, 2x)': '2 * g(2 * x)',
    'integral(sin t / t, t, 1, x)': 'sin(x) / x',
    'integral(sin x, x, 0)': '-sin(x)',
    '(cos x, 3)': '(-sin(x), 0)',
  })) {
    it(`of ${source} is ${derivative}`, () => {
      const slope = run("f'", { 'f(x)': source, 'g(x)': 'x', a: 2 });
      expect(printFormula(definitionOf(slope).parsed().tree)).to.equal(derivative);
    });
  }

  it('has no value where the function has none, or has a corner', () => {
    const declared = {
      'f(x)': 'ln x',
      'g(x)': 'x {x > 0}',
      'h(x)': '|x|',
      s: Math.abs,
      u: undefined,
    };
    const slopes = run("[f'(-1), g'(-1), h'(0), s'(0), u'(1)]", declared);
    expect(slopes).to.deep.equal([NaN, undefined, NaN, NaN, undefined]);
  });

  it('looks at both sides where cases meet', () => {
    for (const [body, asked, expected] of [
      ['{x = 0: 1, sin x / x}', "f''(0)", -1 / 3],
      ['{x = 0: 0, sin x}', "f'(0)", 1],
      ['{x < 1: x^2, 2x - 1}', "f'(1)", 2],
    ])
      expect(run(asked, { 'f(x)': body }), body).to.be.closeTo(expected, 1e-8);
    for (const [body, asked] of [
      ['{x < 1: x^2, 5}', "f'(1)"],
      ['max(x, 0)', "f'(0)"],
      ['{x < 0: 0, x^2}', "f''(0)"],
    ])
      expect(run(asked, { 'f(x)': body }), body).to.be.NaN;
  });

  it('is found where the rules give 0/0, and is not misled by a name that hides a built-in', () => {
    expect(run("f''(0)", { 'f(x)': 'x^n', n: 1 })).to.equal(0);
    expect(run("f'(0)", { 'f(x)': 'tan x', sec: 60 })).to.equal(1);
    expect(run("f'(3)", { 'f(x)': 'sin(x)', 'sin(x)': 'x^2' })).to.equal(6);
  });

  it("of a script's function is numerical, without noise in its digits", () => {
    const declared = { cube: (x) => x ** 3, wave: (x) => Math.sin(200 * x), root: Math.sqrt };
    expect(
      run("[cube'(1), cube''(1), cube'''(1), cube'(0), wave'(0), root'(0.0025)]", declared),
    ).to.deep.equal([3, 6, 6, 0, 200, 10]);
    // Γ'(3) = 3 - 2γ
    expect(run("f'(2)", { 'f(x)': 'x!' })).to.be.closeTo(3 - 2 * 0.5772156649015329, 1e-8);
  });

  it('is refused for two variables, and left to a point of that name', () => {
    expect(() => run("d'(1)", { 'd(x, y)': 'xy' })).to.throw(FormulaError, 'one variable');
    expect(evaluateFormula("f'(2)", { f: Math.sin, "f'": 5 })).to.equal(10);
  });

  it("is taken of a host's function, while a function in data cannot be called", () => {
    const board = { f: run('f', { 'f(x)': 'x^3' }), remove: () => expect.fail() };
    expect(run("1/board.f(2) + board.f'(2)", { board })).to.equal(12.125);
    expect(() => run('board.remove(1)', { board })).to.throw(FormulaError);
  });
});

describe('an integral', () => {
  for (const [source, expected, within = 1e-12] of [
    ['integral(f, 0, 1)', 1 / 3],
    ['integral(f, 1, 0)', -1 / 3],
    ['integral(sin, 0, pi)', 2],
    ['integral(3, 0, 2)', 6],
    ['integral(t^3, t, 0, 2)', 4],
    ['integral(sin x / x, 0, 1)', 0.946083070367183],
    ['integral(sqrt(1 - x^2), -1, 1)', Math.PI / 2],
    ['integral(ln, 0, 1)', -1],
    ['integral(1/sqrt x, 0, 1)', 2],
    ['integral(sin 100x, 0, 10)', (1 - Math.cos(1000)) / 100],
    ['integral(e^(-x^2), -∞, ∞)', Math.sqrt(Math.PI)],
    ['integral(normalPdf(x, 1000, 5), 0, infinity)', 1],
    ['integral(integral(xy, y, 0, x), 0, 2)', 2],
    ['integral(floor, 0, 10.3)', 48, 1e-9],
    ['integral(1/sqrt(1 - x^2), -1, 1)', Math.PI, 1e-5],
    ['integral(sin, 0, 2pi)', 0, 0],
  ]) {
    it(`${source} is ${expected}`, () =>
      expect(run(source, { 'f(x)': 'x^2' })).to.be.closeTo(expected, within));
  }

  for (const rest of [
    '1/x, -1, 1',
    '1/x, 0, 1',
    '1/x, 1, ∞',
    'tan, 0, 2',
    'sqrt, -1, 1',
    'x, -∞, ∞',
  ])
    it(`integral(${rest}) does not exist`, () => expect(run(`integral(${rest})`)).to.be.NaN);

  it('undoes a derivative', () => {
    const random = seeded(4);
    for (let round = 0; round < 40; round++) {
      const [a, b, c] = [0, 0, 0].map(() => random.integer(1, 9) / 2);
      const declared = { 'f(x)': `sin(${a}x) e^(-x/${b}) + |x - 1.3|^${c + 1}` };
      const gap = run("integral(f', -1, 3) - (f(3) - f(-1))", declared);
      expect(gap, declared['f(x)']).to.be.closeTo(0, 1e-9);
    }
  });
});

describe('same()', () => {
  const isSame = (f, g) => run('same(f, g)', { 'f(x)': f, 'g(x)': g, a: 40 });

  for (const [f, g] of [
    ['(x+1)^2', 'x^2+2x+1'],
    ['sin²x + cos²x - 1', '0'],
    ['cosh²x - sinh²x', '1'],
    ['(x^2 - 1)/(x - 1)', 'x + 1'],
    ['(x - 1)^5', 'x^5 - 5x^4 + 10x^3 - 10x^2 + 5x - 1'],
    ['sqrt(x - 500)', '(x - 500)^0.5'],
    ['sqrt(0.0001 - x^2)', 'sqrt(0.01 - x) sqrt(0.01 + x)'],
    ['nCr(x, 2)', 'nCr(x, x - 2)'],
  ])
    it(`holds for ${f} and ${g}`, () =>
      expect([isSame(f, g), isSame(g, f)]).to.deep.equal([true, true]));

  for (const [f, g] of [
    ['|x|', 'x'],
    ['x/3', '0.3333x'],
    ['ln(x^2)', '2ln x'],
    ['|x - 20|', '20 - x'],
    ['min(x, a)', 'x'],
    ['sin(pi x)', '0'],
    ['|0.1x + 1|', '0.1x + 1'],
    ['1.6e-19x', '0'],
    ['sqrt(-1 - x^2)', 'ln(-1 - x^2)'],
  ])
    it(`fails for ${f} and ${g}`, () =>
      expect([isSame(f, g), isSame(g, f)]).to.deep.equal([false, false]));

  it('looks into formulas that are written in place, and into the functions that they call', () => {
    const declared = { 'f(x)': '|x + 7|', 'g(x)': 'x + 7' };
    expect(
      run('[same(|x + 7|, x + 7), same(f(x), g(x)), same(1.6e-19, 9.1e-31)]', declared),
    ).to.deep.equal([false, false, false]);
  });

  it('takes formulas in x, numbers, several variables, and ==', () => {
    const declared = {
      'f(t)': 't^2',
      'g(x)': 'x x',
      'p(x, y)': '(x + y)^2',
      'q(x, y)': 'x^2 + y^2',
    };
    const all = run(
      "[same(f', 2x), same(f'', 2), same(p, q), same(p, p), f == g, f == f']",
      declared,
    );
    expect(all).to.deep.equal([true, true, false, true, true, false]);
  });
});

describe('limits', () => {
  const declared = {
    'fact(n)': '{n < 1: 1, n fact(n - 1)}',
    'fib(n)': '{n < 2: n, fib(n - 1) + fib(n - 2)}',
    'loop(n)': 'loop(n + 1)',
    'long(n)': `long(n)${' + 1'.repeat(900)}`,
    'pair(n)': '{n < 1: [1, 1], [[k, k] for k in [pair(n - 1)]][0]}',
    'text(s, n)': '{n < 1: s, text(s + s, n - 1)}',
  };

  it('leave room for real use', () =>
    expect(run('[fact(18), fib(20), sum(1, k, 1, 100000)]', declared)).to.deep.equal([
      6402373705728000, 6765, 100000,
    ]));

  for (const [source, message] of Object.entries({
    'loop(0)': 'too deep',
    'long(0)': 'too deep',
    'fib(60)': 'steps',
    '[1..1e9]': 'items at most',
    'sum(sum(j, j, 1, 1e4), k, 1, 1e4)': 'steps',
    'pair(60) + 1': 'steps',
    'pair(60) == pair(60)': 'steps',
    "text('ab', 60)": 'steps',
    'binomialCdf(5e8, 1e9, 0.5)': 'steps',
    'sum(nCr(1000 + k, 500), k, 1, 1e6)': 'steps',
    'fact(1, 2)': 'fact() takes 1, not 2',
    [`${'0 < ('.repeat(40)}1${') < 2'.repeat(40)}`]: 'too many parts',
  }))
    it(`refuse ${source.slice(0, 40)}`, () =>
      expect(() => run(source, declared)).to.throw(FormulaError, message));
});
