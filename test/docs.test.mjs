// Every example in the docs runs without a warning, and does what it is there to show.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { SCRIPT_EXAMPLES } from './support/doc-scripts.mjs';
import { docPages, examplesIn } from './support/files.mjs';
import { hostsDrawn, pixelsOf, undefinedTags, useSite } from './support/site.mjs';

const site = useSite();

const PICTURES =
  'shapley-shape, shapley-glyph, shapley-cell, shape-pattern, pattern-background, geometry-board, chart-svg, art-canvas, gl-scene';

/** How many pixels of an element change when all that it draws is taken away. */
async function paintedPixels(host) {
  const shown = await pixelsOf(host);
  await host.evaluate(({ shadowRoot }) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { visibility: hidden !important }');
    shadowRoot.adoptedStyleSheets.push(sheet);
  });
  const blank = await pixelsOf(host);
  await host.evaluate(({ shadowRoot }) => void shadowRoot.adoptedStyleSheets.pop());
  const colors = new Set();
  let count = 0;
  for (let y = 0; y < shown.height; y++) {
    for (let x = 0; x < shown.width; x++) {
      colors.add(shown.at(x, y).join());
      if (shown.at(x, y).join() !== blank.at(x, y).join()) count++;
    }
  }
  // A scene that shows only its background is blank too.
  return colors.size > 1 ? count : 0;
}

async function assertDrawn(page) {
  const hosts = await page.locator(PICTURES).all();
  for (const host of hosts) {
    const isLayer = await host.evaluate((one) => one.parentElement?.closest('pattern-background'));
    if (!isLayer)
      assert.ok(
        (await paintedPixels(host)) >= 20,
        `${await host.evaluate((one) => one.localName)} is blank`,
      );
  }
  return hosts.length;
}

test('a blank picture does not pass for an example', async () => {
  for (const markup of [
    '<art-canvas style="background: gold"></art-canvas>',
    '<gl-scene background="navy"></gl-scene>',
  ])
    await assert.rejects(assertDrawn(await site.show(markup)), /is blank/);
});

for (const file of docPages) {
  test(`the links of ${file} lead somewhere`, () => {
    const links = readFileSync(file, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g);
    const paths = [...links].map(([, path]) => path);
    assert.deepEqual(
      paths.filter((path) => !existsSync(join(dirname(file), path))),
      [],
    );
  });

  for (const [index, example] of examplesIn(file, 'html').entries()) {
    test(`example ${index + 1} of ${file} draws`, async () => {
      const page = await site.show(example);
      await page.waitForLoadState('networkidle');
      await hostsDrawn(page);
      assert.deepEqual(await undefinedTags(page), []);
      const count = await assertDrawn(page);
      const prose = page.locator('shapley-math math, shapley-output [part=value]');
      const hasProse = (await prose.allTextContents()).some((text) => /\w/.test(text));
      // Some examples are only the lines that load the library, or a loop on a canvas of the page's own.
      assert.ok(
        count > 0 || hasProse || !/<(shap|pattern-|geo|chart-|art-|gl-)/.test(example),
        'it has no picture',
      );
    });
  }

  for (const [index, example] of examplesIn(file, 'js').entries()) {
    test(`script ${index + 1} of ${file} runs`, async () => {
      const setting = SCRIPT_EXAMPLES[file]?.[index];
      assert.ok(setting, 'Add its page and its check to test/support/doc-scripts.mjs.');
      const { markup = '', before = '', result, expected } = setting;
      const contents = `${before};\n${example}\nwindow.result = await (${result})();`;
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: '.' },
        bundle: true,
        format: 'esm',
        conditions: ['production'],
        external: ['@dimforge/rapier3d-compat'],
        write: false,
      });
      const page = await site.newPage();
      await page.goto(site.add(site.documentOf(markup)));
      const source = site.add(outputFiles[0].text, `/demo/script-${index}.js`);
      const outcome = await page.evaluate(
        (source) =>
          import(source).then(
            () => window.result,
            (error) => `// ${error.name}: ${error.message}`,
          ),
        source,
      );
      // An example of an error gives it as its last line.
      assert.deepEqual(outcome, expected ?? example.trim().split('\n').at(-1));
    });
  }
}
