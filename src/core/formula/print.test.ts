import temml from 'temml';
import { describe, expect, it, seeded } from '../../testing/node.js';
import { compileFormula, RecordScope } from './index.js';
import { printFormula } from './print.js';
import { anyTree } from './testing/random-tree.js';
import { toTex, valueToTex } from './tex.js';

const random = seeded(1);
const trees = Array.from({ length: 1500 }, () => anyTree(random, 4));
const withoutAdvice = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, part) => (key === 'advice' ? undefined : part)));

it('a printed tree parses to the same tree', () => {
  for (const tree of trees) {
    const text = printFormula(tree);
    expect(() => compileFormula(text), text).not.to.throw();
    expect(withoutAdvice(compileFormula(text).tree), text).to.deep.equal(tree);
  }
});

describe('a tree as TeX', () => {
  const scope = new RecordScope({ x: 1, a: 1, b: 1 });

  for (const [source, tex] of Object.entries({
    'ax^2 + bx': 'a x^{2} + b x',
    '-1/2x': '-\\frac{1}{2} x',
    '(x + 1)/(x - 1)': '\\frac{x + 1}{x - 1}',
    '(1/x)^2': '\\left(\\frac{1}{x}\\right)^{2}',
    '2 * 3': '2 \\cdot 3',
    '2 * (1/2)': '2 \\cdot \\frac{1}{2}',
    'a - (b - x)': 'a - (b - x)',
    'a * -b': 'a (-b)',
    '(-2)^x': '(-2)^{x}',
    'sin²x': '\\operatorname{sin}^{2}(x)',
    'asin(x)': '\\operatorname{arcsin}(x)',
    'sqrt x + |x|': '\\sqrt{x} + \\left|x\\right|',
    'log_2 x': '\\log_{2}(x)',
    'x {0 < x <= 1}': 'x\\quad \\left\\{0 < x \\le 1\\right\\}',
    'sum(k + 1, k, 1, n)': '\\sum_{k=1}^{n} (k + 1)',
    'integral(f, 0, pi)': '\\int_{0}^{\\pi } f(x)\\,dx',
    "f'(x_1) + 30°": "f'(x_{1}) + 30^\\circ",
  })) {
    it(`sets ${source}`, () =>
      expect(toTex(compileFormula(source).parsedIn(scope).tree)).to.equal(tex));
  }

  it('is always TeX that can be set', () => {
    for (const tex of trees.map(toTex))
      expect(() => temml.renderToString(tex, { throwOnError: true }), tex).not.to.throw();
  });

  it('keeps text as text', () => {
    const text = '}\\href{x}$%^_&#~';
    const shown = temml
      .renderToString(valueToTex(text), { throwOnError: true })
      .replace(/<[^>]*>/g, '');
    expect(shown.replace('&amp;', '&')).to.equal(text);
  });
});
