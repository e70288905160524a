import { readFileSync } from 'node:fs';
import { describe, expect, it } from '../../testing/node.js';
import { formulaAdvice } from './advice.js';
import { compileFormula, evaluateFormula, FormulaError, RecordScope } from './index.js';
import { sampleValues } from './testing/sample-values.js';
import { toReadable } from './values.js';

const { PI, E, sin, cos, log, sqrt } = Math;
const values = {
  ...{ x: 2, a: 4, b: 5, θ: 0.5, size: 7, gone: undefined },
  ...{ A: { x: 1, y: 2 }, B: { x: 4, y: 6 }, P: { x: 0.1, y: 0.3 } },
  rows: [{ price: 1 }, { price: null }, { price: 5 }, {}],
  day: new Date('2005-06-15T10:00Z'),
  twice: (x) => 2 * x,
};
const run = (source, options?) => evaluateFormula(source, values, options);

function itGives(cases) {
  for (const [source, expected] of Object.entries(cases)) {
    it(`${source} is ${expected}`, () => {
      if (typeof expected === 'number' && !Number.isInteger(expected))
        expect(run(source)).to.be.closeTo(expected, 1e-14 * Math.abs(expected));
      else expect(run(source)).to.deep.equal(expected);
    });
  }
}

function itRefuses(cases) {
  for (const [source, message] of Object.entries(cases))
    it(`${source}: ${message}`, () => expect(() => run(source)).to.throw(FormulaError, message));
}

describe('a function without brackets', () => {
  itGives({
    'sin x': sin(2),
    'ln x': log(2),
    'sin 2x': sin(4),
    'sqrt x': sqrt(2),
    'sin x cos x': sin(2) * cos(2),
    'sin x + 1': sin(2) + 1,
    'sin x / x': sin(2) / 2,
    'sin x^2': sin(4),
    'sin -x': -sin(2),
    'sin 2(x + 1)': sin(6),
    'cos x (1 + x)': 3 * cos(2),
    'sin x e^x': sin(2) * E ** 2,
    'sin x twice(1)': 2 * sin(2),
    'ln ln b': log(log(5)),
    'ln|1 - a|': log(3),
    'sin 30°': 0.5,
    'sin^2(x)': sin(2) ** 2,
    'sin²x': sin(2) ** 2,
    'sin^2 x + cos^2x': 1,
    'sin^-1(0.5)': PI / 6,
    'cos⁻¹ 0': PI / 2,
    'tan^(-1)(1)': PI / 4,
    'log_2(8)': 3,
    'log₂8': 3,
    'log_b 25': 2,
    'log_0.5(8)': -3,
    'log_(x + 1)(9)': 2,
  });
  itRefuses({
    'ln^-1 x': 'inverse or a quotient',
    'twice x': 'as in f(x)',
    'floor - 1': 'as in f(x)',
    log_2: 'give it a value',
  });
});

describe('names written side by side', () => {
  itGives({
    'ax^2 + bx': 26,
    '2xsin(x)': 4 * sin(2),
    sinx: sin(2),
    sinθ: sin(0.5),
    '2xcos2x': 4 * cos(4),
    'xcos 2x': 2 * cos(4),
    sinxcosx: sin(2) * cos(2),
    'xe^x': 2 * E ** 2,
    '2pix': 4 * PI,
    'ax(x + 1)': 24,
    'xtwice(3)': 12,
    'aP.x': 0.4,
    log_2x: 1,
  });
  itRefuses({
    asinx: 'It can be "a sin x" or "asin x"',
    kx: 'nothing is named "k"',
    x2: 'Unknown name "x2"',
    'sine(x)': 'Unknown name "sine"',
    'xmax - 1': 'Unknown name "xmax"',
    sizee: 'Did you mean "size"?',
    AB: 'Their distance is |A - B|',
  });

  it('are split only where the whole is unknown', () => {
    const { evaluate, parsedIn } = compileFormula('ax^2');
    const scopes = [
      { a: 4, x: 2 },
      { a: 4, x: 2, ax: 3 },
    ].map((own) => new RecordScope(own));
    expect([...scopes, ...scopes].map(evaluate)).to.deep.equal([16, 9, 16, 9]);
    expect(scopes.map((scope) => [...parsedIn(scope).names])).to.deep.equal([['a', 'x'], ['ax']]);
  });
});

