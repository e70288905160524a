// Hosts in the surroundings that real pages give them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite();

const HEBREW = 'שלום!';
const HOSTS = {
  'geometry-board': `<geo-axes x-title="t!"></geo-axes>
    <geo-point name="a" x="3" y="3" label="a"></geo-point>
    <geo-text x="-8" y="-6">two words!</geo-text>`,
  'chart-svg': `<chart-scale name="x" domain="-5 5"></chart-scale><chart-axis></chart-axis>
    <chart-text x="50" y="50">two words!</chart-text>`,
  'art-canvas': `<art-text x="50" y="50" text-anchor="start">-5 words!</art-text>
    <art-rect x="90" y="100" width="30" select selected></art-rect>`,
  'shape-pattern': '',
};

const boxed = (tag, inner) =>
  `<div style="width: 300px"><${tag} style="width: 300px">${inner}</${tag}></div>`;

function differingPixels(a, b) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  let count = 0;
  for (let y = 0; y < a.height; y++)
    for (let x = 0; x < a.width; x++) if (Math.abs(a.at(x, y)[0] - b.at(x, y)[0]) > 60) count++;
  return count;
}

for (const [tag, inner] of Object.entries(HOSTS)) {
  test(`<${tag}> looks the same in any direction of writing, and among styled prose`, async () => {
    const styles = [
      '',
      'direction: rtl',
      'writing-mode: vertical-rl',
      'white-space: pre-wrap; text-transform: uppercase; letter-spacing: 3px; text-indent: 2em',
    ];
    const page = await site.show(
      styles.map((style) => boxed(tag, inner).replace('style="', `style="${style};`)).join(''),
    );
    const pictures = [];
    for (const host of await page.locator(tag).all()) pictures.push(await pixelsOf(host));
    assert.ok(pictures[0].count((red) => red < 128) > 20);
    assert.deepEqual(
      pictures.map((other) => differingPixels(pictures[0], other)),
      [0, 0, 0, 0],
    );
  });
}

for (const [tag, textOf] of Object.entries({
  'chart-svg': (text) => `<chart-text x="50" y="50" font-size="30">${text}</chart-text>`,
  'art-canvas': (text) =>
    `<art-text x="50" y="50" font-size="30" text-anchor="start">${text}</art-text>`,
  'geometry-board': (text) => `<geo-point label="${text}"></geo-point>`,
})) {
  test(`<${tag}> runs a label the way of its first letter, also in a PNG`, async () => {
    // The second is the first as it should look, forced by an embedding.
    const page = await site.show(
      [HEBREW, `\u202b${HEBREW}\u202c`].map((text) => boxed(tag, textOf(text))).join(''),
    );
    const [ours, forced] = await page.locator(tag).all();
    assert.equal(differingPixels(await pixelsOf(ours), await pixelsOf(forced)), 0);
    const [file, forcedFile] = await page
      .locator(tag)
      .evaluateAll((hosts) =>
        Promise.all(
          hosts.map(async (host) =>
            String(new Uint8Array(await (await host.toBlob()).arrayBuffer())),
          ),
        ),
      );
    assert.ok(file === forcedFile);
  });
}

test('a grid mirrors its tiles when the page changes direction', async () => {
  const page = await site.show(
    '<shapley-grid layout="triangle-vertical" columns="1" style="width: 90px"><shapley-cell fill="black">',
  );
  const isBaseLeft = async () => (await pixelsOf(page.locator('shapley-cell'))).at(4, 15)[0] < 128;
  assert.equal(await isBaseLeft(), true);
  const outline = await page.locator('path.fill').getAttribute('d');
  await page.evaluate(() => (document.dir = 'rtl'));
  await page.locator(`path.fill:not([d="${outline}"])`).waitFor({ state: 'attached' });
  assert.equal(await isBaseLeft(), false);
});

test('pointers are right under CSS zoom on a right-to-left page', async () => {
  const page = await site.show(`<div dir="rtl" style="zoom: 1.5">
    <geometry-board style="width: 200px"><geo-point></geo-point></geometry-board>
    <art-canvas><art-rect x="150" y="75" drag></art-rect></art-canvas>
    <chart-svg><chart-circle cx="150" cy="75" r="9" tooltip="'Here'"></chart-circle></chart-svg>
  </div>`);
  async function middleOf(tag) {
    const { x, y, width, height } = await page.locator(tag).boundingBox();
    return [x + width / 2, y + height / 2];
  }
  for (const [host, node, place] of [
    ['geometry-board', 'geo-point', [4, -2]],
    ['art-canvas', 'art-rect', [190, 95]],
  ]) {
    const [x, y] = await middleOf(host);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 30, { steps: 3 });
    await page.mouse.up();
    assert.deepEqual(
      await page.locator(node).evaluate(({ x, y }) => [x, y].map(Math.round)),
      place,
    );
  }
  const [x, y] = await middleOf('chart-svg');
  await page.mouse.move(x, y);
  await drawn(page);
  const [tipX, tipY] = await middleOf('[role=tooltip]:visible');
  assert.ok(Math.abs(tipX - x) < 2 && y - tipY > 15 && y - tipY < 60, `${tipX - x}, ${tipY - y}`);
});
