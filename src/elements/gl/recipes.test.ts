// What people commonly build with react-three-fiber, each held against plain three.js.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import {
  at,
  drawn,
  errorsFrom,
  expect,
  mouse,
  nextEvent,
  record,
  screenshot,
  seeded,
  stage,
} from '../../testing/index.js';
import { buildGraph, load } from './index.js';
import {
  ASSETS,
  box,
  expectAlike,
  middleOf,
  mountScene,
  pictureOf,
  plainPicture,
  sceneOf,
} from './testing/scenes.js';

const placed = (object, ...position) => (object.position.set(...position), object);
const standard = (geometry, color) =>
  new THREE.Mesh(geometry, new THREE.MeshStandardMaterial({ color }));

describe('recipes', () => {
  it('nests transforms under every kind of light', async () => {
    const scene =
      await mountScene(`<ambient-light intensity="0.2" /><directional-light position="4 9 4" />
      <point-light position="0 4 2" intensity="9" distance="20" decay="2" />
      <spot-light position="0 0 6" intensity="30" angle="pi / 8" penumbra="0.5" />
      <hemisphere-light color="skyblue" ground-color="sienna" intensity="0.6" />
      <group position="0 1 0" rotation="0, pi / 4, 0">
        <mesh position-x="1"><sphere-geometry args="1 16 16" /><mesh-standard-material color="teal" /></mesh>
        <object3d position-x="-1"><mesh><box-geometry /><mesh-standard-material color="hotpink" /></mesh></object3d>
      </group>`);
    const plain = await plainPicture(({ scene }) => {
      const group = placed(new THREE.Group(), 0, 1, 0).rotateY(Math.PI / 4);
      group.add(
        placed(standard(new THREE.SphereGeometry(1, 16, 16), 'teal'), 1, 0, 0),
        placed(standard(new THREE.BoxGeometry(), 'hotpink'), -1, 0, 0),
      );
      scene.add(
        group,
        new THREE.AmbientLight('white', 0.2),
        placed(new THREE.DirectionalLight(), 4, 9, 4),
        placed(new THREE.PointLight('white', 9, 20, 2), 0, 4, 2),
        placed(new THREE.SpotLight('white', 30, 0, Math.PI / 8, 0.5), 0, 0, 6),
        new THREE.HemisphereLight('skyblue', 'sienna', 0.6),
      );
    });
    expectAlike(await pictureOf(scene), plain);
  });

  it('hands over the state when it is ready, and turns a mesh by the frame', async () => {
    const block = stage();
    block.innerHTML = sceneOf(
      '<mesh><box-geometry args="2 2 2" /><mesh-normal-material /></mesh>',
      'frameloop="never"',
    );
    const { target: scene } = await nextEvent(block, 'shapley-ready');
    expect([scene.state.gl.isWebGLRenderer, scene.state.size.width]).to.deep.equal([true, 64]);
    scene.onFrame((_, delta) => (scene.firstChild.object.rotation.y += delta));
    for (const time of [0.25, 0.5]) scene.advance(time);
    const plain = await plainPicture(({ scene }) =>
      scene.add(
        new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2), new THREE.MeshNormalMaterial()).rotateY(0.5),
      ),
    );
    expectAlike(await pictureOf(scene), plain);
  });

  it('shows a stand-in until a loaded scene is given to a primitive', async () => {
    const scene = await mountScene(
      `<ambient-light intensity="3" />${box('red', 'visible="=progress < 1"')}<primitive />`,
      'flat',
    );
    expect(await middleOf(scene)).to.equal('#ffffff');
    const gltf = await load(GLTFLoader, `${ASSETS}/sprout.glb`);
    scene.lastChild.object = gltf.scene;
    expect((await pictureOf(scene)).count((r, g, b, a) => a > 0)).to.be.above(30);
    expect(Object.keys(buildGraph(gltf.scene).materials)).not.to.be.empty;
  });

  it('springs a box and its colour on a click', async () => {
    const scene = await mountScene(
      '<mesh spring="1 900 60"><box-geometry /><mesh-basic-material spring="1 900 60" color="#6246ea" /></mesh>',
      'flat',
    );
    const mesh = scene.firstChild;
    mesh.addEventListener(
      'click',
      () => ([mesh.scaleX, mesh.rotationY, mesh.lastChild.color] = [5, Math.PI, '#e45858']),
    );
    const rests = [mesh, mesh.lastChild].map(
      (element) =>
        new Promise((resolve) =>
          element.addEventListener('shapley-rest', ({ target }) => target === element && resolve()),
        ),
    );
    await mouse.click(at(scene));
    await Promise.all(rests);
    expect([(await pictureOf(scene)).hex(14, 32), mesh.object.rotation.y]).to.deep.equal([
      '#e45858',
      Math.PI,
    ]);
  });

  it('draws two scenes by hand, one over the other', async () => {
    const scene = await mountScene(
      `${box('red', '', 4)}<portal>${box('blue', 'position-z="-3"')}</portal>`,
      'flat',
    );
    const top = (scene.lastChild.to = new THREE.Scene());
    scene.onFrame(
      ({ gl, camera }) => ((gl.autoClear = false), gl.clearDepth(), gl.render(top, camera)),
      2,
    );
    scene.onFrame(({ gl, scene, camera }) => ((gl.autoClear = true), gl.render(scene, camera)), 1);
    const picture = await pictureOf(scene);
    expect([picture.hex(32, 32), picture.hex(12, 32)]).to.deep.equal(['#0000ff', '#ff0000']);
  });

  it('extrudes a Shape that a script has drawn', async () => {
    const shape = new THREE.Shape()
      .moveTo(0, 0)
      .bezierCurveTo(2, 0, 2, 2, 0, 2)
      .bezierCurveTo(-3, 1, -1, -2, 0, 0);
    const args = [shape, { depth: 1, bevelEnabled: true }];
    const scene = await mountScene('<mesh><extrude-geometry /><mesh-normal-material /></mesh>');
    scene.querySelector('gl-extrude-geometry').args = args;
    expectAlike(
      await pictureOf(scene),
      await plainPicture(({ scene }) =>
        scene.add(
          new THREE.Mesh(new THREE.ExtrudeGeometry(...args), new THREE.MeshNormalMaterial()),
        ),
      ),
    );
  });

  it('fades between textures in a shader that is given as an object', async () => {
    const scene = await mountScene('<mesh><plane-geometry args="4 4" /><shader-material /></mesh>');
    const material = scene.querySelector('gl-shader-material');
    const texel = (...bytes) =>
      Object.assign(new THREE.DataTexture(new Uint8Array(bytes)), { needsUpdate: true });
    material.args = [
      {
        vertexShader: 'void main() { gl_Position = vec4(position, 1.); }',
        fragmentShader:
          'uniform sampler2D a, b; uniform float dispFactor; void main() { gl_FragColor = mix(texture2D(a, vec2(.5)), texture2D(b, vec2(.5)), dispFactor); }',
      },
    ];
    material.props = {
      'uniforms-a-value': texel(200, 0, 0, 255),
      'uniforms-b-value': texel(0, 0, 200, 255),
    };
    material.setAttribute('uniforms-dispFactor-value', '0.25');
    expect(await middleOf(scene)).to.equal('#960032');
  });

  it("draws on demand for a camera and controls of the page's own", async () => {
    const scene = await mountScene(box('red'), 'frameloop="demand"');
    const camera = placed(new THREE.PerspectiveCamera(), 0, 0, 6);
    scene.state.set({ camera });
    const controls = new OrbitControls(scene.state.camera, scene.state.surface);
    controls.addEventListener('change', scene.state.invalidate);
    await drawn();
    const before = await screenshot(scene);
    await mouse.drag([at(scene), at(scene, 36), at(scene, 40)]);
    await mouse.move(at(scene, 50));
    await drawn();
    controls.dispose();
    expect(camera.position.x).to.be.closeTo(-6 * Math.SQRT1_2, 1e-6);
    expect((await screenshot(scene)).differenceFrom(before)).to.be.above(0.02);
  });
});

