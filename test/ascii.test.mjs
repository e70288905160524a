import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { hostsDrawn, useSite } from './support/site.mjs';

const site = useSite();

test('the scripts and stylesheets of the CDN folder are ASCII', () => {
  const names = readdirSync('dist/cdn', { recursive: true }).filter((name) =>
    /\.(js|css)$/.test(name),
  );
  assert.ok(names.includes('shapley-elements.global.js'));
  const isAscii = (name) => readFileSync(join('dist/cdn', name)).every((byte) => byte < 128);
  assert.deepEqual(
    names.filter((name) => !isAscii(name)),
    [],
  );
});

test('the classic script works on a page from disk that names no charset', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'shapley-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'page.html');
  writeFileSync(
    file,
    `<script src="${pathToFileURL(resolve('dist/cdn/shapley-elements.global.js'))}"></script>
    <geometry-board>
      <geo-axes></geo-axes>
      <geo-text formula="round(2 * &pi;, 2)"></geo-text>
    </geometry-board>`,
  );
  const page = await site.newPage();
  await page.goto(pathToFileURL(file).href);
  await hostsDrawn(page);
  assert.notEqual(await page.evaluate(() => document.characterSet), 'UTF-8');
  const texts = await page.locator('svg text').allTextContents();
  assert.ok(texts.includes('6.28') && texts.includes('−2'), texts.join(' '));
});
