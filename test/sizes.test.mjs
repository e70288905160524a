import assert from 'node:assert/strict';
import { test } from 'node:test';
import { aloneOf } from './support/one-slider.mjs';
import { gzippedScripts, useSite } from './support/site.mjs';

const site = useSite();

/** In kB, gzipped. docs/performance.md has the figures, and the goals. */
const CEILINGS = { shape: 41, pattern: 45, geometry: 44, canvas: 39, chart: 70, gl: 230 };

/** Motion and orbit controls are fetched on first use, and are no part of a plain page. */
const plain = (markup) =>
  markup.replace(
    /\sspring\b|\supdate-duration="\d+"|<\/?(gl-orbit-controls)>|<\/?geo-text[^>]*>/g,
    '',
  );

for (const [family, ceiling] of Object.entries(CEILINGS)) {
  test(`a page of the ${family} family fetches at most ${ceiling} kB`, async (context) => {
    const size = (await gzippedScripts(site, plain(aloneOf(family)))) / 1000;
    context.diagnostic(`${family}: ${size.toFixed(1)} kB`);
    assert.ok(size <= ceiling, `${size} kB`);
  });
}
