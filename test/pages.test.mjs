// Every demo page runs without a warning.
import assert from 'node:assert/strict';

import { test } from 'node:test';
import axe from 'axe-core';
import { demoPages } from './support/files.mjs';
import { drawn, undefinedTags, useSite } from './support/site.mjs';

const site = useSite();

const REFERENCE_SAMPLES = ['index', 'shapley-shape'].map(
  (name) => `dist/site/reference/${name}.html`,
);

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
