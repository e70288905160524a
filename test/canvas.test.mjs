// Canvas scenes from the built package, under a strict policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });
const isRed = (red, green) => red > 200 && green < 60;

test('a slider drives a ring of stars, with no script', async () => {
  const page = await site.show(`
    <shapley-input name="n" label="Sides" min="3" max="12" step="1" value="5"></shapley-input>
    <art-canvas label="A ring of stars" width="200" height="200"><art-repeat count="n">
      <art-shape shape="star" width="30" fill="red" x="100 + 70 cos(2pi * index / n)" y="100 + 70 sin(2pi * index / n)"></art-shape>
    </art-repeat></art-canvas>`);
  const inked = async () => (await pixelsOf(page.locator('art-canvas'))).count(isRed);
  const five = await inked();
  await page.getByLabel('Sides').fill('10');
  assert.equal(Math.round((10 * (await inked())) / five), 20);
});

test('every kind of node is drawn, edited and exported', async () => {
  const page = await site.show(`<art-canvas width="300" height="200">
    <art-image src="/demo/assets/canvas/dunes.svg" x="240" y="40" width="120"></art-image>
    <art-text x="240" y="150">Hello</art-text><art-hexagon x="150" y="170" radius="20"></art-hexagon>
    <art-rect x="50" y="80" width="40" fill="red" drag select></art-rect></art-canvas>`);
  const canvas = page.locator('art-canvas');
  await canvas.dragTo(canvas, {
    sourcePosition: { x: 50, y: 80 },
    targetPosition: { x: 100, y: 90 },
  });
  assert.ok(isRed(...(await pixelsOf(canvas)).at(100, 90)));
  assert.ok(await page.getByRole('button', { name: 'Rotate' }).isVisible());
  const [svg, bytes] = await canvas.evaluate(async (element) => [
    element.toSVG(),
    [...new Uint8Array(await (await element.toBlob()).arrayBuffer())],
  ]);
  assert.match(svg, /<image [^>]*href="data:image\/png.*>Hello</);
  const { data } = PNG.sync.read(Buffer.from(bytes));
  assert.equal(data[(40 * 300 + 240) * 4 + 3], 255);
});

test('it is sharp at each pixel ratio, also when that changes', async () => {
  const page = await site.show(
    '<art-canvas width="100" height="100"><art-rect x="20.25" y="20.25" width="10.5" fill="red"></art-rect></art-canvas>',
    { deviceScaleFactor: 2 },
  );
  assert.equal(
    (await pixelsOf(page.locator('art-canvas'))).count((_, green) => green < 255),
    21 * 21,
  );
  const session = await page.context().newCDPSession(page);
  const metrics = { width: 900, height: 900, deviceScaleFactor: 3, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', metrics);
  await page.locator('canvas[width="300"]').waitFor({ timeout: 20_000 });
});

test('a removed canvas and its nodes are freed, though their controller lives on', async () => {
  const page = await site.show(`<art-canvas><art-text name="t" drag>Hi</art-text>
    <art-repeat count="3"><art-arc x="time + t.x"></art-arc></art-repeat></art-canvas>`);
  await page.evaluate(async () => {
    const { createController } = await import('/dist/cdn/canvas.js');
    const canvas = document.querySelector('art-canvas');
    window.controller = createController().start(({ time }) => ({ y: time }));
    canvas.firstElementChild.controller = window.controller;
    await canvas.updateComplete;
    window.refs = [canvas, ...canvas.querySelectorAll('*')].map((node) => new WeakRef(node));
    canvas.remove();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await page.requestGC();
  assert.deepEqual(
    await page.evaluate(() => window.refs.flatMap((ref) => ref.deref()?.localName ?? [])),
    [],
  );
});

test('a loop that throws is reported, and the others go on', async () => {
  const page = await site.show('');
  const isRunning = await page.evaluate(async () => {
    const { createLoop } = await import('/dist/cdn/core.js');
    const broken = createLoop(() => ({
      onUpdate() {
        throw new Error('Broken');
      },
    }));
    await new Promise((resolve) =>
      createLoop(() => ({ onUpdate: (delta) => delta > 0 && resolve() })),
    );
    return broken.isRunning;
  });
  assert.deepEqual([isRunning, site.takeComplaints()], [false, ['Broken']]);
});

test('the poster editor adds, drags, resizes, undoes and exports', async () => {
  const page = await site.visit('/demo/poster/index.html');
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click();
  await press('Rectangle');
  const piece = page.locator('art-rect').last();
  const state = () =>
    piece.evaluate(({ x, y, scale }) => [x, y, [scale].flat()[0]].map((n) => +n.toFixed(1)));
  async function pull(locator, dx, dy) {
    await drawn(page);
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy);
    await page.mouse.up();
  }
  await pull(page.locator('#poster'), 40, -80);
  assert.deepEqual(await state(), [350, 300, 1]);
  await pull(page.getByRole('button', { name: 'Scale from the bottom right' }), 88, 56);
  assert.deepEqual(await state(), [405, 335, 1.5]);
  await press('Undo');
  assert.deepEqual(await state(), [350, 300, 1]);

  async function saved(name) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }
  const { width, height, data } = PNG.sync.read(await saved('Save PNG'));
  const at = (900 * width + 1050) * 4;
  assert.deepEqual([width, height, data.toString('hex', at, at + 3)], [1800, 2400, '3b6fe0']);
  assert.match(String(await saved('Save SVG')), />LATE SUN</);
});
