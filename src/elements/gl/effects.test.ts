import { DotScreenPass } from 'three/addons/postprocessing/DotScreenPass.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { Pass } from 'three/addons/postprocessing/Pass.js';
import { SSAARenderPass } from 'three/addons/postprocessing/SSAARenderPass.js';
import { LuminosityShader } from 'three/addons/shaders/LuminosityShader.js';
import { emulateMedia, errorsFrom, expect, framesRequested, Picture } from '../../testing/index.js';
import { screenshot, seeded } from '../../testing/index.js';
import { extend } from './index.js';
import { box, expectAlike, gl, middleOf, mountScene, pictureOf } from './testing/scenes.js';
import { resourcesOf, SIZE } from './testing/scenes.js';

class BrokenPass extends Pass {
  render() {
    throw new Error('no film');
  }
}
extend({ BrokenPass, DotScreenPass, OutputPass, SSAARenderPass });

const shader = (body, attributes = '', head = '') =>
  `<shader-pass ${attributes} fragment-shader="uniform sampler2D tDiffuse; varying vec2 vUv; ${head}
    void main() { vec4 c = texture2D(tDiffuse, vUv); gl_FragColor = ${body}; }" />`;
const COPY = shader('c');
const INVERT = shader('vec4(1. - c.rgb, 1.)');
const SQUARE = 'orthographic zoom="10" flat';
const withPasses = (passes, inner = box('red', 'name="a"'), attributes = SQUARE) =>
  mountScene(`${inner}<effects>${passes}</effects>`, attributes);

describe('<gl-effects>', () => {
  for (const attributes of [
    '',
    'background="#369"',
    'tone-mapping="agx" exposure="2"',
    'linear flat',
  ]) {
    it(`keeps the colours through a pass that changes nothing ${attributes}`, async () => {
      const [inner, all] = [box('#c83'), `orthographic zoom="10" ${attributes}`];
      const plain = await pictureOf(await mountScene(inner, all));
      expectAlike(await pictureOf(await withPasses(COPY, inner, all)), plain, 0);
    });
  }

  it('gives the plain picture back, and all that it took, when it is removed', async () => {
    const scene = await mountScene(box('white', 'name="a" rotation="1 1 0"'), 'background="navy"');
    const [plain, { textures }] = [await pictureOf(scene), resourcesOf(scene.state.gl)];
    const passes = '<bloom-pass /><outline-pass selection="a" /><glitch-pass /><antialias-pass />';
    scene.insertAdjacentHTML('beforeend', gl(`<effects>${passes}${INVERT}</effects>`));
    expect((await pictureOf(scene)).differenceFrom(plain, 2)).to.be.above(0.9);
    scene.lastElementChild.remove();
    expect((await pictureOf(scene)).differenceFrom(plain, 0)).to.equal(0);
    expect(resourcesOf(scene.state.gl).textures).to.be.at.most(textures);
    expect(await framesRequested()).to.equal(0);
  });

  it('follows resizes and exports, beside a larger scene', async () => {
    const size = shader('vec4(resolution / 255., 0., 1.)', '', 'uniform vec2 resolution;');
    const scene = await withPasses(size);
    (await mountScene(box('blue'))).style.width = '200px';
    expect((await screenshot(scene)).hex(60, 2)).to.equal('#404000');
    scene.style.width = '96px';
    await scene.updateComplete;
    expect((await screenshot(scene)).hex(92, 2)).to.equal('#604000');
    expect((await Picture.of(await scene.toBlob({ scale: 2 }))).hex(190, 2)).to.equal('#c08000');
  });

  it('runs passes in the order of the page, under a HUD, and rests', async () => {
    const inner = box('red') + `<hud>${box('white', 'position="2 2 0"', 1)}</hud>`;
    const scene = await withPasses(shader('c.brga') + shader('vec4(c.r, 0., c.g, 1.)'), inner);
    const effects = scene.lastElementChild;
    expect(await middleOf(scene)).to.equal('#0000ff');
    expect((await pictureOf(scene)).hex(52, 12)).to.equal('#ffffff');
    effects.append(effects.firstElementChild);
    expect(await middleOf(scene)).to.equal('#00ff00');
    effects.lastElementChild.enabled = false;
    expect(await middleOf(scene)).to.equal('#ff0000');
    expect(await framesRequested()).to.equal(0);
  });

  it('takes any pass through extend, and gives it the scene and the camera', async () => {
    const dotted = await pictureOf(
      await withPasses('<dot-screen-pass uniforms-scale-value="4" />', box('gray')),
    );
    expect(dotted.count((r, g, b, a) => a > 0 && r > 250)).to.be.within(40, 360);
    const scene = await withPasses(
      '<ssaa-render-pass sample-level="1" /><output-pass />',
      box('#c83'),
    );
    expect(await middleOf(scene)).to.equal('#cc8833');
  });

  it('reports a pass that throws or is astray, and draws without it', async () => {
    let scene;
    const errors = await errorsFrom(async () => {
      scene = await withPasses(`<broken-pass />${INVERT}`, box('red') + '<bloom-pass />');
    });
    expect(errors.map(({ message }) => message).join())
      .to.contain('no film')
      .and.contain('Put it inside <gl-effects>');
    expect(await middleOf(scene)).to.equal('#00ffff');
  });

  it('ends as a fresh scene would, after passes come, go and move at random', async () => {
    const { pick } = seeded(8);
    const kinds = [
      INVERT,
      shader('c.gbra'),
      '<bloom-pass threshold="0" />',
      '<outline-pass selection="a" />',
      '<glitch-pass interval="0" rate="0" />',
    ];
    const scene = await withPasses('');
    const effects = scene.lastElementChild;
    for (let step = 0; step < 24; step++) {
      const pass = pick(effects.children);
      const add = () => effects.insertAdjacentHTML('beforeend', gl(pick(kinds)));
      pick([
        add,
        add,
        () => pass?.remove(),
        () => pass && effects.prepend(pass),
        () => pass?.toggleAttribute('hidden'),
      ])();
      if (step % 3 === 0) await scene.updateComplete;
    }
    const fresh = await mountScene(scene.innerHTML, SQUARE);
    expectAlike(await pictureOf(scene), await pictureOf(fresh), 0);
  });
});

