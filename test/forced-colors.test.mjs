// Each picture is painted in the very colour that the system then forces on the page behind it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostsDrawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite();

const board = (inner) => `<geometry-board style="width: 150px">${inner}</geometry-board>`;
const chart = (inner) => `<chart-svg width="150">${inner}</chart-svg>`;
const canvas = (inner) => `<art-canvas width="150">${inner}</art-canvas>`;
const scene = (inner) => `<gl-scene style="width: 150px; height: 150px">${inner}</gl-scene>`;

const picturesIn = (color) => ({
  button: `<shapley-shape as="button" label="Go" fill="${color}" stroke="${color}"></shapley-shape>`,
  'filled glyph': `<shapley-glyph shape="heart" width="40" fill="${color}"></shapley-glyph>`,
  'stroked glyph': `<shapley-glyph shape="star" width="40" fill="none" stroke="${color}"></shapley-glyph>`,
  pattern: '<shape-pattern width="150"></shape-pattern>',
  line: board(`<geo-line start="(0, 0)" end="(1, 0)" color="${color}"></geo-line>`),
  polygon: board(`<geo-polygon vertices="(0, 0) (5, 0) (0, 5)" color="${color}"></geo-polygon>`),
  'board text': board(`<geo-text formula="'Hello'" fill="${color}"></geo-text>`),
  bar: chart(`<chart-rect x="9" y="9" width="40" height="40" fill="${color}"></chart-rect>`),
  rule: chart(`<chart-line x1="9" y1="9" x2="99" y2="9" stroke="${color}"></chart-line>`),
  'chart text': chart(`<chart-text x="9" y="50" font-size="20" fill="${color}">Hello</chart-text>`),
  sprite: canvas(`<art-rect x="70" y="70" fill="${color}"></art-rect>`),
  'canvas text': canvas(`<art-text x="70" y="70" fill="${color}">Hello</art-text>`),
  '3D text': scene(`<gl-text font-size="2" color="${color}">Hello</gl-text>`),
});

for (const [colorScheme, color, level] of [
  ['light', 'white', 255],
  ['dark', 'black', 0],
]) {
  test(`${color} pictures stand out once ${colorScheme} colours are forced`, async () => {
    const pictures = picturesIn(color);
    const page = await site.show(
      `<body style="color: ${color}; display: flex; flex-wrap: wrap; gap: 8px; align-items: start">
        ${Object.values(pictures).join('')}`,
    );
    await page.emulateMedia({ forcedColors: 'active', colorScheme });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await hostsDrawn(page);
    const lost = [];
    for (const [index, name] of Object.keys(pictures).entries()) {
      const { count } = await pixelsOf(page.locator('body > *').nth(index));
      if (count((red) => Math.abs(red - level) > 128) < 30) lost.push(name);
    }
    assert.deepEqual(lost, []);
  });
}
