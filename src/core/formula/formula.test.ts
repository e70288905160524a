import { describe, it, expect, seeded } from '../../testing/node.js';
import { effect } from '../reactive/signals.js';
import {
  compileFormula,
  defineFunction,
  evaluateFormula,
  FormulaError,
  RecordScope,
} from './index.js';
import { MAX_DEPTH } from './syntax/token-reader.js';
import { Names, scopeAsObject } from './scope.js';
import { MAX_TOKENS } from './syntax/tokens.js';

const { PI } = Math;
const values = {
  x: 3,
  a: 2,
  A: { x: 4, y: -1 },
  "A'": { x: 9 },
  α: 5,
  'x₁': 7,
  f: (x) => x + 10,
  list: [5, 6, 7],
  datum: { 'Unit price': 2.5, name: 'fig', gap: null, day: new Date('2024-03-04') },
  gone: undefined,
};
const run = (source, options?) => evaluateFormula(source, values, options);

describe('formulas read maths as people type it', () => {
  const numbers = {
    '2x': 6,
    '3 sin(x)': 3 * Math.sin(3),
    '2(x+1)': 8,
    '(x+1)(x-1)': 8,
    'x^2': 9,
    'x**2': 9,
    'x²': 9,
    '2x²': 18,
    'a⁻¹': 0.5,
    'a¹⁰': 1024,
    π: PI,
    '2pi': 2 * PI,
    '2πx': 6 * PI,
    'pi(x+1)': 4 * PI,
    '−3': -3,
    '6 ÷ 4 × 2': 3,
    '√(x + 1)': 2,
    '3√4': 6,
    'SIN(x)': Math.sin(3),
    'Math.sin(Math.PI / 2)': 1,
    'ln(e)': 1,
    'log(1000)': 3,
    'log(8, 2)': 3,
    '1e-3': 0.001,
    '2e': 2 * Math.E,
    '.5 + 1.': 1.5,
    '10px': 10,
    '-x^2': -9,
    '-x²': -9,
    '2^3^2': 512,
    '2^-1': 0.5,
    '1/2x': 1.5,
    '7 % 4': 3,
    'mod(-1, 4)': 3,
    'x > 2 && x <= 3 ? 1 : 0': 1,
    'x < 0 ? -1 : x ≥ 3 ? 2 : 0': 2,
    '0 < x < 1 ? 1 : 0': 0,
    '0 < x < 4 ? 1 : 0': 1,
    '(x > 1) + 1': 2,
    'A.x / 2': 2,
    "A'.x": 9,
    'α + x₁': 12,
    'list[1] + list.length': 9,
    "datum['Unit price'] * 2": 5,
    'round(1.005, 2)': 1.01,
    'round(1250, -2)': 1300,
    'clamp(x, 0, 1)': 1,
    'lerp(10, 20, 0.25)': 12.5,
    'max(list)': 7,
    'min(1, x, -2)': -2,
    'sec(pi / 3) + csc(pi / 2) + cot(pi / 4)': 4,
    'arcsin(1) + arccos(0) + arctan(1)': 1.25 * PI,
    'atan2(1, 1)': PI / 4,
    'f(x)^2': 169,
    'a(x)^2': 18,
    '26/f(x)': 2,
    '4/a(x)': 6,
  };
  for (const [source, expected] of Object.entries(numbers)) {
    it(`${source} is ${expected}`, () => expect(run(source)).to.be.closeTo(expected, 1e-12));
  }

  const others = {
    "'Area ' + round(x / 7, 1)": 'Area 0.4',
    '"" + (0.1 + 0.2)': '0.3',
    '‘a’ + “b”': 'ab',
    "'on ' + datum.day": 'on 2024-03-04',
    "datum.name == 'fig'": true,
    "x == '3'": true,
    "'a' < 'b'": true,
    'x ≠ 3': false,
    '!x': false,
    '[1, x]': [1, 3],
    '(1, 2)': [1, 2],
    'hsl(x * 40, 70, 50)': 'hsl(120 70% 50%)',
    'hsl(0.5turn, 70, 50, 0.5)': 'hsl(180 70% 50% / 0.5)',
    'rgb(1, 2, 3)': 'rgb(1 2 3)',
    'oklch(70, 0.1, 200)': 'oklch(0.7 0.1 200)',
  };
  for (const [source, expected] of Object.entries(others)) {
    it(`${source} is ${expected}`, () => expect(run(source)).to.deep.equal(expected));
  }

  it('agrees with JavaScript on random arithmetic written with the fewest brackets', () => {
    const random = seeded(1);
    const operators = [
      ['+', 1, (p, q) => p + q],
      ['-', 1, (p, q) => p - q],
      ['*', 2, (p, q) => p * q],
      ['/', 2, (p, q) => p / q],
      ['%', 2, (p, q) => p % q],
      ['^', 3, (p, q) => p ** q],
    ];
    const grow = (depth) => {
      if (depth === 0) {
        const value = random.integer(1, 9);
        return { text: `${value}`, value, rank: 4 };
      }
      const [sign, rank, work] = random.pick(operators);
      const [left, right] = [
        grow(random.integer(0, depth - 1)),
        grow(random.integer(0, depth - 1)),
      ];
      const wrap = (side, tie) =>
        side.rank < rank || (tie && side.rank === rank) ? `(${side.text})` : side.text;
      const text = wrap(left, sign === '^') + sign + wrap(right, sign !== '^');
      return { text, value: work(left.value, right.value), rank };
    };
    for (let i = 0; i < 2000; i++) {
      const { text, value } = grow(5);
      // Some powers of negative numbers are real here.
      if (!Number.isNaN(value)) expect(run(text), text).to.deep.equal(value);
    }
  });
});

