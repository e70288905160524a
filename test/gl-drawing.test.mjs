// Text, thick lines and programs from the built package, by each way of loading it.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../scripts/serve.mjs';
import { drawn, hostsDrawn, pixelsOf, SCRIPT, useSite } from './support/site.mjs';

const cdn = await serve({ headers: { 'access-control-allow-origin': '*' } });
after(() => cdn.close());
const site = useSite({
  headers: { 'content-security-policy': `default-src 'self'; script-src 'self' ${cdn.origin}` },
  allowed: [cdn.origin],
});

const TEXT = '<gl-text color="#f00" font-size="2" position-y="2">Inter ж</gl-text>';
const LINE =
  '<gl-repeat count="2"><gl-mesh-line color="#0f0" curve="8p - 4, index - 1" line-width="0.4"></gl-mesh-line></gl-repeat>';
const PROGRAM = `<gl-program tint="#00f">
  <script type="x-shader/x-fragment">uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1.); }</script>
  <gl-mesh position-y="-3"><gl-buffer-geometry>
    <gl-buffer-attribute array="-2 0 0, 2 0 0, 0 1 0"></gl-buffer-attribute>
  </gl-buffer-geometry></gl-mesh>
</gl-program>`;
const sceneOf = (inner) => `<gl-scene flat label="Drawing">${inner}</gl-scene>`;
const SCENE = sceneOf(TEXT + LINE + PROGRAM);

async function expectAllDrawn(page) {
  await page.waitForFunction(() => customElements.get('gl-scene'));
  await hostsDrawn(page);
  const { count } = await pixelsOf(page.locator('gl-scene'));
  for (const color of ['255,0,0', '0,255,0', '0,0,255'])
    assert.ok(count((...parts) => parts.join() === color) > 1000, color);
  const statuses = await page.evaluate(() => [...document.fonts].map(({ status }) => status));
  assert.deepEqual(statuses, ['loaded']);
}

async function open(markup) {
  const page = await site.newPage();
  await page.goto(site.add(site.documentOf(markup)));
  return page;
}

test('the one script tag draws them under a strict policy', async () => {
  await expectAllDrawn(await site.show(SCENE));
});

test('so does the folder on another origin', async () => {
  await expectAllDrawn(await open(SCRIPT.replace('/dist', `${cdn.origin}/dist`) + SCENE));
});

test("so does a bundler's production build, which keeps the font's licence", async () => {
  const { outputFiles } = await build({
    stdin: { contents: "import 'shapley-elements/gl';", resolveDir: '.' },
    bundle: true,
    minify: true,
    splitting: true,
    outdir: '/demo/bundle',
    write: false,
    format: 'esm',
    conditions: ['production'],
  });
  for (const { path, text } of outputFiles)
    site.add(text, `/demo/bundle/${path.split(/[\\/]/).at(-1)}`);
  assert.ok(outputFiles.some(({ text }) => text.includes('SIL OPEN FONT LICENSE')));
  await expectAllDrawn(await open(`<script type="module" src="bundle/stdin.js"></script>${SCENE}`));
});

test('so does the classic script, on a page opened from disk', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'shapley-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const script = pathToFileURL(resolve('dist/cdn/shapley-elements.global.js'));
  writeFileSync(
    join(folder, 'page.html'),
    site.documentOf(`<script src="${script}"></script>${SCENE}`),
  );
  const page = await site.newPage();
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await expectAllDrawn(page);
});

test('the classes work in Node, and the CDN folder holds the licence', async () => {
  const { MeshLineGeometry, OrbitCamera } = await import('shapley-elements/gl');
  assert.equal(
    new MeshLineGeometry([
      [0, 0],
      [1, 0],
      [1, 1],
    ]).instanceCount,
    2,
  );
  assert.equal(new OrbitCamera().view[14], -5);
  const font = readdirSync('dist/cdn/chunks').find((name) => name.startsWith('inter-'));
  assert.match(readFileSync(`dist/cdn/chunks/${font}`, 'utf8'), /SIL OPEN FONT LICENSE/);
});

test('the font is fetched only when a scene first holds text', async () => {
  const page = await site.show(sceneOf(''));
  const fonts = () => page.evaluate(() => document.fonts.size);
  for (const markup of [LINE, PROGRAM, TEXT]) {
    assert.equal(await fonts(), 0);
    await page
      .locator('gl-scene')
      .evaluate((scene, markup) => scene.insertAdjacentHTML('beforeend', markup), markup);
    await drawn(page);
  }
  assert.ok((await fonts()) > 0);
  await expectAllDrawn(page);
});

test('a texture can be named before it is declared', async () => {
  const page = await site.show(
    sceneOf(`<gl-mesh><gl-plane-geometry args="4 4"></gl-plane-geometry><gl-mesh-basic-material map="dots"></gl-mesh-basic-material></gl-mesh>
      <gl-data-texture name="dots" array="1 0 0"></gl-data-texture>`),
  );
  const { at, width } = await pixelsOf(page.locator('gl-scene'));
  assert.deepEqual(at(width / 2, 150), [255, 0, 0]);
});

test('a program serves what is inside it, also in a repeat', async () => {
  const program = `<gl-program fragment-shader="uniform sampler2D image; void main() { gl_FragColor = vec4(0., 0., texture2D(image, vec2(0.)).a, 1.); }">
    <gl-texture attach="image" src="assets/3d/tiles.png"></gl-texture>
    <gl-group><gl-mesh position-x="X"><gl-plane-geometry></gl-plane-geometry></gl-mesh></gl-group>
  </gl-program>`;

  const inner = `${program.replace('"X"', '"-2"')}<gl-repeat count="1">${program.replace('"X"', '"2"')}</gl-repeat>`;
  const page = await site.show(sceneOf(inner));
  const { count } = await pixelsOf(page.locator('gl-scene'));
  assert.ok(count((...parts) => parts.join() === '0,0,255') > 2800);
});

test("the demo's box springs when its switch is set", async () => {
  const page = await site.visit('/demo/3d-drawing.html', {
    bypassCSP: true,
    viewport: { width: 420, height: 700 },
  });
  await page.getByLabel('Spread it out').check();
  await page.waitForFunction(() => {
    const { scale, material } = document.querySelector('gl-mesh[spring]').object;
    return scale.x === 3 && material.color.getHexString() === 'ef6351';
  });
});
