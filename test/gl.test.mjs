// 3D from the built package, under a strict policy.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { build } from 'esbuild';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });

const CUBE = `<gl-scene label="A turning cube">
  <gl-ambient-light intensity="0.8"></gl-ambient-light>
  <gl-directional-light position="3 4 5" intensity="2"></gl-directional-light>
  <gl-mesh rotation="0.4, time, 0">
    <gl-box-geometry args="2 2 2"></gl-box-geometry>
    <gl-mesh-standard-material color="hotpink"></gl-mesh-standard-material>
  </gl-mesh>
</gl-scene>`;

const colored = async (page) =>
  (await pixelsOf(page.locator('gl-scene'))).count(
    (...parts) => Math.max(...parts) - Math.min(...parts) > 30,
  );

test('a cube turns with no script', async () => {
  const page = await site.show(CUBE);
  assert.ok((await colored(page)) > 5000);
  await page.waitForFunction(() => document.querySelector('gl-mesh').object.rotation.y > 0.1);
  await page.close();
});

test('a slider and a board drive a prism, which the keyboard turns', async () => {
  const page = await site.show(`
    <shapley-input name="n" label="Sides" min="3" max="12" step="1" value="5"></shapley-input>
    <geometry-board name="board" label="Two points">
      <geo-point name="A" x="-2" y="-6"></geo-point><geo-point name="B" x="2" y="-6"></geo-point>
    </geometry-board>
    <gl-scene label="A prism">
      <gl-mesh rotation-x="30deg" scale="distance(board.A, board.B) / 4">
        <gl-cylinder-geometry args="1, 1, 1.5, n"></gl-cylinder-geometry>
        <gl-mesh-normal-material flat-shading></gl-mesh-normal-material>
      </gl-mesh>
      <gl-orbit-controls></gl-orbit-controls>
    </gl-scene>`);
  const before = await colored(page);
  await page.getByLabel('Sides').fill('8');
  await page.locator('[name=B]').evaluate((point) => (point.x = 6));
  await drawn(page);
  assert.deepEqual(
    await page
      .locator('gl-mesh')
      .evaluate(({ object }) => [object.scale.x, object.geometry.parameters.radialSegments]),
    [2, 8],
  );
  assert.ok(before > 1000 && (await colored(page)) > 3 * before);
  await page.getByRole('application', { name: 'A prism' }).press('ArrowLeft');
  await page.waitForFunction(
    () => Math.abs(document.querySelector('gl-scene').state.camera.position.x) > 0.3,
  );
});

test('models, textures, skies and pinned HTML load on first use, and are exported', async () => {
  const page = await site.show(`<gl-scene>
    <gl-environment src="assets/3d/dusk.hdr"></gl-environment>
    <gl-model src="assets/3d/sprout.glb"></gl-model>
    <gl-sprite position-x="-3"><gl-sprite-material><gl-texture src="assets/3d/tiles.png"></gl-texture></gl-sprite-material></gl-sprite>
    <gl-html position-x="3">Pinned</gl-html>
  </gl-scene>`);
  assert.ok((await colored(page)) > 1000);
  assert.ok(await page.getByText('Pinned').isVisible());
  assert.equal(
    await page.locator('gl-scene').evaluate(async (scene) => (await scene.toBlob()).type),
    'image/png',
  );
});

test('a removed scene is collected, also while another keeps the context', async () => {
  const page = await site.show(CUBE.repeat(2));
  await page.evaluate(async () => {
    const [first, second] = document.querySelectorAll('gl-scene');
    first.hidden = true;
    await first.updateComplete;
    await second.updateComplete;
    window.held = [second, second.querySelector('gl-mesh')].map((tag) => new WeakRef(tag));
    second.remove();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await page.requestGC();
  assert.deepEqual(await page.evaluate(() => window.held.map((tag) => !tag.deref())), [true, true]);
});

test('gl.js exports the three.js that the tags use', async () => {
  const page = await site.show(CUBE);
  const isSame = await page
    .locator('gl-mesh')
    .evaluate(async ({ object }) => object instanceof (await import('/dist/cdn/gl.js')).THREE.Mesh);
  assert.ok(isSame);
});

test('the bare entry has only the tags that it is given', async () => {
  const contents = `
    import { extend } from './dist/elements/gl/bare.js';
    import { BoxGeometry, Mesh, MeshBasicMaterial } from 'three';
    extend({ BoxGeometry, Mesh, MeshBasicMaterial });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['production'],
  });
  const page = await site.newPage();
  const markup = `<script type="module" src="${site.add(outputFiles[0].text, '/demo/app.js')}"></script>
    <gl-scene flat><gl-mesh><gl-box-geometry args="2 2 2"></gl-box-geometry><gl-mesh-basic-material color="red"></gl-mesh-basic-material></gl-mesh></gl-scene>`;
  await page.goto(site.add(site.documentOf(markup)));
  await page.locator('gl-scene').evaluate((scene) => scene.updateComplete);
  const { at, width } = await pixelsOf(page.locator('gl-scene'));
  assert.deepEqual(at(width / 2, 150), [255, 0, 0]);
  assert.equal(await page.evaluate(() => customElements.get('gl-sphere-geometry')), undefined);
});

test('the demo page is accessible', async () => {
  const page = await site.visit('/demo/3d.html', {
    bypassCSP: true,
    viewport: { width: 420, height: 700 },
  });
  await page.evaluate(
    readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );
});
