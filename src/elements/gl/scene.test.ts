import * as THREE from 'three';
import {
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  nextEvent,
  Picture,
  rendered,
  screenshot,
  stage,
  takeWarnings,
} from '../../testing/index.js';
import { createRoot } from './index.js';
import {
  ASSETS,
  box,
  expectAlike,
  gl,
  middleOf,
  mountScene,
  pictureOf,
  plainPicture,
  resourcesOf,
  sceneOf,
} from './testing/scenes.js';

const onScreen = async (scene) =>
  (await screenshot(scene)).hex(scene.offsetWidth / 2, scene.offsetHeight / 2);
const canvasOf = (scene) => scene.shadowRoot.querySelector('canvas');
const cube = (material, size = 2) =>
  new THREE.Mesh(new THREE.BoxGeometry(size, size, size), material);

describe('<gl-scene>', () => {
  it('has the defaults of a three.js scene written by hand', async () => {
    const scene =
      await mountScene(`<ambient-light intensity="0.5" /><point-light position="3 3 4" intensity="40" />
      <mesh rotation="0.4 0.6 0"><box-geometry args="2 2 2" /><mesh-standard-material color="hotpink" /></mesh>`);
    const plain = await plainPicture(({ scene }) => {
      const lamp = new THREE.PointLight('white', 40);
      const mesh = cube(new THREE.MeshStandardMaterial({ color: 'hotpink' }));
      lamp.position.set(3, 3, 4);
      mesh.rotation.set(0.4, 0.6, 0);
      scene.add(new THREE.AmbientLight('white', 0.5), lamp, mesh);
    });
    expectAlike(await pictureOf(scene), plain, 0);
    const { gl, camera, size, viewport } = scene.state;
    expect(gl.getContextAttributes()).to.include({ antialias: true, alpha: true });
    expect([camera.fov, camera.near, camera.far, size.width]).to.deep.equal([75, 0.1, 1000, 64]);
    expect(viewport.height).to.be.closeTo(10 * Math.tan((37.5 * Math.PI) / 180), 1e-9);
  });

  it('takes camera options, an orthographic camera, fog and a background', async () => {
    const scene = await mountScene(
      `<fog color="white" near="3" far="9" />${box('teal')}`,
      'orthographic zoom="12" camera-position="3 3 3" background="navy" tone-mapping="reinhard" exposure="2"',
    );
    const plain = await plainPicture(({ scene, renderer }) => {
      const camera = new THREE.OrthographicCamera(-32 / 12, 32 / 12, 32 / 12, -32 / 12, 0.1, 1000);
      camera.position.set(3, 3, 3);
      camera.lookAt(0, 0, 0);
      Object.assign(renderer, { toneMapping: THREE.ReinhardToneMapping, toneMappingExposure: 2 });
      Object.assign(scene, {
        background: new THREE.Color('navy'),
        fog: new THREE.Fog('white', 3, 9),
      });
      scene.add(cube(new THREE.MeshBasicMaterial({ color: 'teal' })));
      return camera;
    });
    expectAlike(await pictureOf(scene), plain, 0);
  });

  it('gives written colours under flat, linear ones under linear, and both with legacy', async () => {
    const scene = await mountScene(box('#808080'), 'flat');
    expect(await middleOf(scene)).to.equal('#808080');
    scene.linear = true;
    expect(await middleOf(scene)).to.equal('#373737');
    scene.legacy = true;
    expect(await middleOf(scene)).to.equal('#808080');
  });

  it('follows currentColor and variables', async () => {
    const scene = await mountScene(box('var(--tint, red)'), 'flat background="currentColor"');
    scene.style.color = 'blue';
    scene.style.setProperty('--tint', 'lime');
    const picture = await pictureOf(scene);
    expect([picture.hex(32, 32), picture.hex(1, 1)]).to.deep.equal(['#00ff00', '#0000ff']);
    scene.background = null;
    expect((await pictureOf(scene)).at(1, 1)).to.deep.equal([0, 0, 0, 0]);
  });

  it('turns shadows on, to another kind, and off, as a fresh scene has them', async () => {
    const inner = `<directional-light position="4 4 4" cast-shadow shadow-map-size="64" />
      <mesh cast-shadow position-z="2"><box-geometry /></mesh>
      <mesh receive-shadow><plane-geometry args="8 8" /><mesh-lambert-material /></mesh>`;
    const scene = await mountScene(inner);
    const without = await pictureOf(scene);
    for (const kind of ['', 'basic']) {
      scene.shadows = kind;
      const picture = await pictureOf(scene);
      expect(picture.differenceFrom(without)).to.be.above(0.005);
      expectAlike(picture, await pictureOf(await mountScene(inner, `shadows="${kind}"`)), 0);
    }
    scene.shadows = false;
    expectAlike(await pictureOf(scene), without, 0);
  });

  it('takes its own camera and scene, or properties for them', async () => {
    const scene = await mountScene(box('red', 'position-x="10"'), 'flat');
    const camera = new THREE.PerspectiveCamera(30);
    camera.position.set(10, 0, 9);
    const own = Object.assign(new THREE.Scene(), { background: new THREE.Color('blue') });
    Object.assign(scene, { camera, scene: own, raycaster: { far: 3 } });
    const picture = await pictureOf(scene);
    expect([picture.hex(32, 32), picture.hex(1, 1)]).to.deep.equal(['#ff0000', '#0000ff']);
    expect([camera.fov, own.children.length, scene.state.raycaster.far]).to.deep.equal([30, 1, 3]);
    Object.assign(scene, { camera: { fov: 40, position: [0, 1, 2] }, scene: null });
    expect([scene.state.camera.fov, ...scene.state.camera.position]).to.deep.equal([40, 0, 1, 2]);
    expect(own.children).to.have.length(0);
    scene.state.set({ camera });
    expect(scene.state.get().camera).to.equal(camera);
  });

  it('draws at the pixel ratio that dpr allows, and lower while it regresses', async () => {
    const scene = await mountScene(box('red'), 'dpr="2 3" min-resolution="0.25"');
    expect(canvasOf(scene).width).to.equal(128);
    scene.state.performance.regress();
    scene.advance(0);
    expect(canvasOf(scene).width).to.equal(32);
    while (canvasOf(scene).width !== 128) await rendered();
    expect(scene.state.performance.current).to.equal(1);
  });

  it('keeps its old pixels for resize-delay', async () => {
    const scene = await mountScene(box('red'), 'resize-delay="1000s"');
    scene.style.width = '100px';
    await scene.updateComplete;
    expect(canvasOf(scene).width).to.equal(64);
    scene.remove();
    const quick = await mountScene(box('red'), 'resize-delay="1"');
    quick.style.width = '100px';
    while (canvasOf(quick).width !== 100) await rendered();
    expect(quick.state.camera.aspect).to.equal(100 / 64);
  });

  it('shows its fallback where there is no WebGL', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = () => null;
    let scene;
    const errors = await errorsFrom(
      async () => (scene = await mountScene('<p slot="fallback">A cube</p>', 'own-context')),
    ).finally(() => (HTMLCanvasElement.prototype.getContext = getContext));
    expect(errors.map(({ message }) => message).join()).to.include('WebGL 2 is not available');
    expect(scene.querySelector('p').offsetHeight).to.be.above(0);
    const working = await mountScene('<p slot="fallback">A cube</p>');
    expect(working.querySelector('p').offsetHeight).to.equal(0);
  });

  it('draws on a canvas of the page through createRoot', async () => {
    const canvas = await mount('<canvas width="60" height="40"></canvas>');
    const content = document.createRange().createContextualFragment(gl(box('red')));
    const root = createRoot(canvas, { flat: true, dpr: 2 }).render(content);
    await root.element.updateComplete;
    await rendered();
    expect([await onScreen(canvas), canvas.offsetWidth, canvas.width]).to.deep.equal([
      '#ff0000',
      60,
      120,
    ]);
    root.configure({ size: { width: 80, height: 80 }, cameraPosition: [0, 0, 50] });
    await root.element.updateComplete;
    expect([canvas.width, root.state.camera.position.z]).to.deep.equal([160, 50]);
    root.unmount();
    expect([canvas.isConnected, root.element.isConnected]).to.deep.equal([true, false]);
  });
});

