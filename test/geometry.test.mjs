// Boards from the built package.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examplesIn } from './support/files.mjs';
import { drawn, useSite } from './support/site.mjs';

const site = useSite();

const POINTS = `<geo-point name="A" x="-5" label="A"></geo-point><geo-point name="B" x="5"></geo-point>
  <geo-point name="C" y="5"></geo-point>`;

/** Drags from one place to another, in the units of a board of the default size and ranges. */
async function drag(page, ...places) {
  const box = await page.locator('geometry-board').boundingBox();
  const [from, to] = places.map(([x, y]) => [box.x + 200 + 20 * x, box.y + 200 - 20 * y]);
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to);
  await page.mouse.up();
}

test('the first example of the docs fetches no more than an empty board', async () => {
  const scriptsOf = async (markup) => {
    const page = await site.show(markup);
    await page.waitForLoadState('networkidle');
    return page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => name.endsWith('.js'))
        .sort(),
    );
  };
  const around = (board) => `<shapley-input></shapley-input>${board}`;
  const [example] = examplesIn('docs/geometry.md', 'html');
  assert.deepEqual(
    await scriptsOf(around(example)),
    await scriptsOf(around('<geometry-board></geometry-board>')),
  );
});

test('a value that is set before the script has arrived reaches points that have no name', async () => {
  const points = { '#1': { x: 3, y: 0, position: 3 }, '#2': { x: -1, y: 4 } };
  const page = await site.show(`<geometry-board><geo-line name="l" start="0 0" end="1 0"></geo-line>
      <geo-glider on="l"></geo-glider><geo-point></geo-point></geometry-board>
    <script>document.querySelector('geometry-board').value = '${JSON.stringify({ version: 1, points })}'</script>`);
  const value = await page.locator('geometry-board').evaluate(({ value }) => value);
  assert.deepEqual(JSON.parse(value).points, points);
});

test('a board goes on working beside a second copy of the library', async () => {
  const page = await site.show(`<geometry-board>${POINTS}
    <geo-circle name="c" center="0 0" radius="8"></geo-circle></geometry-board>`);
  await page.addScriptTag({ url: '/dist/cdn/shapley-elements.global.js' });
  const board = page.locator('geometry-board');
  await board.evaluate((board) =>
    board.insertAdjacentHTML(
      'beforeend',
      `<geo-glider name="G" on="c"></geo-glider><geo-midpoint name="M" start="G" end="A"></geo-midpoint>
        <geo-locus of="M" glider="G"></geo-locus>`,
    ),
  );
  await drawn(page);
  await drag(page, [8, 0], [0, -8]);
  const [glider, locus] = await board.evaluate((board) =>
    ['geo-glider', 'geo-locus'].map((tag) => board.querySelector(tag).result),
  );
  assert.ok(Math.hypot(glider.x, glider.y + 8) < 1e-6, 'the glider drags');
  const xs = locus.pieces.flat().map(([x]) => x);
  assert.deepEqual(
    [Math.min(...xs), Math.max(...xs)].map((x) => x.toFixed(1)),
    ['-6.5', '1.5'],
  );
});
