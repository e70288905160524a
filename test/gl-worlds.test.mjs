// Mirrors, effects, physics and VR from the built package, and what 3D needs of a security policy.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Document, NodeIO } from '@gltf-transform/core';
import { drawn, pixelsOf, SCRIPT, useSite } from './support/site.mjs';

const site = useSite();

const STRICT = "default-src 'self'";
const WASM = "script-src 'self' 'wasm-unsafe-eval'";

/** Opens markup under a policy, and notes the scripts that it fetches. */
async function show(markup, sources = [], { script = SCRIPT, prepare } = {}) {
  const page = await site.newPage();
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await prepare?.(page);
  const policy = `<meta http-equiv="content-security-policy" content="${[STRICT, ...sources].join('; ')}">`;
  await page.goto(site.add(site.documentOf(policy + script + markup)));
  if (script === SCRIPT) await drawn(page);
  else await page.locator('gl-scene').evaluate((scene) => scene.updateComplete);
  return Object.assign(page, { fetched });
}

const box = (color, attributes = '') =>
  `<gl-mesh ${attributes}><gl-box-geometry></gl-box-geometry><gl-mesh-basic-material color="${color}"></gl-mesh-basic-material></gl-mesh>`;

const reds = async (page) =>
  (await pixelsOf(page.locator('gl-scene'))).count((r, g, b) => r > 150 && g < 80 && b < 80);

const DROP = `<gl-scene flat frameloop="never"><gl-physics>
  <gl-body position-y="3">${box('red')}</gl-body>
  <gl-body type="fixed" collider="plane" rotation-x="-90deg"></gl-body>
</gl-physics></gl-scene>`;

const heightAfterFall = (page) =>
  page.locator('gl-scene').evaluate((scene) => {
    scene.advance(5);
    return scene.querySelector('gl-body').object.position.y;
  });

test('mirrors and effects load on first use under a strict policy, and physics does not', async () => {
  const page = await show(`<gl-scene flat>
    <gl-mesh position-x="-2"><gl-plane-geometry></gl-plane-geometry><gl-mesh-basic-material env-map="around"></gl-mesh-basic-material></gl-mesh>
    <gl-cube-camera name="around" resolution="16" layers="1" frames="1"></gl-cube-camera>
    <gl-reflector name="glass" position-x="2" reflect-layers="1"></gl-reflector>
    ${box('red', 'layers="1" position-z="8" scale="40 40 1"')}
    <gl-effects>
      <gl-bloom-pass></gl-bloom-pass><gl-outline-pass selection="glass"></gl-outline-pass>
      <gl-glitch-pass strength="0"></gl-glitch-pass><gl-antialias-pass></gl-antialias-pass>
    </gl-effects>
  </gl-scene>`);
  const { at, width } = await pixelsOf(page.locator('gl-scene'));
  for (const side of [-78, 78]) assert.deepEqual(at(width / 2 + side, 150), [255, 0, 0]);
  assert.ok(!page.fetched.some((url) => /rapier|headset/.test(url)));
});

test("physics needs 'wasm-unsafe-eval' alone, and without it says so and still draws", async () => {
  assert.ok(Math.abs((await heightAfterFall(await show(DROP, [WASM]))) - 0.5) < 0.01);
  assert.deepEqual(site.takeComplaints(), []);
  const refused = await show(DROP);
  assert.equal(await heightAfterFall(refused), 3);
  assert.ok(!refused.fetched.some((url) => /rapier/.test(url)));
  assert.ok((await reds(refused)) > 500);
  assert.match(site.takeComplaints().join(), /<gl-physics.*add 'wasm-unsafe-eval' to script-src/);
});

