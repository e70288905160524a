import { describe, expect, it, seeded } from '../../testing/node.js';
import { evaluateFormula, FormulaError } from './index.js';

const values = { list: [2, null, 4, NaN, 4, '', 4, 5, 5, undefined, 7, 9], gone: undefined };
const run = (source, more = {}) => evaluateFormula(source, { ...values, ...more });

describe('built-in functions', () => {
  for (const [source, expected] of Object.entries({
    'count(list)': 8,
    'sum(list)': 40,
    'mean(list)': 5,
    'median(list)': 4.5,
    'sd(list)': Math.sqrt(32 / 7),
    'quantile(list, 0.75)': 5.5,
    'mean(1, gone, 3)': 2,
    "count(['a', null, 'b'])": 2,
    'sum([])': 0,
    'sum(0.1, 0.2, -0.3)': 0,
    'max([1..200000])': 200000,
    'gcd(12, -18, 30)': 6,
    'lcm([4, 6, 10])': 60,
    'nCr(52, 5)': 2598960,
    'nCr(56, 28)': 7648690600760440,
    'nCr(3, 5)': 0,
    'nPr(5, 2)': 20,
    'sech(1) cosh(1) + csch(1) sinh(1) + coth(1) tanh(1)': 3,
    'degrees(pi / 6)': 30,
    'normalPdf(0)': 1 / Math.sqrt(2 * Math.PI),
    'normalCdf(115, 100, 15)': 0.8413447460685429,
    'normalCdf(-10)': 7.6198530241605e-24,
    'normalQuantile(0.975)': 1.959963984540054,
    'binomialPdf(2, 4, 0.5)': 0.375,
    'binomialCdf(5, 10, 0.5)': 0.623046875,
  })) {
    it(`${source} is ${expected}`, () =>
      expect(run(source)).to.be.closeTo(expected, 1e-13 * Math.abs(expected)));
  }

  it('give no value for no data', () => {
    const all = run('[mean([]), median([gone]), sd([1]), sum(gone), quantile([], 0.5)]');
    expect(all).to.deep.equal(Array(5).fill(undefined));
  });

  it('keep the theorems of their distributions', () => {
    const random = seeded(5);
    for (let round = 0; round < 50; round++) {
      const own = {
        z: random.integer(-600, 400) / 100,
        n: random.integer(1, 300),
        p: random.integer(0, 20) / 20,
      };
      for (const [left, right] of [
        ['normalCdf(z)', 'integral(normalPdf, -∞, z)'],
        ['normalQuantile(normalCdf(z, 1, 2), 1, 2)', 'z'],
        ['sum(k binomialPdf(k, n, p), k, 0, n)', 'n p'],
        ['binomialCdf(n / 2, n, p) + binomialCdf(n - floor(n / 2) - 1, n, 1 - p)', '1'],
        ['(z + 0.005)! / (z - 0.995)!', 'z + 0.005'],
      ])
        expect(run(left, own), `${left} with ${JSON.stringify(own)}`).to.be.closeTo(
          run(right, own),
          1e-9,
        );
    }
  });

  it('format numbers and dates with no chart loaded', () =>
    expect(run("format(1234.5, ',.2f') + format(day, ' %b %Y')", { day: new Date(0) })).to.equal(
      '1,234.50 Jan 1970',
    ));

  it("take a spreadsheet's patterns, and other currencies", () => {
    const texts = run(
      "[format(-1234.5, pattern) for pattern in ['0.00', '#,##0.0', '0%', '£,.2f', '€0.0']]",
    );
    expect(texts).to.deep.equal(['−1234.50', '−1,234.5', '−123450%', '−£1,234.50', '−€1234.5']);
  });

  for (const [source, message] of Object.entries({
    'gcd(1.5, 3)': 'whole numbers',
    'quantile(list, 75)': 'p from 0 to 1',
    'normalCdf(-1, 1)': 'normalCdf(b) - normalCdf(a)',
    'normalCdf(160, 180, 170, 7)': 'normalCdf(b) - normalCdf(a)',
    'binomialPdf(10, 0.5, 3)': 'binomialPdf(k, n, p)',
    'average(list)': 'Write mean(list)',
    "format(1, 'nonsense')": 'not a number format',
  }))
    it(`${source}: ${message}`, () => expect(() => run(source)).to.throw(FormulaError, message));
});
