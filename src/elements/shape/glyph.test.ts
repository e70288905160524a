import { errorsFrom, expect, mount, screenshot } from '../../testing/index.js';
import { D } from './index.js';

const glyphWith = (attributes, style = '') =>
  mount(`<shapley-glyph ${attributes} style="margin: 40px; ${style}"></shapley-glyph>`);
const viewBoxOf = (glyph) => glyph.shadowRoot.querySelector('svg').getAttribute('viewBox');
const isInked = (r, g, b) => r + g + b < 600;

describe('<shapley-glyph>', () => {
  it('is as high as the text and has its colour', async () => {
    const glyph = await glyphWith('d="M0 0H20V10H0Z"', 'font-size: 30px; color: red');
    expect([glyph.offsetWidth, glyph.offsetHeight]).to.deep.equal([60, 30]);
    expect((await screenshot(glyph)).hex(30, 15)).to.equal('#ff0000');
  });

  it('takes sizes as numbers, formulas and CSS lengths', async () => {
    const sizes = [];
    for (const size of ['width="80"', 'height="2em"', 'width="3 * 10px" height="50"']) {
      const glyph = await glyphWith(`shape="capsule" ${size}`);
      sizes.push([glyph.offsetWidth, glyph.offsetHeight]);
    }
    expect(sizes).to.deep.equal([
      [80, 40],
      [64, 32],
      [30, 50],
    ]);
  });

  for (const [attributes, style] of [
    ['stroke="black" stroke-width="4"'],
    ['stroke="black" stroke-width="4" stroke-linejoin="miter"'],
    ['stroke="black" stroke-width="4" stroke-linecap="square"'],
    ['', 'stroke: black; stroke-width: 6'],
  ]) {
    it(`holds the whole stroke of ${attributes || style}`, async () => {
      const glyph = await glyphWith(
        `d="M0 10 4 0 8 10" fill="none" width="100" ${attributes}`,
        style,
      );
      const inked = (await screenshot(glyph, 1)).count(isInked);
      expect(inked).to.be.above(500);
      expect((await screenshot(glyph, 30)).count(isInked)).to.equal(inked);
    });
  }

  it('keeps the margin of a D, gives a flat line room, and takes a view box', async () => {
    const glyph = await glyphWith('d="M0 5H10" stroke="black" stroke-width="2"');
    expect(viewBoxOf(glyph)).to.equal('-1 -1 12 12');
    Object.assign(glyph, { d: new D('M0 0H10V4Z', 3), stroke: null });
    await glyph.updateComplete;
    expect(viewBoxOf(glyph)).to.equal('-3 -3 16 10');
    const [error] = await errorsFrom(() => (glyph.viewBox = '0 0 24 0'));
    expect(error.message).to.include('above 0');
    glyph.viewBox = [0, 0, 24, 24];
    await glyph.updateComplete;
    expect(viewBoxOf(glyph)).to.equal('0 0 24 24');
  });
});
