// Every demo page, and every HTML example in the docs, runs without a warning.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import axe from 'axe-core';
import { demoPages, docPages } from './support/files.mjs';
import { drawn, useSite } from './support/site.mjs';

const site = useSite();

const REFERENCE_SAMPLES = ['index', 'shapley-shape'].map(
  (name) => `dist/site/reference/${name}.html`,
);

const undefinedTags = (page) =>
  page.evaluate(() => [...document.querySelectorAll(':not(:defined)')].map((tag) => tag.localName));

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() =>
    window.axe.run({ iframes: false, resultTypes: ['violations'] }),
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

for (const file of [...demoPages, ...REFERENCE_SAMPLES]) {
  test(`${file} runs, fits a phone, and passes axe in light and dark`, async () => {
    const page = await site.visit(`/${file}`, { viewport: { width: 420, height: 900 } });
    await page.waitForLoadState('networkidle');
    assert.deepEqual(await undefinedTags(page), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 420);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await drawn(page);
      assert.deepEqual(await violations(page), [], colorScheme);
    }
  });
}

for (const file of docPages) {
  const text = readFileSync(file, 'utf8');

  test(`the links of ${file} lead somewhere`, () => {
    const paths = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
    assert.deepEqual(
      paths.filter((path) => !existsSync(join(dirname(file), path))),
      [],
    );
  });

  for (const [index, [, example]] of [...text.matchAll(/^```html\r?\n(.*?)^```/gms)].entries()) {
    test(`example ${index + 1} of ${file} runs`, async () => {
      // Docs give the script's address as a user would have it.
      const page = await site.show(example.replace(/(?<=["'])[^"'\s]*dist\/cdn\//g, '/dist/cdn/'));
      assert.deepEqual(await undefinedTags(page), []);
    });
  }
}