describe('bad input', () => {
  it('takes back the error of a datum that is fixed or removed, and so can tell it again', async () => {
    const repeat = (await mountScene('<repeat data="[1]"><group position-x="datum" /></repeat>'))
      .firstChild;
    const heard = record(repeat, 'shapley-error');
    for (const data of [[1, 'a'], [1], [1, 'b'], [1, 2], [1, 'c']])
      await errorsFrom(() => (repeat.data = data));
    expect(heard).to.have.length(3);
  });

  it('answers random arguments and pierced names with an object or an error of its own', async () => {
    const { pick, integer } = seeded(5);
    const join = (parts, glue) =>
      Array.from({ length: integer(1, 4) }, () => pick(parts)).join(glue);
    const VALUES = [
      '1',
      '-2',
      '0',
      '1e999',
      ' ',
      ',',
      '[',
      ']',
      '{}',
      '"a"',
      'null',
      'width',
      '0/0',
      'red',
      '=',
    ];
    const WORDS = [
      'position',
      'x',
      'material',
      'color',
      'constructor',
      'prototype',
      'user',
      'data',
      'up',
      'scale',
      'map',
      '0',
    ];
    const scene = await mountScene(`${box('red')}<group />`, 'flat');
    const messages = await errorsFrom(() => {
      for (let round = 0; round < 300; round++) {
        scene.lastChild.innerHTML =
          '<gl-mesh layers="2"><gl-sphere-geometry></gl-sphere-geometry></gl-mesh>';
        const mesh = scene.lastChild.firstChild;
        mesh.firstChild.setAttribute('args', join(VALUES, pick(['', ' ', ','])));
        mesh.setAttribute(join(WORDS, '-').replace(/^0/, 'x'), join(VALUES, ' '));
        scene.advance(0);
        expect(mesh.object.matrixWorld.elements.every(Number.isFinite), mesh.outerHTML).to.equal(
          true,
        );
      }
    });
    expect(
      messages.filter(({ message }) => /Cannot|undefined|not a function/.test(message)),
    ).to.deep.equal([]);
    expect([await middleOf(scene), Object.keys(Object.prototype)]).to.deep.equal(['#ff0000', []]);
  });
});