describe('the passes', () => {
  it('bloom spreads what is above the threshold, also over the page', async () => {
    const scene = await withPasses('<bloom-pass strength="1" />', box('white'));
    const besideIt = async () => (await pictureOf(scene, 'black')).at(SIZE / 2 + 13, SIZE / 2)[0];
    expect(await besideIt()).to.be.above(40);
    scene.querySelector('gl-bloom-pass').threshold = 1.5;
    expect(await besideIt()).to.equal(0);
  });

  it('an outline has its width and colour, around one of several batched meshes', async () => {
    const others =
      '<repeat count="5">' + box('red', 'position="index - 2, -2.6, 0" scale="0.2"') + '</repeat>';
    const scene = await withPasses(
      '<outline-pass selection="a" width="4" color="#036" />',
      box('red', 'name="a"') + others,
    );
    const row = async (y) => {
      const picture = await pictureOf(scene, 'white');
      return Array.from({ length: SIZE }, (_, x) => picture.hex(x, y));
    };
    const count = (colors, color) => colors.filter((other) => other === color).length;
    const middle = await row(SIZE / 2);
    expect([count(middle, '#003366'), count(middle, '#ff0000')]).to.deep.equal([8, 20]);
    expect(count(await row(58), '#003366')).to.equal(0);
    const pass = scene.querySelector('gl-outline-pass');
    pass.selection = scene.querySelector('gl-repeat gl-mesh');
    expect(count(await row(SIZE / 2), '#003366')).to.equal(0);
    expect(count(await row(58), '#003366')).to.be.above(20);
    const [error] = await errorsFrom(() => (pass.selection = 'b'));
    expect(error.message).to.contain('Unknown name "b"');
    expect(
      await errorsFrom(() => Object.assign(pass, { selection: 'a', width: 32 })),
    ).to.have.length(0);
    expect(await errorsFrom(() => (pass.width = 33))).to.have.length(1);
  });

  it('a glitch comes in bursts of the scene’s time, and not under reduced motion', async () => {
    const scene = await withPasses(
      '<glitch-pass interval="1s" duration="0.5s" strength="4" />',
      box('white'),
      `${SQUARE} frameloop="never"`,
    );
    const at = (time) => (scene.advance(time), pictureOf(scene));
    const calm = await at(0);
    const changed = async (time) => (await at(time)).differenceFrom(calm, 2) > 0;
    expect([await changed(0.9), await changed(1.2), await changed(1.6)]).to.deep.equal([
      false,
      true,
      false,
    ]);
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    expect(await changed(2.7)).to.equal(false);
    scene.frameloop = 'auto';
    await scene.updateComplete;
    expect(await framesRequested()).to.be.at.most(1);
  });

  it('antialiasing softens an edge that has no samples', async () => {
    const scene = await withPasses(
      COPY,
      box('white', 'rotation-z="0.3"'),
      `${SQUARE} background="black"`,
    );
    const greys = async () => (await pictureOf(scene)).count((r) => r > 20 && r < 235);
    expect(await greys()).to.be.above(20);
    scene.lastElementChild.samples = 0;
    expect(await greys()).to.equal(0);
    scene.lastElementChild.innerHTML = gl('<antialias-pass />');
    expect(await greys()).to.be.above(20);
  });

  it('a shader that does not compile is reported by its line, left out, and can be fixed', async () => {
    let scene;
    const errors = await errorsFrom(async () => (scene = await withPasses(shader('nothing'))));
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.contain('Line 2 of the fragment shader');
    expect(await middleOf(scene)).to.equal('#ff0000');
    scene.querySelector('gl-shader-pass').fragmentShader =
      'void main() { gl_FragColor = vec4(0., 0., 1., 1.); }';
    expect(await middleOf(scene)).to.equal('#0000ff');
  });

  it('a shader takes uniforms as formulas, and comes from a script or a description', async () => {
    const scene = await withPasses(
      shader(
        'vec4(tint * k, 1.)',
        'uniforms-k-value="width / 320" uniforms-tint-value="blue"',
        'uniform float k; uniform vec3 tint;',
      ),
    );
    expect(await middleOf(scene)).to.equal('#000033');
    scene.lastElementChild.innerHTML =
      '<gl-shader-pass><script type="x-shader/x-fragment">void main() { gl_FragColor = vec4(0., 1., 0., 1.); }</script></gl-shader-pass>';
    expect(await middleOf(scene)).to.equal('#00ff00');
    const pass = scene.querySelector('gl-shader-pass');
    pass.replaceChildren();
    pass.args = [LuminosityShader];
    expect(await middleOf(scene)).to.equal('#363636');
  });
});