test('a removed scene is collected, with its bodies, mirrors and passes', async () => {
  const extras = `<gl-cube-camera resolution="16"></gl-cube-camera><gl-reflector></gl-reflector>
    <gl-effects><gl-glitch-pass></gl-glitch-pass></gl-effects></gl-scene>`;
  const page = await show(DROP.replace('</gl-scene>', extras), [WASM]);
  await heightAfterFall(page);
  await page.evaluate(async () => {
    window.held = [...document.querySelectorAll('gl-scene, gl-body')].map(
      (tag) => new WeakRef(tag),
    );
    document.querySelector('gl-scene').remove();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await page.requestGC();
  assert.equal(await page.evaluate(() => window.held.filter((tag) => tag.deref()).length), 0);
});

test('the classic script has no physics engine, and says what to use', async () => {
  const path = '/dist/cdn/shapley-elements.global.js';
  assert.ok(!readFileSync(`.${path}`, 'utf8').includes('rawrigidbodyset'));
  const page = await show(DROP, [WASM], { script: `<script src="${path}"></script>` });
  assert.equal(await heightAfterFall(page), 3);
  assert.match(site.takeComplaints().join(), /<gl-physics.*Use the module script/);
});

async function texturedModel() {
  const model = new Document();
  const buffer = model.createBuffer();
  const numbers = (type, ...list) =>
    model.createAccessor().setType(type).setArray(new Float32Array(list)).setBuffer(buffer);
  const image = model
    .createTexture()
    .setMimeType('image/png')
    .setImage(readFileSync('demo/assets/3d/tiles.png'));
  const triangle = model
    .createPrimitive()
    .setAttribute('POSITION', numbers('VEC3', 0, 0, 0, 1, 0, 0, 0, 1, 0))
    .setAttribute('TEXCOORD_0', numbers('VEC2', 0, 0, 1, 0, 0, 1))
    .setMaterial(model.createMaterial().setBaseColorTexture(image));
  model
    .createScene()
    .addChild(model.createNode().setMesh(model.createMesh().addPrimitive(triangle)));
  return Buffer.from(await new NodeIO().writeBinary(model));
}

const DRACO = '/demo/draco';
for (const file of ['draco_wasm_wrapper.js', 'draco_decoder.wasm'])
  site.add(
    readFileSync(`node_modules/three/examples/jsm/libs/draco/gltf/${file}`),
    `${DRACO}/${file}`,
  );

const MODELS = {
  meshopt: [() => 'src="assets/3d/sprout-meshopt.glb"', [WASM]],
  Draco: [
    () => `src="assets/3d/sprout-draco.glb" draco-path="${DRACO}"`,
    [WASM, 'worker-src blob:'],
  ],
  'a texture inside a GLB': [
    async () => `src="${site.add(await texturedModel(), '/demo/textured.glb')}"`,
    ["connect-src 'self' blob:"],
  ],
};

const COMPLAINTS = {
  'script-src': /<gl-model.*add 'wasm-unsafe-eval' to script-src/,
  'worker-src': /<gl-model.*add blob: to worker-src/,
  'connect-src': /Couldn't load texture/,
};

for (const [name, [attributes, sources]] of Object.entries(MODELS)) {
  test(`${name} needs ${sources.join(' and ')}`, async () => {
    const markup = `<gl-scene frameloop="never"><gl-model ${await attributes()}></gl-model></gl-scene>`;
    const page = await show(markup, sources);
    const found = await page.locator('gl-model').evaluate(({ object }) => {
      const materials = [];
      object.traverse(({ material }) => material && materials.push(material));
      return {
        meshes: materials.length,
        textures: materials.filter(({ map }) => map?.image).length,
      };
    });
    assert.ok(found.meshes > 0 && (found.textures > 0 || !name.includes('texture')));
    assert.deepEqual(site.takeComplaints(), []);

    for (const lacking of sources) {
      const refused = await show(
        markup,
        sources.filter((source) => source !== lacking),
      );
      await refused.close();
      assert.match(site.takeComplaints().join(), COMPLAINTS[lacking.split(' ')[0]]);
    }
  });
}

test('VR is entered and left by its button, under a strict policy', async () => {
  const prepare = (page) =>
    page.addInitScript(`${readFileSync('node_modules/iwer/build/iwer.min.js', 'utf8')};
      new IWER.XRDevice(IWER.metaQuest3).installRuntime({ forceInstall: true });
      for (const side of ['innerWidth', 'innerHeight']) Object.defineProperty(window, side, { value: 64 });`);
  const page = await show(
    `<gl-scene xr flat>${box('red')}<span slot="xr-enter">Step inside</span></gl-scene>`,
    [],
    { prepare },
  );
  await page.getByRole('button', { name: 'Step inside' }).click();
  await page.waitForFunction(() => document.querySelector('gl-scene').state.time > 0);
  await page.getByRole('button', { name: 'Exit VR' }).press('Enter');
  await page.getByRole('button', { name: 'Step inside' }).waitFor();
  await drawn(page);
  assert.ok((await reds(page)) > 1000);
});

test('the demo’s wall stands, falls to a click, and is built again', async () => {
  const page = await site.visit('/demo/3d-worlds.html', { viewport: { width: 420, height: 400 } });
  const scene = page.locator('gl-scene:has(#wall)');
  await scene.evaluate((scene) => (scene.frameloop = 'never'));
  const displacedAfter = (seconds) =>
    scene.evaluate((scene, seconds) => {
      scene.advance(scene.state.time + seconds);
      const cubes = scene.querySelector('#wall gl-repeat').object.children;
      return cubes.filter(({ position }) => Math.abs(position.z) > 0.3).length;
    }, seconds);
  await scene.scrollIntoViewIfNeeded();
  assert.equal(await displacedAfter(5), 0);
  await scene.click();
  assert.ok((await displacedAfter(5)) >= 3);
  await page.getByRole('button', { name: 'Build it again' }).click();
  assert.equal(await displacedAfter(5), 0);
});
