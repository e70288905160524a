import {
  drawn,
  emulateMedia,
  expect,
  framesRequested,
  mouse,
  Picture,
  record,
  screenshot,
  spoken,
  warningsFrom,
} from '../../testing/index.js';
import '../input/index.js';
import { boardOf, partsOf, points, spot } from './testing/boards.js';

const HALF_SQUARE = '<mfrac><mn>1</mn><mn>2</mn></mfrac><msup><mi>x</mi><mn>2</mn></msup>';
const isRed = (red, green, blue) => red > green + 80 && red > blue + 80;
const isInk = (red, green, blue) => red + green + blue < 500;
const fileOf = (board) => new DOMParser().parseFromString(board.toSVG(), 'image/svg+xml');
const namesIn = (board) =>
  [...fileOf(board).querySelectorAll('[role=img]')].map((one) => one.getAttribute('aria-label'));

/** The pixels that pass a test, as `[x, y]`. */
function pixelsIn(picture: Picture, test) {
  const found = [];
  for (let y = 0; y < picture.height; y++)
    for (let x = 0; x < picture.width; x++) if (test(...picture.at(x, y))) found.push([x, y]);
  return found;
}

function extentOf(pixels) {
  const [xs, ys] = [0, 1].map((axis) => pixels.map((pixel) => pixel[axis]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The share of the ink of each picture that has none of the other's within `reach` px. */
function strayInk(one: Picture, other: Picture, reach = 2) {
  const inks = [one, other].map((picture) => pixelsIn(picture, isInk));
  const isNear = ([x, y], [u, v]) => Math.abs(x - u) <= reach && Math.abs(y - v) <= reach;
  const strays = inks.map(
    (ink, at) => ink.filter((a) => !inks[1 - at].some((b) => isNear(a, b))).length / ink.length,
  );
  return Math.max(...strays);
}

describe('a typeset label on a board', () => {
  it('looks like the same MathML in the page', async () => {
    const { board, T } = await boardOf(
      '<geo-text name="T" x="-5" font-size="40" label-tex="\\frac12x^2"></geo-text>',
      'style="--shapley-math-font: math"',
    );
    const drawing = await screenshot(board);
    T.labelTex = null;
    T.innerHTML = `<math style="font-family: math">${HALF_SQUARE}</math>`;
    await drawn();
    const [ours, native] = [drawing, await screenshot(board)].map((picture) => {
      const ink = pixelsIn(picture, isInk);
      const { left, top, right, bottom } = extentOf(ink);
      return { left, width: right - left, height: bottom - top, ink: ink.length };
    });
    for (const key of ['left', 'width', 'height'])
      expect(ours[key], key).to.be.closeTo(native[key], 3);
    expect(ours.ink / native.ink).to.be.closeTo(1, 0.2);
  });

  it("takes its figure's colour, the page's styles, and the system's colours", async () => {
    const { board, A } = await boardOf(
      '<geo-point name="A" size="0" fixed color="red" label-tex="\\sqrt{x}"></geo-point>',
    );
    const small = extentOf(pixelsIn(await screenshot(board), isRed));
    A.color = null;
    board.insertAdjacentHTML(
      'afterend',
      '<style>geometry-board::part(label) { fill: red; font-size: 45px }</style>',
    );
    await drawn();
    const large = extentOf(pixelsIn(await screenshot(board), isRed));
    expect((large.right - large.left) / (small.right - small.left)).to.be.closeTo(3, 0.6);
    await emulateMedia({ 'forced-colors': 'active' });
    const forced = await screenshot(board);
    expect([forced.count(isRed), forced.count(isInk) > 100]).to.deep.equal([0, true]);
  });

  it('stays whole on a narrow board, however long or tall', async () => {
    const { board } = await boardOf(
      `<geo-point x="9.9" y="9.9" label-tex="\\dfrac{a}{\\dfrac bc}"></geo-point>
      <geo-point x="-9.9" y="-9.9" label-tex="${'x + '.repeat(30)}1"></geo-point>`,
      'style="width: 360px"',
    );
    const frame = board.getBoundingClientRect();
    for (const sign of board.shadowRoot.querySelectorAll('.math :is(text, path)')) {
      const { left, right, top, bottom } = sign.getBoundingClientRect();
      expect(left).to.be.at.least(frame.left - 1);
      expect(right).to.be.at.most(frame.right + 1);
      expect((top + bottom) / 2).to.be.within(frame.top + 4, frame.bottom - 4);
    }
    expect(namesIn(board)).to.have.length(2);
  });

  for (const fn of ['4 - x^2/4', '-x/2', 'tan(x)', '1/x', '0', '100(x - 2)', 'sin(5x)']) {
    it(`is near the graph of ${fn}, and off it and the axes`, async () => {
      const { board } = await boardOf(
        `<geo-axes></geo-axes>
        <geo-function-graph fn="${fn}" color="red" stroke="blue" label-tex="y = f(x)"></geo-function-graph>`,
        'x-range="-1 5" y-range="-1 5" style="width: 360px"',
      );
      const picture = await screenshot(board);
      const { left, top, right, bottom } = extentOf(pixelsIn(picture, isRed));
      const away = ([x, y]) => Math.max(left - x, x - right, top - y, y - bottom);
      const curve = pixelsIn(picture, (red, green, blue) => blue > red + 100);
      const axes = pixelsIn(picture, (red, green, blue) => red < 160 && red === blue);
      expect(right - left).to.be.above(45);
      expect(Math.min(...curve.map(away))).to.be.within(1, 20);
      expect(Math.min(...axes.map(away))).to.be.above(0);
    });
  }

  it('follows a drag, adds the size of an angle, and then rests', async () => {
    const { board } = await boardOf(`${points({ A: [5, 0], B: [0, 0] })}
      <geo-point name="C" x="5" y="5" label-tex="C_{\\value{round(C.x)}}"></geo-point>
      <geo-angle points="A B C" label-tex="$\\alpha$"></geo-angle>
      <geo-angle points="B C A" label-tex="\\gamma" hide-value></geo-angle>`);
    expect(namesIn(board)).to.deep.equal(['C₅', 'α = 45°', 'γ']);
    await mouse.drag([spot(board, 5, 5), spot(board, 0, 5)]);
    await drawn();
    expect(namesIn(board)).to.deep.equal(['C₀', 'α = 90°', 'γ']);
    const names = (await spoken()).map(({ name }) => name);
    expect(names).to.include.members(['C₀ (0, 5)', 'α = 90°']).and.not.include('C₀');
    expect(await framesRequested()).to.equal(0);
  });

  it('is the same on a board that was hidden or scaled while it was typeset', async () => {
    const sizes = [];
    for (const [index, style] of ['', 'display: none', 'scale: 0.5; rotate: 30deg'].entries()) {
      const { board } = await boardOf(
        `<geo-point label-tex="\\frac{x}{${' '.repeat(index)}77}"></geo-point>`,
        `style="${style}"`,
      );
      board.removeAttribute('style');
      await drawn();
      const { width, height } = partsOf(board, 'label')[0].getBoundingClientRect();
      sizes.push([width, height].map(Math.round));
    }
    expect(sizes[0][0]).to.be.above(8);
    expect(sizes).to.deep.equal([sizes[0], sizes[0], sizes[0]]);
  });

  it('on a <geo-text> keeps to its anchor, and can be clicked', async () => {
    const { board, T } = await boardOf(
      '<geo-text name="T" text-anchor="end" fill="red" label-tex="a + b + c"></geo-text>',
    );
    expect(extentOf(pixelsIn(await screenshot(board), isRed)).right).to.be.closeTo(199, 2);
    const clicks = record(T, 'click');
    await mouse.click(spot(board, -1, 0));
    expect(clicks).to.have.length(1);
  });

  it('says so where it would not be seen', async () => {
    const warnings = await warningsFrom(() =>
      boardOf('<geo-text label-tex="x">y</geo-text><geo-axes label-tex="x"></geo-axes>'),
    );
    expect(warnings.map(({ attribute }) => attribute)).to.deep.equal(['label-tex', 'label-tex']);
  });
});

describe('maths in the export of a board', () => {
  const ROOT = '<msqrt><mi>a</mi><mo>+</mo><mn>1</mn></msqrt>';
  const MATRIX = `<mrow><mo>(</mo><mtable>${'<mtr><mtd><mn>1</mn></mtd><mtd><mi>b</mi></mtd></mtr>'.repeat(2)}</mtable><mo>)</mo></mrow>`;

  for (const [attributes, content, reading] of [
    ['label-tex="\\frac12x^2"', '', '(1/2)x²'],
    ['', `<math>${HALF_SQUARE}</math>`, '(1/2)x²'],
    ['', `So <math>${ROOT}<mo>=</mo>${MATRIX}</math>`, 'So √(a + 1) = (1, b; 1, b)'],
    ['', 'Is <shapley-math>y = \\frac{a}{\\value{2}}</shapley-math>', 'Is y = a/2'],
    ['', '5 <b>m</b><sup>2</sup><br>of H<sub>2</sub>O', '5 m² of H₂O'],
  ]) {
    it(`looks as on the screen, and is called ${reading}`, async () => {
      const { board } = await boardOf(
        `<geo-text x="-9" font-size="24" ${attributes}>${content}</geo-text>`,
      );
      const screen = await screenshot(board);
      for (const file of [board.toSVG(), await board.toBlob({ scale: 1 })])
        expect(strayInk(await Picture.of(file, 'white'), screen)).to.be.below(0.03);
      expect(namesIn(board)).to.deep.equal([reading]);
      expect(fileOf(board).querySelector('foreignObject, math, parsererror')).to.equal(null);
      expect((await screenshot(board)).differenceFrom(screen)).to.equal(0);
    });
  }

  it("has what tags in a text show now, and those read the board's names", async () => {
    const { board, A, T } = await boardOf(`${points({ A: [3, 0] })}
      <geo-text name="T">At <shapley-output formula="A.x"></shapley-output></geo-text>
      <geo-text y="5"><shapley-math>x^{\\value{A.x}}</shapley-math></geo-text>`);
    expect([T.result.text, ...namesIn(board)]).to.deep.equal(['At 3', 'x³']);
    A.x = 4;
    await drawn();
    expect(namesIn(board)).to.deep.equal(['x⁴']);
    const live = T.firstElementChild.shadowRoot.querySelector('[aria-live]');
    await new Promise((spoke) => {
      new MutationObserver(() => live.textContent && spoke()).observe(live, { childList: true });
    });
    expect(board.toSVG()).to.include('>At 4</text>');
  });

  it('is in the same place when the page scales the board', async () => {
    const { board } = await boardOf(
      `<geo-text font-size="24"><math>${HALF_SQUARE}</math></geo-text>`,
    );
    const screen = await screenshot(board);
    board.style.scale = '0.5';
    expect(strayInk(await Picture.of(board.toSVG(), 'white'), screen)).to.be.below(0.03);
  });
});
