// Boards from the built package, where rarer tags and gestures are fetched on first use.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, SCRIPT, useSite } from './support/site.mjs';

const site = useSite();

const POINTS = `<geo-point name="A" x="-5" label="A"></geo-point><geo-point name="B" x="5"></geo-point>
  <geo-point name="C" y="5"></geo-point>`;

/** Opens a page whose chunks of that name do not come until `release` is called. */
async function openWithout(chunk, markup) {
  const page = await site.newPage();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/chunks/${chunk}-*`, (route) => released.then(() => route.continue()));
  await page.addInitScript(() => addEventListener('shapley-ready', () => (window.isReady = true)));
  const asked = page.waitForRequest(`**/chunks/${chunk}-*`);
  await page.goto(site.add(site.documentOf(SCRIPT + markup)), { waitUntil: 'commit' });
  await asked;
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  return { page, release };
}

const stateOf = (page) =>
  page.locator('geometry-board').evaluate(({ shadowRoot }) => ({
    isReady: Boolean(window.isReady),
    marks: shadowRoot.querySelectorAll('[part]').length,
  }));

/** Drags from one place to another, in the units of a board of the default size and ranges. */
async function drag(page, ...places) {
  const box = await page.locator('geometry-board').boundingBox();
  const [from, to] = places.map(([x, y]) => [box.x + 200 + 20 * x, box.y + 200 - 20 * y]);
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to);
  await page.mouse.up();
}

test('an ordinary board fetches the scripts of an empty one, and rarer tags one more', async () => {
  const scriptsOf = async (content) => {
    const page = await site.show(`<geometry-board>${content}</geometry-board>`);
    return page.evaluate(
      () =>
        performance.getEntriesByType('resource').filter(({ name }) => /\.js$/.test(name)).length,
    );
  };
  const lines = ['line', 'segment', 'ray', 'vector', 'midpoint'].map(
    (tag) => `<geo-${tag} start="A" end="B" label="a"></geo-${tag}>`,
  );
  const ordinary = `<geo-grid></geo-grid><geo-axes></geo-axes>${POINTS}${lines.join('')}
    <geo-circle center="A" radius="distance(B, C)"></geo-circle>`;
  const rarer = `<geo-polygon vertices="A B C"></geo-polygon><geo-angle points="A B C"></geo-angle>
    <geo-function-graph fn="x"></geo-function-graph>`;
  const least = await scriptsOf('');
  assert.equal(await scriptsOf(ordinary), least);
  assert.equal(await scriptsOf(ordinary + rarer), least + 1);
});

test('the first picture waits for a rarer tag, and is then whole', async () => {
  const { page, release } = await openWithout(
    'rarer-tags',
    `<geometry-board>${POINTS}<geo-polygon vertices="A B C"></geo-polygon></geometry-board>`,
  );
  assert.deepEqual(await stateOf(page), { isReady: false, marks: 0 });
  release();
  await page.waitForFunction(() => window.isReady);
  assert.deepEqual(await stateOf(page), { isReady: true, marks: 5 });
});

test('a board that pans can do so from its first picture on', async () => {
  const { page, release } = await openWithout(
    'pan-zoom',
    `<geometry-board pan-zoom>${POINTS}</geometry-board>`,
  );
  assert.deepEqual(await stateOf(page), { isReady: false, marks: 0 });
  release();
  await page.waitForFunction(() => window.isReady);
  await drag(page, [0, -5], [2, -5]);
  assert.equal(await page.locator('geometry-board').evaluate(({ view }) => view.left), -12);
});

test('a board is drawn without a rarer tag whose script fails', async () => {
  const page = await site.newPage();
  await page.route('**/chunks/rarer-tags-*', (route) => route.fulfill({ status: 404 }));
  const markup = `<geometry-board>${POINTS}<geo-polygon vertices="A B C"></geo-polygon></geometry-board>`;
  await page.goto(site.add(site.documentOf(SCRIPT + markup)));
  await drawn(page);
  assert.equal((await stateOf(page)).marks, 4);
  assert.match(site.takeComplaints().join(), /<geo-polygon>: Its script did not load/);
});

test('a value keeps the turn of a glider that has no name and is not there yet', async () => {
  const { page, release } = await openWithout(
    'rarer-tags',
    `<geometry-board><geo-line name="l" start="0 0" end="1 0"></geo-line>
      <geo-glider on="l"></geo-glider><geo-point></geo-point></geometry-board>`,
  );
  const board = page.locator('geometry-board');
  const points = { '#1': { x: 3, y: 0, position: 3 }, '#2': { x: -1, y: 4 } };
  await board.evaluate((board, points) => {
    board.value = JSON.stringify({ version: 1, points });
  }, points);
  release();
  await drawn(page);
  assert.deepEqual(await board.evaluate(({ value }) => JSON.parse(value).points), points);
});

test("a second copy's rarer tags work on the first copy's board", async () => {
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