describe('signs', () => {
  itGives({
    '|x - 5|': 3,
    '||x| - 5|': 3,
    '|x||a|': 8,
    '2|x - |b||': 6,
    '|x| || 7': 2,
    '5!': 120,
    '0!': 1,
    '(x + 1)!/2': 3,
    '0.5!': sqrt(PI) / 2,
    '½x': 1,
    '1¾': 1.75,
    '2[x + 1]': 6,
    '2[x + 1]^2': 18,
    'x[x + 1]': 6,
    '1/[x + 2]': 0.25,
    '[x + 1][x + 3]': 15,
    '(x + 1)[x + 3]': 15,
    'floor(log_5 125)': 3,
    '50%': 0.5,
    '1 + 80 * 25%': 21,
    '7 % -4': 3,
    '-7 mod 4': 1,
    'hsl(1, 50%, 25%, 50%)': 'hsl(1 50% 25% / 0.5)',
    'rgb(100%, 0%, 20%)': 'rgb(255 0 51)',
    'e^{x + 1}': E ** 3,
    '(-8)^(1/3)': -2,
    '(-8)^(2/3)': 4,
    'pow(-32, -1/5)': -0.5,
    '(-8)^(1/2) == 0/0': true,
  });
  itRefuses({ '5!!': '(n!)!', '(x + 1)[x]': 'put * before the bracket', 'a | b': 'Close the' });

  it('never make a length of a percentage', () => {
    for (const source of ['50%', '-(50%)', '10 + 50%', 'x > 1 ? 50% : 3', 'max(50%, 3)', 'x%'])
      expect(() => run(source, { isLength: true }), source).to.throw('percentage');
    expect(run('200 (1 - 10%) + a * 50%', { isLength: true })).to.equal(182);
  });
});

describe('conditions', () => {
  itGives({
    'x > 1 and x < 3': true,
    'x > 3 or not x > 3 and a == 4': true,
    'NOT (x > 1)': false,
    'x <> 1': true,
    'if(x > 1, 2, 3)': 2,
    'if(x = 1, 10, x = 2, 20, unknown)': 20,
    'if(x > 5, 1)': undefined,
    '{x < 0: -x, x^2}': 4,
    '{x < 0: 1, x < 1: 2}': undefined,
    '{x = 2: 7}': 7,
    'x^2 {0 < x < 1}': undefined,
    'x^2 + 1 {x > 1}': 5,
    'sin x {x < 0, x > 1}': sin(2),
  });
  itRefuses({
    '{5}': 'not in braces',
    "{'km': 5}": 'no records',
    '${x}': 'join text with +',
    '{x, 1}': 'not in braces',
  });
});

describe('words that are new', () => {
  it("give way to a page's names", () => {
    const own = { and: 2, or: 3, not: 5, if: 7, for: 11, sum: 13, log_2: 17, sign: 19, "f'": 23 };
    const product = `${Object.keys(own).join(' ')} - 1`;
    expect(evaluateFormula(product, own)).to.equal(223092869);
    expect(evaluateFormula('sum(2) + if(2) + sign -1', own)).to.equal(58);
  });

  it('are unknown names while a page has yet to declare them', () => {
    for (const source of ['count', 'mean > 1', 'twice(sum)'])
      expect(() => run(source), source).to.throw('Unknown name');
  });
});

describe('lists', () => {
  itGives({
    '[1..5]': [1, 2, 3, 4, 5],
    '[1...x]': [1, 2],
    '[a..x]': [],
    '[1, 3, ..., 8]': [1, 3, 5, 7],
    '[0.3, 0.2..0][3]': 0,
    '[k^2 for k in 1..3]': [1, 4, 9],
    '[ax for x in [1, 2, 3] if x != 2]': [4, 12],
    '[[jk for j in 1..k] for k in 1..2]': [[1], [2, 4]],
    '2[1, 2]': [2, 4],
    '[1, gone, 3] + [10, 20, 30]': [11, undefined, 33],
    'sqrt([4, 9])': [2, 3],
    'mod([4, 5], 3)': [1, 2],
    'rows.price': [1, null, 5, undefined],
    '[1, 2] == [1, 1 + 1]': true,
    'sum(k^2, k, 1, 3)': 14,
    'sum(ax, x, 1, 3)': 24,
    'sum(k(k + 1), k, 1, 2)': 8,
    'sum(k, k, 1, 0)': 0,
    'sum(a, b, x, 1)': 12,
    "'Roots: ' + [1, 2]": 'Roots: 1, 2',
  });
  itRefuses({
    'sum(2, x, 1, 10)': 'another letter',
    '[5..1]': 'write [5, 4..1]',
    '[1, 1..3]': 'must differ',
    '1..5': 'square brackets',
    '[1, 5] > 4': 'if k > 4]',
    'sum(k = 1, 3, k^2)': 'sum(k^2, k, 1, n)',
    '[1, 2] + [1, 2, 3]': 'have 2 and 3 items',
    '[k for k in 3]': 'Expected a list',
    'rows.prize': 'Did you mean "price"?',
  });
});

