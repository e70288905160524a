import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dragOnBoard } from './support/first-page.mjs';
import { HOSTS } from './support/one-slider.mjs';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const site = useSite({ headers: { 'content-security-policy': POLICY } });

// The policy also refuses the page's own style attributes, so they go to a style sheet.
const rules = [];
const markup = readFileSync('demo/one-slider.html', 'utf8')
  .replace(/style="([^"]*)"/g, (_, rule) => `id="s${rules.push(rule)}"`)
  .replace('<title>', '<link rel="stylesheet" href="rules.css"><title>');
site.add(rules.map((rule, index) => `#s${index + 1} { ${rule} }`).join(''), '/demo/rules.css');

const open = () =>
  site.visit(site.add(markup), { reducedMotion: 'reduce', viewport: { width: 600, height: 1700 } });

async function pictures(page) {
  await page.getByRole('slider').blur();
  await drawn(page);
  const all = {};
  for (const tag of Object.values(HOSTS)) all[tag] = await pixelsOf(page.locator(tag));
  return all;
}

function differences(one, other) {
  let count = 0;
  for (let y = 0; y < one.height; y++)
    for (let x = 0; x < one.width; x++)
      if (one.at(x, y).some((part, index) => Math.abs(part - other.at(x, y)[index]) > 40)) count++;
  return count;
}

// Edges that are painted again can differ by a shade.
const changed = (before, after) =>
  Object.keys(before).filter((tag) => differences(before[tag], after[tag]) > 50);

test("one slider drives six families under default-src 'self' and Trusted Types", async () => {
  const page = await open();
  const before = await pictures(page);
  await page.getByRole('slider').press('ArrowRight');
  assert.deepEqual(changed(before, await pictures(page)), Object.values(HOSTS));
  await page.getByRole('slider').press('ArrowLeft');
  assert.deepEqual(changed(before, await pictures(page)), []);
});

test('a dragged point scales the prism', async () => {
  const page = await open();
  await dragOnBoard(page, [2, -6], [6, -6]);
  await drawn(page);
  const scale = await page.evaluate(() => document.querySelector('gl-mesh').object.scale.x);
  assert.ok(Math.abs(scale - 2) < 0.03, `${scale}`);
});

test('every host exports a picture under that policy', async () => {
  const page = await open();
  for (const tag of Object.values(HOSTS)) {
    const painted = await page.locator(tag).evaluate(async (host) => {
      const image = await createImageBitmap(await host.toBlob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((alpha, index) => index % 4 === 3 && alpha > 0).length;
    });
    assert.ok(painted > 1000, `${tag} painted ${painted} px`);
  }
});
