import { drawn, errorsFrom, expect, mount, spoken, warningsFrom } from '../../testing/index.js';
import '../canvas/index.js';
import '../chart/index.js';
import '../geometry/index.js';
import '../input/index.js';
import '../shape/index.js';

const namesOf = async (wanted: string) =>
  (await spoken()).filter(({ role }) => role === wanted).map(({ name }) => name);
const hasTypesetter = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('temml'));

describe('label, label-formula and label-tex', () => {
  it('loads the typesetter only for label-tex, and shows the label until it has come', async () => {
    performance.clearResourceTimings();
    const board = await mount(`<geometry-board label="Plain">
      <geo-point label="A" label-formula="'A' + 1"></geo-point><geo-text>x<sup>2</sup></geo-text>
    </geometry-board>`);
    board.toSVG();
    expect(hasTypesetter()).to.equal(false);
    board.firstElementChild.labelTex = 'A_1';
    expect(board.toSVG()).to.include('>A1</text>');
    await board.updateComplete;
    expect(hasTypesetter()).to.equal(true);
    expect(board.toSVG()).not.to.include('>A1</text>');
  });

  it('follows a slider, and has no label while a formula has no value', async () => {
    const input = await mount(`<shapley-input name="n" value="4" min="-9"></shapley-input>
      <shapley-glyph shape="star" label-formula="sqrt(n)"></shapley-glyph>
      <shapley-glyph shape="star" label-formula="n > 0 ? 'up' : null" label="down"></shapley-glyph>
      <shapley-glyph shape="star" label-tex="\\value{n}^2"></shapley-glyph>`);
    expect(await namesOf('image')).to.deep.equal(['2', 'up', '4²']);
    input.value = -3;
    await drawn();
    expect(await namesOf('image')).to.deep.equal(['down', '(−3)²']);
  });

  it('reads MathML in the text of a canvas as one line', async () => {
    const canvas = await mount(`<art-canvas><art-text x="80" y="40">Take
      <math><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>x</mi></math></art-text></art-canvas>`);
    expect(canvas.toSVG()).to.include('Take (1/2)x');
  });

  it('writes a computed value as a reader should see it', async () => {
    const glyph = await mount('<shapley-glyph shape="star"></shapley-glyph>');
    for (const [formula, name] of [
      ['0.1 * 3', '0.3'],
      ['(1, 2)', '(1, 2)'],
      ['0', '0'],
    ]) {
      glyph.labelFormula = formula;
      await glyph.updateComplete;
      expect(await namesOf('image')).to.deep.equal([name]);
    }
  });

  it('takes functions for all three', async () => {
    const glyph = await mount('<shapley-glyph shape="star" width="40"></shapley-glyph>');
    for (const [property, value, name] of [
      ['labelTex', ({ width }) => `x_{${width}} = \\value{width / 2}`, 'x₄₀ = 20'],
      ['label', ({ width }) => `{w} is ${width}`, '{w} is 40'],
      ['labelFormula', ({ width }) => width / 400 + 0.2, '0.3'],
    ]) {
      glyph[property] = value;
      await glyph.updateComplete;
      expect(await namesOf('image')).to.deep.equal([name]);
    }
  });

  it('is worked out for each item of a repeat and of a collection', async () => {
    await mount(`<art-canvas><art-repeat count="2">
        <art-rect x="40 index" label-formula="'Box ' + index"></art-rect>
        <art-rect x="40 index" y="50" label-tex="x_{\\value{index}}"></art-rect>
      </art-repeat></art-canvas>
      <chart-svg><chart-collection data='[{"a": "p"}, {}, {"a": "q"}]'>
        <chart-circle cx="20 index" r="5" label-formula="datum.a"></chart-circle>
      </chart-collection></chart-svg>`);
    expect(await namesOf('button')).to.have.members(['Box 0', 'Box 1', 'x₀', 'x₁']);
    const marks = document.querySelector('chart-svg').shadowRoot;
    const names = [...marks.querySelectorAll('circle')].map(({ ariaLabel }) => ariaLabel);
    expect(names).to.deep.equal(['p', null, 'q']);
  });

  it('reports bad TeX in one item of a repeat, and too many different labels', async () => {
    const canvas = await mount(
      '<art-canvas><art-repeat count="3"><art-rect></art-rect></art-repeat></art-canvas>',
    );
    const [repeat, rect] = canvas.querySelectorAll('*');
    const bad = await errorsFrom(() => (rect.labelTex = ({ index }) => (index ? 'x' : '\\nope')));
    expect(bad.map(({ message }) => message).join()).to.include('Unknown command \\nope');
    const many = await errorsFrom(() => {
      rect.labelTex = '\\value{index}';
      repeat.count = 1001;
    });
    expect(many.map(({ message }) => message).join()).to.include('1000 different labels at most');
    expect(await errorsFrom(() => (repeat.count = 1000))).to.deep.equal([]);
  });

  for (const [attribute, value, message] of [
    ['label-tex', '\\fraq12', 'Unknown command \\fraq'],
    ['label-tex', '\\value{nope}', 'Unknown name "nope"'],
    ['label-tex', '\\value{1', '\\value takes a formula in braces'],
    ['label-formula', '1 +', ''],
  ]) {
    it(`reports ${attribute}="${value}", keeps the label, and recovers`, async () => {
      const board = await mount(
        '<geometry-board><geo-point label="P"></geo-point></geometry-board>',
      );
      const point = board.firstElementChild;
      const errors = await errorsFrom(() => point.setAttribute(attribute, value));
      expect(errors.map((error) => error.attribute)).to.deep.equal([attribute]);
      expect(errors[0].message).to.include(message);
      expect(board.toSVG()).to.include('>P</text>');
      point.setAttribute(attribute, '7');
      await board.updateComplete;
      expect(board.toSVG()).to.include('>7</text>');
    });
  }
});