describe('the shared context', () => {
  it('draws 40 scenes, each with its own size and settings', async () => {
    const block = stage();
    const blue = (index) => `#0000${(55 + index * 5).toString(16)}`;
    block.style.cssText = 'display: flex; flex-wrap: wrap';
    block.innerHTML = Array.from({ length: 40 }, (_, index) =>
      sceneOf(
        box(blue(index)),
        index % 2 ? 'flat background="lime"' : 'tone-mapping="linear" exposure="0"',
      ).replace('64px', `${40 + index}px`),
    ).join('');
    await drawn(block);
    const picture = await screenshot(block);
    for (const [index, scene] of [...block.children].entries()) {
      const { x, y, width } = scene.getBoundingClientRect();
      const expected = index % 2 ? [blue(index), '#00ff00'] : ['#000000', '#ffffff'];
      expect([picture.hex(x + width / 2, y + 32), picture.hex(x + 1, y + 1)]).to.deep.equal(
        expected,
      );
    }
    expect(new Set([...block.children].map(({ state }) => state.gl)).size).to.equal(1);
  });

  it('shows a lone scene without a copy, and keeps its picture when another comes', async () => {
    const first = await mountScene(box('red'), 'flat');
    expect(canvasOf(first)).to.equal(first.state.gl.domElement);
    const second = await mountScene(box('blue'), 'flat');
    expect([await onScreen(first), await onScreen(second)]).to.deep.equal(['#ff0000', '#0000ff']);
    first.remove();
    second.invalidate();
    await second.updateComplete;
    expect(second.shadowRoot.querySelectorAll('canvas')).to.have.length(1);
    expect(canvasOf(second)).to.equal(second.state.gl.domElement);
    await second.toBlob({ scale: 3 });
    expect([await onScreen(second), canvasOf(second).width]).to.deep.equal(['#0000ff', 64]);
  });

  it('sizes points by their own scene when a larger one shares the canvas', async () => {
    const scene = await mountScene(
      '<points><buffer-geometry points="0 0 0" /><points-material color="red" size="2" /></points>',
    );
    const alone = await screenshot(scene);
    await mount(sceneOf().replaceAll('64px', '200px'));
    scene.invalidate();
    await scene.updateComplete;
    expectAlike(await screenshot(scene), alone, 0);
  });

  it('keeps what a script sets on the renderer to that scene', async () => {
    const [first, second] = [
      await mountScene(box('red'), 'flat'),
      await mountScene(box('red'), 'flat'),
    ];
    first.state.gl.clippingPlanes.push(new THREE.Plane(new THREE.Vector3(1, 0, 0), -9));
    first.state.gl.setClearColor('blue', 1);
    expect([await middleOf(second), await middleOf(first)]).to.deep.equal(['#ff0000', '#0000ff']);
    expect((await pictureOf(second)).at(1, 1)[3]).to.equal(0);
  });

  it('gives a scene its own context when it needs one, and frees it', async () => {
    const scene = await mountScene(box('red'), 'flat');
    const shared = scene.state.gl;
    scene.renderer = { sortObjects: false };
    expect([scene.state.gl, shared.sortObjects]).to.deep.equal([shared, false]);
    scene.renderer = { antialias: false };
    const own = scene.state.gl;
    scene.renderer = { antialias: false };
    expect(scene.state.gl).to.equal(own);
    expect(own.getContextAttributes().antialias).to.equal(false);
    await scene.updateComplete;
    expect(await onScreen(scene)).to.equal('#ff0000');

    let made;
    scene.renderer = (canvas) => (made = new THREE.WebGLRenderer({ canvas }));
    await scene.updateComplete;
    expect([await onScreen(scene), scene.state.gl, own.getContext().isContextLost()]).to.deep.equal(
      ['#ff0000', made, true],
    );

    const lent = (scene.renderer = new THREE.WebGLRenderer());
    await scene.updateComplete;
    expect(await onScreen(scene)).to.equal('#ff0000');
    scene.remove();
    await rendered();
    expect(lent.getContext().isContextLost()).to.equal(false);
  });

  it('brings the same pixels back after a lost context', async () => {
    const boxes = `<repeat count="5">${box('red', 'position="index - 2, 0, 0"', 0.8)}</repeat>`;
    const lit =
      '<environment /><mesh><sphere-geometry args="2" /><mesh-standard-material /></mesh>';
    const textured = `<mesh><box-geometry args="3 3 3" /><mesh-basic-material><texture src="${ASSETS}/tiles.png" /></mesh-basic-material></mesh>`;
    const scenes = [
      await mountScene(boxes, 'background="navy"'),
      await mountScene(textured),
      await mountScene(lit),
    ];
    const before = [];
    for (const scene of scenes) before.push(await screenshot(scene));
    const { gl } = scenes[0].state;
    const { log } = console;
    console.log = () => {};
    const lost = nextEvent(gl.domElement, 'webglcontextlost');
    gl.forceContextLoss();
    await lost;
    scenes[0].invalidate();
    await rendered();
    gl.forceContextRestore();
    await nextEvent(gl.domElement, 'webglcontextrestored');
    console.log = log;
    // The copies still hold the old picture, which must not pass for the new one.
    for (const scene of scenes) canvasOf(scene).getContext('2d').reset();
    await drawn();
    for (const [index, scene] of scenes.entries())
      expectAlike(await screenshot(scene), before[index], 0);
  });

  it('frees the light of a room with its last scene', async () => {
    const { gl } = (await mountScene('')).state;
    const afterOne = async () => {
      (
        await mountScene('<environment /><mesh><box-geometry /><mesh-standard-material /></mesh>')
      ).remove();
      await null;
      return resourcesOf(gl).textures;
    };
    // The first also makes tables that three.js keeps for good.
    expect(await afterOne()).to.equal(await afterOne());
  });

  it('returns every GPU resource after 50 mounts and removals', async () => {
    const markup = sceneOf(
      `<directional-light cast-shadow shadow-map-size="16" /><grid-helper /><points><sphere-geometry args="1 3 2" /></points>
      <repeat count="5">${box('red', 'cast-shadow position="index, 0, 0"', 0.5)}</repeat><mesh><plane-geometry /></mesh>
      <hud>${box('blue', '', 0.2)}</hud><model src="${ASSETS}/sprout.glb" hidden />
      <mesh><circle-geometry /><mesh-basic-material><texture src="${ASSETS}/tiles.png" /></mesh-basic-material></mesh>`,
      'shadows',
    );
    const cycle = async () => {
      const scene = await mount(markup);
      const { gl } = scene.state;
      const during = resourcesOf(gl);
      scene.remove();
      await null;
      return { during, after: resourcesOf(gl) };
    };
    const { geometries, textures } = resourcesOf((await mountScene('')).state.gl);
    // A scene that stays keeps the shaders compiled, which is all that would make this slow.
    const keeper = await mount(markup);
    const { gl } = keeper.state;
    const start = resourcesOf(gl);
    for (let round = 0; round < 50; round++) {
      const { during, after } = await cycle();
      expect(during.geometries).to.be.above(start.geometries);
      expect(after).to.deep.equal(start);
    }
    keeper.remove();
    await null;
    expect(resourcesOf(gl)).to.include({ geometries, textures });
    expect(await framesRequested()).to.equal(0);
    expect(takeWarnings()).to.deep.equal([]);
  });

  it('exports a scene that is off screen', async () => {
    const scene = (
      await mount(`<div style="margin-top: 3000px">${sceneOf(box('red'), 'flat')}</div>`)
    ).firstChild;
    expect(canvasOf(scene)).to.equal(null);
    expect((await Picture.of(await scene.toBlob({ scale: 1 }))).hex(32, 32)).to.equal('#ff0000');
  });
});