describe('points', () => {
  itGives({
    'A + B': [5, 8],
    '(A + B)/2': [2.5, 4],
    '2A': [2, 4],
    '-A + (1, 1)': [0, -1],
    'A + [1, 1]': [2, 3],
    '(B - A).y': 4,
    '|B - A|': 5,
    '[A, B] + (1, 0)': [
      [2, 2],
      [5, 6],
    ],
    'mean(A, B)': [2.5, 4],
    'A + (gone, 1)': undefined,
    'A == (1, 2)': true,
    '2A == A + A': true,
    "'A = ' + A": 'A = (1, 2)',
  });
  itRefuses({
    'A + (1, 2, 3)': '2 and 3 coordinates',
    '(1, 2).z': 'Use one of: x, y',
    '2/A': 'A.x',
  });

  it('are not rows of data, which equal only themselves', () => {
    const [row, other] = ['a', 'b'].map((id) => ({ id, x: 1, y: 2 }));
    expect(evaluateFormula('[row == other, row == row]', { row, other })).to.deep.equal([
      false,
      true,
    ]);
  });
});

describe('equality', () => {
  itGives({
    'P.y == 3P.x': true,
    'P.y - 3P.x == 0': true,
    '[P.y < 3P.x, P.y >= 3P.x, P.y != 3P.x]': [false, true, false],
    '1 == 1 + 1e-11': false,
    "['1/3' == 1/3, 0.5 == '50%', '1/3' == 0.33, '1/0' == 1]": [true, true, false, false],
    '1e-20 == 2e-20': false,
    '1e15 == 1e15 + 1': false,
    '1e15 + 1 - 1e15': 1,
    '1/0 == 1e308': false,
    '1/0 > 1e308': true,
    '-1/0 == 1/0': false,
    'near(3.14, pi, 0.01)': true,
    'near(3.14, pi)': false,
    'near(1.1, 1, 0.1)': true,
    'near(A, (1, 2.05), 0.1)': true,
    'near([1, 2], [1, 3], 0.5)': false,
  });

  it('holds exactly for the angles that pupils know', () => {
    const sizes = [0, 0.5, Math.SQRT1_2, sqrt(3) / 2, 1];
    for (let degrees = -720; degrees <= 720; degrees += 15) {
      if (degrees % 30 && degrees % 45) continue;
      for (const [name, rough] of Object.entries({ sin, cos })) {
        for (const angle of [`${degrees}°`, `${degrees / 15}pi/12`]) {
          const value = run(`${name}(${angle})`);
          expect(sizes, `${name}(${angle})`).to.include(Math.abs(value));
          expect(value).to.be.closeTo(rough((degrees * PI) / 180), 1e-14);
        }
      }
    }
    expect(
      run('[tan 45°, tan 135°, tan pi, cot 90°, sec 60°, sin(1e-20), degrees(asin 0.5)]'),
    ).to.deep.equal([1, -1, 0, 0, 2, 1e-20, 30]);
  });
});

it('an option such as "15%" counts as its number, unless it is joined to text', () => {
  const source = "[1 + tip, 200 tip, tip < 1, 5 + '0%', 'Tip ' + tip, '' + 1 + tip, half + half]";
  expect(evaluateFormula(source, { tip: '15%', half: '1/2' })).to.deep.equal([
    1.15,
    30,
    true,
    '50%',
    'Tip 15%',
    '115%',
    '1/21/2',
  ]);
});

describe('dates', () => {
  itGives({
    '[day < 2005, day <= 2005, day == 2005, day >= 2005, day > 2005]': [
      false,
      true,
      true,
      true,
      false,
    ],
    'day >= 2006': false,
    '2004 < day < 2006': true,
    '[day > 2005.4, day > 2005.5]': [true, false],
    "day >= '2005-01-01'": true,
    "[day == '2005-06-15', day == '2005-06', day == '2005-06-16']": [true, true, false],
    "[day < '2005-06-15T11:00', day < '2005-06-15T11:00+02:00']": [true, false],
    "'2004-12-31' >= 2005": false,
    'day > 1e12': true,
    'day == max(day, 0)': true,
    "format('2005-01-31', '%b %Y')": 'Jan 2005',
  });
  itRefuses({ "day > 'June'": 'is not a date', "day > '2005-02-30'": 'is not a date' });
});