describe('names in formulas', () => {
  it('lets a declared name shadow a built-in, in its own case only', () => {
    expect(evaluateFormula('e + E', { e: 1 })).to.equal(1 + Math.E);
    expect(evaluateFormula('sin(3)', { sin: 2 })).to.equal(6);
    expect(evaluateFormula('2turn', { turn: 4 })).to.equal(8);
    expect(() => run('X')).to.throw('Unknown name "X". Did you mean "x"?');
  });

  it('reads f(x) anew when f changes its kind', () => {
    const { evaluate } = compileFormula('12/f(2)');
    expect(evaluate(new RecordScope({ f: 3 }))).to.equal(8);
    expect(evaluate(new RecordScope({ f: (x) => x * 3 }))).to.equal(2);
  });

  it('follows names that come, go and are claimed twice', () => {
    const names = new Names();
    const seen = [];
    const stop = effect(() => void seen.push(scopeAsObject(names).n));
    const dropFirst = names.declare('n', { formulaValue: 1 });
    const dropSecond = names.declare('n', { formulaValue: 2 });
    dropFirst();
    dropSecond();
    names.declare('n', { formulaValue: 3 });
    stop();
    expect(seen).to.deep.equal([undefined, 1, 1, 2, undefined, 3]);
  });

  it('takes functions that a page defines', () => {
    const undo = defineFunction('Twice', (x) => x * 2);
    expect(run('twice(x) + TWICE(1)')).to.equal(8);
    undo();
    expect(() => run('twice(x)')).to.throw('Unknown name "twice"');
  });

  for (const source of [
    'window',
    'globalThis',
    'constructor',
    '__proto__',
    'toString(1)',
    'A.constructor',
    "A['__proto__']",
    'list.map',
    'f.prototype',
    'f.name',
    'sin.call',
    "'a'.constructor",
  ]) {
    it(`cannot reach ${source}`, () => expect(() => run(source)).to.throw('Unknown name'));
  }

  it('never runs text as a formula', () => {
    expect(evaluateFormula('cell', { cell: '=1+1' })).to.equal('=1+1');
    expect(() => evaluateFormula('cell * 2', { cell: '1+1' })).to.throw('Expected a number');
  });
});

describe('missing values', () => {
  for (const source of [
    'gone.x',
    'datum.gap * 2',
    '-gone',
    'sin(gone)',
    "'a' + gone",
    'list[-1]',
  ]) {
    it(`${source} has no value`, () => expect(run(source)).to.equal(undefined));
  }

  it('lets a condition ask for a part that is not there', () => {
    expect(run('datum.children ? 1 : 2')).to.equal(2);
    expect(run('datum.size || 8')).to.equal(8);
    expect(run('datum.size == null')).to.equal(true);
    expect(() => run('0 || datum.nme')).to.throw('Did you mean "name"?');
  });
});

