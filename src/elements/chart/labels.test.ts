import { expect, mount, Picture, screenshot } from '../../testing/index.js';
import { all, set, texts } from './testing/charts.js';

const chartOf = (inner: string) =>
  mount(`<chart-svg width="360" height="240">${inner}</chart-svg>`);
const SCALES = `<chart-scale name="x" domain="0 10"></chart-scale>
  <chart-scale name="y" domain="0 1000"></chart-scale>`;
const TALL = '\\dfrac{\\sum_k E_k}{\\sqrt{J}}';

const isRed = (red, green) => red > green + 80;
const namesIn = (chart) => all(chart, '.math').map(({ ariaLabel }) => ariaLabel);

/** The box around the red pixels. */
function redBox(picture: Picture) {
  const box = { left: Infinity, top: Infinity, right: -1, bottom: -1 };
  for (let y = 0; y < picture.height; y++)
    for (let x = 0; x < picture.width; x++) {
      if (!isRed(...picture.at(x, y))) continue;
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
      [box.top, box.bottom] = [Math.min(box.top, y), y];
    }
  return box;
}

const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

describe('a typeset title in a chart', () => {
  for (const side of ['top', 'right', 'bottom', 'left']) {
    it(`has room at the ${side}, whether it is tall or long, and is exported`, async () => {
      const chart = await chartOf(`${SCALES}<chart-axis side="${side}"></chart-axis>`);
      for (const tex of [TALL, `${'x + '.repeat(16)}1`]) {
        await set(chart.querySelector('chart-axis'), { labelTex: `\\color{red}${tex}` });
        const screen = await screenshot(chart);
        const title = redBox(screen);
        expect(title.right - title.left).to.be.above(3);
        expect(Math.min(title.left, title.top, 359 - title.right, 239 - title.bottom)).to.be.above(
          0,
        );
        for (const tick of all(chart, '[part=tick-label]'))
          expect(overlap(title, tick.getBoundingClientRect())).to.equal(false);
        for (const file of [chart.toSVG(), await chart.toBlob({ scale: 1 })]) {
          const exported = redBox(await Picture.of(file, 'white'));
          for (const edge in title) expect(exported[edge], edge).to.be.closeTo(title[edge], 2);
        }
      }
    });
  }

  it('gives the room back when it is plain again', async () => {
    const chart = await chartOf(`${SCALES}<chart-axis label="Time"></chart-axis>`);
    const [axis, plain] = [chart.querySelector('chart-axis'), await screenshot(chart)];
    await set(axis, { labelTex: TALL });
    expect(namesIn(chart)).to.deep.equal(['Time']);
    await set(axis, { labelTex: null });
    expect((await screenshot(chart)).differenceFrom(plain)).to.equal(0);
  });

  it('can read the scale that it makes room beside', async () => {
    const chart = await chartOf(
      `${SCALES}<chart-axis label-formula="'To ' + x.domain[1]"></chart-axis>
      <chart-axis side="left" label-tex="\\dfrac{y}{\\value{y.domain[1]}}"></chart-axis>`,
    );
    expect([texts(chart, 'text[part=title]'), namesIn(chart)]).to.deep.equal([
      ['To 10'],
      ['y/1000'],
    ]);
  });

  it("stands above a legend's entries, in the legend's colour", async () => {
    const chart = await chartOf(
      `<chart-scale name="color" type="ordinal" domain="a, b" range="navy, teal"></chart-scale>
      <chart-legend color="red" label-tex="${TALL}"></chart-legend>`,
    );
    for (const entry of all(chart, '[part~=legend] > text')) entry.remove();
    const { top, bottom } = redBox(await screenshot(chart));
    expect(top).to.be.above(0);
    expect(bottom - top).to.be.above(20);
    expect(bottom).to.be.below(all(chart, 'rect')[0].getBoundingClientRect().top);
  });
});

describe('<chart-text> with nothing else to show', () => {
  it('typesets its label-tex for each datum, at its anchor and in its colour', async () => {
    const chart = await chartOf(
      `<chart-collection data="[3, 5]">
        <chart-text x="200" y="100 + 50 index" fill="red" font-size="20" text-anchor="end"
          label-tex="x^{\\value{datum}}"></chart-text>
      </chart-collection>`,
    );
    expect(namesIn(chart)).to.deep.equal(['x³', 'x⁵']);
    const { right, bottom } = redBox(await screenshot(chart));
    expect(Math.hypot(right - 199, bottom - 149)).to.be.below(3);
    await set(chart.querySelector('chart-text'), { labelTex: null, labelFormula: 'datum / 10' });
    expect([namesIn(chart), texts(chart)]).to.deep.equal([[], ['0.3', '0.5']]);
    expect(redBox(await screenshot(chart)).right).to.be.closeTo(199, 3);
  });

  it('reads a <shapley-math> inside it as one line, and not as TeX', async () => {
    const chart = await chartOf(
      '<chart-text y="20"><shapley-math>\\sqrt{\\value{width}}</shapley-math></chart-text>',
    );
    expect(texts(chart)).to.deep.equal(['√360']);
  });

  it('reads MathML inside it as one line', async () => {
    const chart = await chartOf(
      '<chart-text y="20"><math><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>x</mi></math></chart-text>',
    );
    expect(texts(chart)).to.deep.equal(['(1/2)x']);
  });
});
