// The package as others get it: installed outside the checkout, and used in real apps.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { serve } from '../../scripts/serve.mjs';
import { checkFirstPage } from '../support/first-page.mjs';
import { useSite } from '../support/site.mjs';
import { describeFrameworks } from './frameworks.mjs';
import {
  firstPage,
  installInto,
  pack,
  repository,
  run,
  scratchFolder,
  setUpApp,
} from './install.mjs';

const folder = scratchFolder();
const installed = join(folder, 'node_modules/shapley-elements');
const allowed = [];
const site = useSite({ folder, allowed });
const build = (name) => run(folder, 'node', 'build.mjs', name);

async function open(address) {
  const page = await site.newPage();
  await page.goto(address);
  return page;
}

before(async () => {
  await setUpApp(folder);
  await installInto(folder, await pack(folder));
});

describe('from a tarball', () => {
  it('passes publint', async () => {
    assert.deepEqual(
      (await publint({ pkgDir: installed, pack: false, level: 'warning' })).messages,
      [],
    );
  });

  for (const [name, ...command] of [
    ['with bundler resolution, in React', 'tsc'],
    ['with node16 resolution', 'tsc', '-p', 'types'],
    ['in Vue', 'vue-tsc', '-p', 'vue'],
    ['in Svelte', 'svelte-check', '--workspace', 'svelte', '--tsconfig', './tsconfig.json'],
  ]) {
    it(`has types that hold ${name}`, () =>
      assert.doesNotReject(run(folder, 'npx', '--no', '--', ...command)));
  }

  it("draws the first page through a bundler's production build", async () => {
    await build('first-page');
    await checkFirstPage(await open('/out/first-page/'));
  });

  it('brings no three.js into an app that is flat', async () => {
    await build('flat');
    const holdsThree = (app) =>
      readdirSync(join(folder, 'out', app), { recursive: true })
        .filter((file) => file.endsWith('.js'))
        .some((file) =>
          readFileSync(join(folder, 'out', app, file), 'utf8').includes('WebGLRenderer'),
        );
    assert.deepEqual(['first-page', 'flat'].map(holdsThree), [true, false]);
  });

  it('draws the first page from a CDN on another origin', async (test) => {
    const cdn = await serve({ folder: installed });
    test.after(() => cdn.close());
    allowed.push(cdn.origin);
    const script = `<script type="module" src="${cdn.origin}/dist/cdn/shapley-elements.js"></script>`;
    await checkFirstPage(await open(site.add(site.documentOf(script + firstPage))));
  });

  it('draws the first page from disk, with the classic script', async () => {
    const script =
      '<script src="node_modules/shapley-elements/dist/cdn/shapley-elements.global.js"></script>';
    writeFileSync(join(folder, 'disk.html'), site.documentOf(script + firstPage));
    const page = await open(pathToFileURL(join(folder, 'disk.html')).href);
    await checkFirstPage(page);
    assert.equal(await page.evaluate(() => window.Shapley.D.polygon(4).bounds.width), 2);
  });
});

describeFrameworks({ build, open });

describe('from a git URL', () => {
  it('builds itself, and draws the first page', async () => {
    await run(folder, 'npm', 'uninstall', '--no-save', '--no-audit', 'shapley-elements');
    await installInto(folder, await repository());
    await build('first-page');
    await checkFirstPage(await open('/out/first-page/'));
  });
});
