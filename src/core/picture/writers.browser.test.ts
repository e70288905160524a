import { expect, Picture, screenshot, stage } from '../../testing/index.js';
import { translationMatrix } from '../matrix.js';
import { writeCanvas } from './canvas-writer.js';
import { writeDom } from './dom-writer.js';
import { parseGradient } from './gradient.js';
import { arcOutline, rectOutline } from './outline.js';
import { ResolvedPaint } from './paint.js';
import { TextOutline } from './text-outline.js';
import { writeSvgText } from './text-writer.js';

const size = { width: 100, height: 100 };
const RGBA = {
  red: [255, 0, 0, 1],
  blue: [0, 0, 255, 1],
  yellow: [255, 255, 0, 1],
  cyan: [0, 255, 255, 1],
};
const palette = { css: (color) => color, rgba: (color) => RGBA[color] };

const square = (x, y, side, paint, more = {}) => ({
  outline: rectOutline(side, side),
  style: new ResolvedPaint(paint),
  matrix: translationMatrix(x, y),
  ...more,
});

function liveSvg() {
  const block = stage();
  block.innerHTML = '<svg width="100" height="100" style="display: block"></svg>';
  return block.firstChild;
}

const WRITERS = {
  DOM(list) {
    const svg = liveSvg();
    writeDom(svg, list, palette);
    return screenshot(svg);
  },
  text: (list) => Picture.of(writeSvgText(list, palette), 'white'),
  async canvas(list) {
    const canvas = new OffscreenCanvas(100, 100);
    writeCanvas(canvas.getContext('2d'), list, palette);
    return Picture.of(await canvas.convertToBlob(), 'white');
  },
};

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** Items, and the colours that some points must have. */
const CASES = {
  'a transform around a matrix': [
    [
      { transform: [2, 0, 0, 2, 0, 0], children: [square(30, 30, 10, { fill: 'red' })] },
      square(10, 10, 10, { fill: 'blue' }),
    ],
    [
      [52, 52, RED],
      [30, 30, WHITE],
      [10, 10, BLUE],
    ],
  ],
  'clips and a viewport': [
    [
      {
        viewport: { width: 50, height: 100 },
        clips: [square(50, 50, 40, {})],
        children: [square(50, 50, 100, { fill: 'red' })],
      },
    ],
    [
      [40, 50, RED],
      [60, 50, WHITE],
      [40, 20, WHITE],
    ],
  ],
  'a fill and a stroke that fade as one': [
    [square(50, 50, 40, { fill: 'red', stroke: 'blue', strokeWidth: 20, opacity: 0.5 })],
    [
      [50, 50, [255, 127, 127]],
      [35, 50, [127, 127, 255]],
    ],
  ],
  blending: [
    [
      {
        isIsolated: true,
        children: [
          square(40, 50, 40, { fill: 'yellow' }),
          { blendMode: 'multiply', children: [square(60, 50, 40, { fill: 'cyan' })] },
        ],
      },
    ],
    [
      [50, 50, [0, 255, 0]],
      [70, 50, [0, 255, 255]],
    ],
  ],
  copies: [
    [
      square(
        0,
        0,
        10,
        { fill: 'red' },
        {
          matrix: undefined,
          copies: [
            { x: 20, y: 20 },
            { x: 80, y: 60 },
          ],
        },
      ),
    ],
    [
      [20, 20, RED],
      [80, 60, RED],
      [2, 2, WHITE],
    ],
  ],
  'a tiling with shifted rows': [
    [
      {
        area: { width: 80, height: 100 },
        tile: { width: 40, height: 40, shift: 20 },
        content: square(30, 20, 10, { fill: 'blue' }),
      },
    ],
    [
      [30, 20, BLUE],
      [70, 20, BLUE],
      [50, 60, BLUE],
      [30, 60, WHITE],
      [90, 60, WHITE],
    ],
  ],
  'a gradient': [
    [
      square(50, 50, 100, {
        fill: parseGradient('linear-gradient(90deg, red 20%, blue 80%)', (color) => color),
      }),
    ],
    [
      [10, 50, RED],
      [90, 50, BLUE],
    ],
  ],
  'a disc with a shadow': [
    [
      square(
        30,
        30,
        0,
        { fill: 'red', shadowColor: 'blue', shadowOffset: [40, 40] },
        { outline: arcOutline(15, 0, 0, 7, false) },
      ),
    ],
    [
      [30, 30, RED],
      [70, 70, BLUE],
      [17, 17, WHITE],
    ],
  ],
};

for (const [writer, write] of Object.entries(WRITERS)) {
  describe(`the ${writer} writer`, () => {
    for (const [name, [items, points]] of Object.entries(CASES)) {
      it(`draws ${name}`, async () => {
        const picture = await write({ size, items });
        for (const [x, y, color] of points)
          color.forEach((part, at) =>
            expect(picture.at(x, y)[at], `${x}, ${y}`).to.be.closeTo(part, 2),
          );
      });
    }
  });
}

describe('SVG from a display list', () => {
  const style = {
    fontSize: 12,
    fontFamily: '"A & B"',
    fontWeight: '400',
    fontStyle: 'normal',
    lineHeight: 1,
    textAnchor: 'start',
  };
  const words = (text) => ({
    outline: new TextOutline({ ...style, text }),
    style: new ResolvedPaint({ fill: 'red' }),
  });

  it('keeps text as text', () => {
    const text = '</text><a href="x">&amp;';
    const written = writeSvgText({ size, items: [words(`${text}\0`)] }, palette, { label: text });
    const file = new DOMParser().parseFromString(written, 'image/svg+xml');
    expect(
      [...file.querySelectorAll('title, text, a, parsererror')].map((one) => one.textContent),
    ).to.deep.equal([text, text]);
  });

  it('changes only what differs from the last list', () => {
    const svg = liveSvg();
    const kept = { id: 'kept', children: [square(10, 10, 5, { fill: 'red' })] };
    writeDom(svg, { size, items: [kept, words('one'), square(0, 0, 1, {})] }, palette);
    const observer = new MutationObserver(() => {});
    observer.observe(svg, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    writeDom(svg, { size, items: [kept, words('two')] }, palette);
    expect(observer.takeRecords().map(({ type }) => type)).to.deep.equal([
      'characterData',
      'childList',
    ]);
    expect(svg.textContent).to.equal('two');
  });
});
