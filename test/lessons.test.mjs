// The tags of a page that reacts, in the built package: loading, in any order, under a strict policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, hostsDrawn, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });
const SCRIPT = '<script type="module" src="/dist/cdn/shapley-elements.js"></script>';
const TYPESETTER = /chunks\/mathml-/;

const readingOf = async (page) => (await page.locator('math').textContent()).replace(/\s/g, '');

test('the typesetter is fetched only for TeX, and fetches nothing itself', async () => {
  const page = await site.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(
    site.add(site.documentOf(`${SCRIPT}<shapley-output formula="1"></shapley-output>`)),
  );
  await drawn(page);
  assert.ok(!requests.splice(0).some((url) => TYPESETTER.test(url)));
  await page.evaluate(() => {
    const math = document.createElement('shapley-math');
    math.textContent = String.raw`\pmb{x} \cancelto{0}{y'} \mathscr{L} \prescript{a}{b}{C}`;
    document.body.append(math);
    return math.updateComplete;
  });
  assert.equal(await page.locator('math').count(), 1);
  await page.waitForLoadState('networkidle');
  assert.deepEqual(
    requests.filter((url) => !TYPESETTER.test(url) && !/favicon/.test(url)),
    [],
  );
});

test('a typesetter that does not load is an error, and the TeX is shown as written', async () => {
  const page = await site.newPage();
  await page.route(TYPESETTER, (route) => route.abort());
  await page.goto(site.add(site.documentOf(`${SCRIPT}<shapley-math>x^2</shapley-math>`)));
  await drawn(page);
  assert.equal(await page.locator('[part=source]').textContent(), 'x^2');
  assert.match(await page.locator('[part~=error]').textContent(), /typesets TeX did not load/);
  site.takeComplaints();
});

test('TeX is followed while the parser is still adding to it', async () => {
  const page = await site.newPage();
  const script = '<script src="/dist/cdn/shapley-elements.global.js"></script>';
  await page.goto(site.add(site.documentOf(script)));
  await page.evaluate(async () => {
    document.open();
    document.write(String.raw`<!doctype html><shapley-math>\frac{1}{`);
    await document.querySelector('shapley-math').updateComplete;
    document.write('2}</shapley-math>');
    document.close();
  });
  await hostsDrawn(page);
  assert.equal(await readingOf(page), '12');
});

for (const [late, early] of [
  ['geometry', 'shapley-let'],
  ['input', 'geometry-board'],
]) {
  test(`nothing is reported while the ${late} family is still loading`, async () => {
    const page = await site.newPage();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(`**/cdn/${late}.js`, (route) => released.then(() => route.continue()));
    const markup = String.raw`${SCRIPT}
      <shapley-let name="gap(A, B)" formula="distance(A, B)"></shapley-let>
      <geometry-board name="board">
        <geo-point name="P" x="1" y="1"></geo-point>
        <geo-function-graph fn="g(x)"></geo-function-graph>
        <shapley-let name="g(x)" formula="x + P.y + 0 width"></shapley-let>
      </geometry-board>
      <shapley-button sets="P = (3, 4)">Go</shapley-button>
      <shapley-math>\value{gap(board.P, (0, 0))}</shapley-math>`;
    await page.goto(site.add(site.documentOf(markup)), { waitUntil: 'domcontentloaded' });
    await page.evaluate((tag) => customElements.whenDefined(tag).then(() => {}), early);
    await hostsDrawn(page);
    release();
    await drawn(page);
    await page.getByRole('button').click();
    await hostsDrawn(page);
    assert.equal(await readingOf(page), '5');
  });
}
