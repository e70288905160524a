// What the built package shows of a mistake, where the page is written and where it is read.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, SCRIPT, useSite } from './support/site.mjs';

const PUBLIC = 'http://school.test';
const site = useSite({ allowed: [PUBLIC] });

const MISTAKES = '<geometry-board lable="A"><geo-point x="nope"></geo-point></geometry-board>';

/** Opens markup under an address that is not a loopback one. The test's own server answers. */
async function publish(html) {
  const page = await site.newPage();
  await page.route(`${PUBLIC}/**`, async (route) => {
    const response = await page.request.get(new URL(route.request().url()).pathname);
    await route.fulfill({ response });
  });
  await page.goto(PUBLIC + site.add(html));
  await drawn(page);
  return page;
}

const linesOn = (page) => page.locator('[part~=error] > div').allTextContents();

test('the public sees errors and no warnings, and the console has both', async () => {
  const lines = await linesOn(await publish(site.documentOf(SCRIPT + MISTAKES)));
  assert.deepEqual(
    lines.map((line) => line.slice(0, 20)),
    ['<geo-point x="nope">'],
  );
  assert.equal(site.takeComplaints().length, 2);
});

test('a page can ask for its warnings anywhere', async () => {
  const html = site.documentOf(SCRIPT + MISTAKES).replace('<html', '<html data-shapley-warnings');
  const lines = await linesOn(await publish(html));
  assert.deepEqual(lines.sort(), site.takeComplaints().sort());
  assert.equal(lines.length, 2);
});

test('a misspelt outer tag is warned of, though it loads no family', async () => {
  const page = await site.show('<shapely-shape>Hello</shapely-shape><my-shape></my-shape>');
  const message = '<shapely-shape>: There is no such tag. Did you mean <shapley-shape>?';
  assert.equal(await page.getByRole('alert').textContent(), message);
  assert.deepEqual(site.takeComplaints(), [message]);
});

test('the classic script in the head frees what a self-closed tag holds', async () => {
  const script = '<script src="/dist/cdn/shapley-elements.global.js"></script>';
  const page = await site.newPage();
  await page.goto(site.add(site.documentOf(`${script}<shapley-input name="n"/><p>After</p>`)));
  assert.equal(await page.locator('body > p').isVisible(), true);
});
