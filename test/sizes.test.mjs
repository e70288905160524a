// docs/performance.md gives the figures that this prints.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tagsByFamily } from '../scripts/generate/tags.mjs';
import { gzippedScripts, useSite } from './support/site.mjs';

const site = useSite();

/** Each family's host and its ceiling, in kB gzipped. */
const FAMILIES = {
  shape: ['div', 100],
  pattern: ['pattern-background', 110],
  canvas: ['art-canvas', 125],
  geometry: ['geometry-board', 125],
  chart: ['chart-svg', 175],
  gl: ['gl-scene', 330],
};

/** These fetch more on first use, and docs/performance.md says how much. */
const HEAVY = /^gl-(physics|body|text|rect-area-light|orbit-controls)$/;

for (const [family, [host, ceiling]] of Object.entries(FAMILIES)) {
  test(`a page with every ordinary tag of ${family} fetches at most ${ceiling} kB`, async (context) => {
    const tags = tagsByFamily
      .get(family)
      .map(({ tagName }) => tagName)
      .filter((tag) => tag !== host && !HEAVY.test(tag));
    const markup = `<${host} frameloop="never">${tags.map((tag) => `<${tag} spring></${tag}>`).join('')}</${host}>`;
    const size = (await gzippedScripts(site, markup)) / 1000;
    context.diagnostic(`${family}: ${size.toFixed(1)} kB`);

    // Many a tag needs attributes, and says so.
    for (const complaint of site.takeComplaints()) assert.match(complaint, /^<[a-z\d-]+[ >]/);
    assert.ok(size <= ceiling, `${size} kB`);
  });
}