describe('a literal label', () => {
  const adviceOn = async (label: string) => {
    const glyph = await mount('<shapley-glyph shape="star"></shapley-glyph>');
    const warnings = await warningsFrom(() => glyph.setAttribute('label', label));
    expect((await namesOf('image')).at(-1)).to.equal(label);
    return warnings.map(({ message }) => message.split(', write ').at(-1));
  };

  for (const [label, fix] of [
    ['$x^2$', 'label-tex="x^2"'],
    ['Area $A$', 'label-tex="\\text{Area }A"'],
    ['\\frac{1}{2}', 'label-tex="\\frac{1}{2}"'],
    ['\\alpha', 'label-tex="\\alpha"'],
    ['r\\theta', 'label-tex="r\\theta"'],
    ['a_{n}', 'label-tex="a_{n}"'],
    ['{a}', 'label-formula="a"'],
    ['${a}', 'label-formula="a"'],
    ['r = {{ round(A.x, 1) }} cm', `label-formula="'r = ' + round(A.x, 1) + ' cm'"`],
    ['n = {a + 1}', `label-formula="'n = ' + (a + 1)"`],
    ['=A.x', 'label-formula="A.x"'],
    ["= 'n' + n", `label-formula="'n' + n"`],
  ]) {
    it(`stays ${label}, and warns to write ${fix}`, async () => {
      expect(await adviceOn(label)).to.deep.equal([`${fix}.`]);
    });
  }

  it('is left alone where it only looks a little like those', async () => {
    for (const label of [
      ...['$5', 'Price ($)', '$5 to $10', '$5-$10', 'US$/CA$', 'Cost ($) or gain ($)', '$$$'],
      ...['{1, 2}', '{a, b}', '{1}', '{}', '{x | x > 0}', '{no data}', 'A \\ B', 'A\\B'],
      ...['C:\\temp\\pi', 'x^2', 'f(x) =', '=', '= 5 cm', '=>', 'a = b'],
    ])
      expect(await adviceOn(label), label).to.deep.equal([]);
  });
});