describe('angles', () => {
  it('converts to the unit of the attribute', () => {
    for (const source of ['90deg', '90°', '90 DEG', '0.25turn', '(pi / 2)rad', '(30x)°']) {
      expect(run(source, { angles: 'degrees' }), source).to.be.closeTo(90, 1e-12);
      expect(run(source), source).to.be.closeTo(PI / 2, 1e-12);
    }
    expect(run('90deg / 45deg')).to.equal(2);
  });

  it('always gives trigonometry radians', () => {
    expect(run('30 sin(90deg)', { angles: 'degrees' })).to.equal(30);
  });
});

describe('random', () => {
  const draw = (seed) =>
    Array.from({ length: 2000 }, (_, i) => evaluateFormula('random(i)', { i, seed }));

  it('repeats for a seed and differs between seeds', () => {
    expect(draw(1)).to.deep.equal(draw(1));
    expect(draw(1)).not.to.deep.equal(draw(2));
  });

  it('keeps its numbers, since saved designs depend on them', () => {
    expect(evaluateFormula('random(1)')).to.equal(0.7404076200909913);
  });

  it('spreads neighbours evenly over the unit square', () => {
    const numbers = draw(0);
    const cells = Array(16).fill(0);
    numbers.slice(1).forEach((y, i) => cells[Math.floor(numbers[i] * 4) * 4 + Math.floor(y * 4)]++);
    for (const count of cells) expect(count).to.be.within(85, 165);
  });
});

describe('vectors', () => {
  const vector = (source) => run(source, { vector: true });

  it('takes formulas with commas between', () => {
    expect(vector('2 x, 0, max(1, a)')).to.deep.equal([6, 0, 2]);
    expect(vector('max(1, 2 a) / 2x')).to.equal(6);
  });

  for (const source of ['1 1 x', '1 x', 'x a x', '1 (x)']) {
    it(`asks for commas in ${source}`, () => expect(() => vector(source)).to.throw('commas'));
  }
});

describe('mistakes', () => {
  const messages = {
    '1,5': 'decimal comma',
    '2 + (1,5)': 'decimal comma',
    'sin(1,5)': 'sin() takes 1, not 2 values',
    'x, a': 'Give one value',
    '2 3': 'Unexpected "3" at offset 2',
    '2 +': 'ends too soon',
    '': 'ends too soon',
    '(1 + 2': 'Add ")"',
    '()': 'Put a value',
    'x = 1': 'Write ==',
    '|x': 'Close the absolute value',
    "'open": 'Close the quote',
    'x ? 1': 'Add ":"',

    'f x': 'as in f(x)',
    'A + 1': 'as in A.x',
    'A.z': 'Use one of: x, y.',
    'sqr(4)': 'Did you mean "sqrt"?',
    "'a' + 0/0": 'not a finite number',
  };
  for (const [source, message] of Object.entries(messages)) {
    it(`${source}: ${message}`, () => expect(() => run(source)).to.throw(FormulaError, message));
  }

  it('holds its limits on length and depth', () => {
    const sum = (terms) => '+' + Array(terms).fill(1).join('+');
    expect(run(sum(MAX_TOKENS / 2))).to.equal(MAX_TOKENS / 2);
    expect(() => run(sum(MAX_TOKENS / 2 + 1))).to.throw(FormulaError, 'at most');
    const nest = (depth) => '('.repeat(depth) + 1 + ')'.repeat(depth);
    expect(run(nest(MAX_DEPTH))).to.equal(1);
    expect(() => run(nest(MAX_DEPTH + 1))).to.throw(FormulaError, 'at most');
  });

  it('gives a value or its own error for any jumble', () => {
    const random = seeded(2);
    const parts = [
      ...'()[],.?:+-*/^%<>!√²°\'" 012xaAf',
      '&&',
      '||',
      '==',
      'sin',
      'list',
      'datum',
      'deg',
      'max',
      'random',
    ];
    let results = 0;
    for (let i = 0; i < 20000; i++) {
      const source = Array.from({ length: random.integer(1, 7) }, () => random.pick(parts)).join(
        '',
      );
      try {
        run(source, { vector: i % 2 === 0 });
        results++;
      } catch (error) {
        expect(error, source).to.be.instanceOf(FormulaError);
      }
    }
    expect(results).to.be.above(500);
  });
});
