// Every demo page, and every HTML example in the docs, runs without a warning.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { useSite } from './support/site.mjs';

const site = useSite();

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

const undefinedTags = (page) =>
  page.evaluate(() => [...document.querySelectorAll(':not(:defined)')].map((tag) => tag.localName));

for (const file of filesIn('demo', '.html')) {
  test(`${file} runs, and fits a phone`, async () => {
    const page = await site.visit(`/${file}`, { viewport: { width: 420, height: 900 } });
    assert.deepEqual(await undefinedTags(page), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 420);
  });
}

for (const file of ['README.md', ...filesIn('docs', '.md')].filter(existsSync)) {
  const examples = readFileSync(file, 'utf8').matchAll(/^```html\r?\n(.*?)^```/gms);
  for (const [index, [, example]] of [...examples].entries()) {
    test(`example ${index + 1} of ${file} runs`, async () => {
      // Docs give the script's address as a user would have it.
      const page = await site.show(example.replace(/(?<=["'])[^"'\s]*dist\/cdn\//g, '/dist/cdn/'));
      assert.deepEqual(await undefinedTags(page), []);
    });
  }
}