describe('what a reader is shown', () => {
  it('has no rounding noise', () => {
    const texts = [
      '1000000.1 - 1000000',
      'ln(sqrt(2)^2/2)',
      'sd(0.1 + 0.2, 0.3)',
      'integral(floor, 0, 100)',
      '3.00000000009',
      '2.99999999991',
      'sin(pi)',
      '0.1 + 0.2 - 0.3',
      '100.1 - 100 - 0.1',
    ];
    expect(texts.map((text) => run(`'' + (${text})`))).to.deep.equal([
      '0.1',
      '0',
      '0',
      '4950',
      '3',
      '3',
      '0',
      '0',
      '0',
    ]);
  });

  it('keeps the digits that mean something', () => {
    const given = [
      1 / 3,
      1000000000.25,
      6.626e-34,
      run('25!'),
      -Infinity,
      NaN,
      [1, [2, null]],
      run('2A'),
    ];
    expect(given.map(toReadable)).to.deep.equal([
      ...[
        '0.333333333333',
        '1000000000.25',
        '6.626×10⁻³⁴',
        '1.55112100433×10²⁵',
        '-∞',
        'undefined',
      ],
      ...['1, [2, ?]', '(2, 4)'],
    ]);
  });
});

describe('a vector with spaces', () => {
  for (const [source, vector, expected] of [
    ['-2pi 2pi', { length: 2 }, [-2 * PI, 2 * PI]],
    ['-a a', { length: 2 }, [-4, 4]],
    ['-b -a', { length: 2 }, [-5, -4]],
    ['0 a + 1', { length: 2 }, [0, 5]],
    ['sin x cos (x) 90 deg', { length: 3 }, [sin(2), cos(2), PI / 2]],
    ['1 1 x', { length: 3, broadcast: true }, [1, 1, 2]],
    ['a -x', { length: 2, broadcast: true }, 2],
    ['0 x', true, [0, 2]],
    ['-pi pi', true, [-PI, PI]],
  ]) {
    it(`reads ${source}`, () => expect(run(source, { vector })).to.deep.equal(expected));
  }

  for (const [source, vector] of [
    ['0 2 pi', { length: 2 }],
    ['0 2 pi', true],
    ['2 x', { length: 2, broadcast: true }],
  ]) {
    it(`asks for commas in ${source}`, () =>
      expect(() => run(source, { vector })).to.throw('commas'));
  }
});

describe('advice', () => {
  const adviceOn = (source) =>
    formulaAdvice(compileFormula(source).parsedIn(new RecordScope(values)).tree);

  for (const [source, advice] of Object.entries({
    'e^2x': 'Write e^(2x)',
    '1 + 3e^-2x': 'Write e^(-2x)',
    '2^ax': 'Write 2^(ax)',
    'x^1/2': 'Write x^(1/2)',
    '1/ab': 'Write /(ab)',
    '-b/2a': 'Write /(2a)',
    '(-b + sqrt x)/2a': 'Write /(2a)',
    '50%x': 'gives a remainder',
    'sin pi/2': 'around the argument of sin',
    'sin x(1 + x)': 'around the argument of sin',
    '50% - 1': '(50%) - 1',
  }))
    it(`on ${source} is ${advice}`, () => expect(adviceOn(source)).to.include(advice));

  it('is not given on what is usual', () => {
    const usual =
      'e^(2x); e^2 x; e^2*x; x^2a; e^xsinx; 2^x(x+1); x^2/2; sin x/x; sqrt 3/2; sin(pi)/2; 7 % 4; a%x; 1/2x; -3/4x; b/2 a';
    expect(usual.split(';').filter(adviceOn)).to.deep.equal([]);
  });
});

it('gives each formula in the docs, demos and tests of the first release the value that it had', () => {
  const lines = readFileSync(new URL('testing/released.jsonl', import.meta.url), 'utf8').trim();
  for (const [source, names, expected, vector] of lines
    .split('\n')
    .map((line) => JSON.parse(line))) {
    const own = sampleValues(names ? names.split(' ') : []);
    const value = evaluateFormula(source, own, { vector: Boolean(vector) });
    expect(JSON.stringify(value), source).to.equal(JSON.stringify(expected));
  }
});
