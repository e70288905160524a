// Each app is the same: a point bound both ways, a free one, a graph, and two keyed lists.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { dragOnBoard } from '../support/first-page.mjs';
import { hostsDrawn, pixelsOf } from '../support/site.mjs';

const APPS = [
  'react-18',
  'react-19',
  'react-19-development',
  'react-19-bare',
  'react-19-bare-development',
  'vue',
  'svelte',
];

const xOf = (page, name) =>
  page.evaluate(
    (name) =>
      [...document.querySelectorAll('geo-point')].find((point) => point.name === name).result.x,
    name,
  );

async function press(page, name) {
  await page.evaluate(
    (name) =>
      [...document.querySelectorAll('button')]
        .find((button) => button.textContent === name)
        .click(),
    name,
  );
  await hostsDrawn(page);
}

async function checkBinding(page) {
  await dragOnBoard(page, [2, 4], [-2, 4]);
  await page.locator('output', { hasText: /^-2$/ }).waitFor();
  await dragOnBoard(page, [-5, 4], [-8, 4]);
  await press(page, 'right');
  assert.deepEqual([await xOf(page, 'bound'), await xOf(page, 'free')], [6, -8]);
  const height = await page.evaluate(
    () => document.querySelector('geo-function-graph').result.pieces[0][0][1],
  );
  assert.equal(height, -6);
}

async function checkLists(page) {
  const middleIsRed = async () => {
    const { width, height, at } = await pixelsOf(page.locator('gl-scene'));
    const [red, , blue] = at(width / 2, height / 2);
    return red > blue;
  };
  assert.equal(await middleIsRed(), true);
  await page.evaluate(() => (window.first = document.querySelector('gl-mesh').object));
  await press(page, 'reverse');
  assert.deepEqual(
    [await xOf(page, 'A'), await xOf(page, 'C'), await middleIsRed()],
    [2, 0, false],
  );
  assert.ok(
    await page.evaluate(() => document.querySelectorAll('gl-mesh')[2].object === window.first),
  );
  await page.evaluate(() => delete window.first);
}

async function checkUnmounting(page) {
  await page.evaluate(() => {
    window.gone = [
      ...document.querySelectorAll('geometry-board, geo-point, gl-scene, gl-mesh'),
    ].map((element) => new WeakRef(element));
  });
  // A framework may hold its last tree until the next render, and the browser what was last clicked.
  for (const name of ['toggle', 'toggle', 'toggle']) await press(page, name);
  await page.locator('output').click();
  const frames = await page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 3; frame++) await new Promise((resolve) => request(resolve));
    return count;
  });
  await page.requestGC();
  const left = await page.evaluate(() =>
    window.gone.flatMap((ref) => ref.deref()?.localName ?? []),
  );
  assert.deepEqual({ frames, left }, { frames: 0, left: [] });
}

export function describeFrameworks({ build, open }) {
  for (const app of APPS) {
    async function start(file) {
      const page = await open(`/out/${app}/${file}`);
      await page.waitForFunction(() => document.title === 'Ready');
      await hostsDrawn(page);
      return page;
    }

    describe(`in ${app}`, () => {
      before(() => build(app));

      it('binds both ways, reorders keyed lists, and leaves nothing behind', async () => {
        const page = await start('index.html');
        await checkBinding(page);
        await checkLists(page);
        await checkUnmounting(page);
      });

      it('is rendered on a server, and hydrates', async () => {
        const page = await start('rendered.html');
        const source = await (await page.request.get(page.url())).text();
        assert.match(source, /<geo-point[^>]* x="-5"/);
        await checkBinding(page);
        await checkLists(page);
      });

      if (!/^react-\d+(-development)?$/.test(app)) return;

      it('gives components the scene and its frames', async () => {
        const page = await start('index.html');
        await page.waitForFunction(
          () => document.querySelector('.turning').object.rotation.y !== 0,
        );
        assert.equal(await page.locator('.turning').getAttribute('title'), 'gl-scene');
      });
    });
  }
}
