// node scripts/compare-pixels.mjs <checkout> [folder]: draws every demo page and docs example with
// this build and with that of another checkout, and fails if any pixel differs. The screenshots that
// differ are saved in the folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { demoPages, docPages, examplesIn } from '../test/support/files.mjs';
import { drawn, SCRIPT } from '../test/support/site.mjs';
import { findBrowser } from './browser/find-browser.mjs';
import { serve } from './serve.mjs';

const [checkout, folder] = process.argv.slice(2);
if (!checkout) throw new Error('Give the folder of a checkout that is built.');

const pages = Object.fromEntries(
  docPages.flatMap((file) =>
    examplesIn(file, 'html').map((example, index) => [
      `/demo/${file.replace(/\W/g, '-')}-${index + 1}.html`,
      `<!doctype html><meta charset="utf-8">${SCRIPT}${example}`,
    ]),
  ),
);
const server = await serve({ pages });
const browser = await chromium.launch(await findBrowser());

/** In the page: time stands still, and chance repeats. */
function freeze() {
  let [clock, seed] = [undefined, 1];
  Object.defineProperty(globalThis, Symbol.for('shapley-elements/1/clock'), {
    get: () => clock,
    set(made) {
      clock = Object.assign(made, { manual: true });
    },
  });
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

async function screenshot(root, path) {
  const page = await browser.newPage({
    viewport: { width: 1100, height: 800 },
    reducedMotion: 'reduce',
  });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(freeze);
  await page.route('**/dist/cdn/**', (route) =>
    route.fulfill({
      path: join(root, new URL(route.request().url()).pathname),
      headers: { 'access-control-allow-origin': '*' },
    }),
  );
  await page.goto(server.origin + path);
  await drawn(page);
  // What is off screen is not drawn.
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  await page.setViewportSize({ width: 1100, height });
  await page.waitForLoadState('networkidle');
  await drawn(page);
  const png = await page.screenshot({ animations: 'disabled' });
  await page.close();
  return png;
}

function differingPixels(...pngs) {
  const [a, b] = pngs.map((png) => new Uint32Array(new Uint8Array(PNG.sync.read(png).data).buffer));
  return a.length === b.length ? a.filter((pixel, index) => pixel !== b[index]).length : Infinity;
}

const paths = [...demoPages.map((file) => `/${file}`), ...Object.keys(pages)];
let same = 0;
for (const path of paths) {
  const pngs = await Promise.all(['.', checkout].map((root) => screenshot(root, path)));
  const count = differingPixels(...pngs);
  if (count === 0) same++;
  else console.log(`${path}: ${count} pixels differ`);
  if (count === 0 || !folder) continue;
  mkdirSync(folder, { recursive: true });
  for (const [index, side] of ['ours', 'other'].entries())
    writeFileSync(join(folder, `${path.replace(/\W/g, '-').slice(1)}-${side}.png`), pngs[index]);
}
console.log(`${same} of ${paths.length} pages are the same.`);
process.exitCode = Number(same < paths.length);
await browser.close();
server.close();
