import { mat4 } from 'gl-matrix';
import { Matrix4, PerspectiveCamera, Vector3 } from 'three';
import * as THREE from 'three';
import {
  at,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  mouse,
  press,
} from '../../testing/index.js';
import { nextEvent, record, rendered, screenshot, seeded, touch } from '../../testing/index.js';
import { lookAtMatrix, OrbitCamera, perspectiveMatrix, steerCamera } from './index.js';
import { box, expectAlike, gl, middleOf, mountScene, pictureOf } from './testing/scenes.js';
import { plainPicture, resourcesOf, sceneOf } from './testing/scenes.js';
import { createProgram } from '../../core/gl/programs/program.js';
import { gradientType, linePointsType } from './internal/line-attributes.js';
import { MAX_COMPUTED } from './internal/nodes/gl-numbers.js';

const SHEET = '<mesh><plane-geometry args="20 20" /></mesh>';
const painting = (color, declarations = '') =>
  `fragment-shader="${declarations} void main() { gl_FragColor = ${color}; }"`;
const RED = painting('vec4(1., 0., 0., 1.)');
const inked = async (scene) => (await pictureOf(scene)).count((r, g, b, a) => a > 128);
/** A unit is a px. */
const flat = (inner) => mountScene(inner, 'orthographic flat');
const cornersOf = async (scene) => {
  const picture = await pictureOf(scene, 'white');
  return [
    [16, 48],
    [48, 48],
    [16, 16],
    [48, 16],
  ].map(([x, y]) => picture.hex(x, y));
};

describe('<gl-program>', () => {
  it('is given the three matrices, declared or not, in either version of GLSL', async () => {
    const place = 'position="1 0.5 0" rotation="0.3 0.5 0"';
    const expected = await pictureOf(await mountScene(box('red', place), 'flat'));
    const main =
      'void main() { gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(position, 1.); }';
    for (const shaders of [
      RED,
      `${RED} vertex-shader="attribute vec3 position; ${main}"`,
      `${RED} vertex-shader="attribute vec3 position; uniform mat4 modelMatrix,viewMatrix; ${main}"`,
      'fragment-shader="\n #version 300 es\nout vec4 o; void main() { o = vec4(1, 0, 0, 1); }"',
    ]) {
      const scene = await mountScene(
        `<program ${shaders}><group><mesh ${place}><box-geometry args="2 2 2" /></mesh></group></program>`,
      );
      expectAlike(await pictureOf(scene), expected);
    }
  });

  it('serves only what is inside it, lines and points too, and the nearest wins', async () => {
    const square = (x, y) => `<mesh position="${x} ${y} 0"><plane-geometry args="9 9" /></mesh>`;
    const dot =
      'vertex-shader="attribute vec3 position; void main() { gl_PointSize = 9.; gl_Position = vec4(position, 1.); }"';
    const scene = await mountScene(
      `<program ${RED}>${square(-16, -16)}<program ${painting('vec4(0., 0., 1., 1.)')}>${square(16, -16)}</program></program>
      ${square(-16, 16)}<program ${dot} ${RED}><points><buffer-geometry points="0.5 0.5 0" /></points></program>`,
      'orthographic flat background="black"',
    );
    expect(await cornersOf(scene)).to.deep.equal(['#ff0000', '#0000ff', '#ffffff', '#ff0000']);
  });

  it('takes uniforms by their names, as colours, lists, textures and formulas', async () => {
    const declared =
      'uniform vec3 uTint; uniform float u_gain, weights[2]; uniform sampler2D map; uniform mat4 turn;';
    const scene = await mountScene(`<group name="knob" position-x="1" />
      <program u-tint="#ff8040" u-gain="knob.x" weights="0 1"
        ${painting('turn * vec4(uTint * u_gain * weights[1] * texture2D(map, vec2(.5)).r, 1.)', declared)}>
      <data-texture attach="map" array="1" />${SHEET}</program>`);
    const [knob, program] = scene.children;
    expect(await middleOf(scene)).to.equal('#ff8040');
    knob.positionX = 0.25;
    expect(await middleOf(scene)).to.equal('#402010');
    program.setAttribute('turn', '0 1 0 0, 1 0 0 0, 0 0 1 0, 0 0 0 1');
    expect(await middleOf(scene)).to.equal('#204010');
    const [error] = await errorsFrom(() => program.setAttribute('u-tnt', 'red'));
    expect(error.message).to.include('"u-tint"');
  });

  for (const tag of ['program', 'shader-material'])
    it(`reports the author's line of an error in <gl-${tag}>, and recovers`, async () => {
      const scene = await mountScene(
        `<mesh><plane-geometry args="9 9" /><${tag} /></mesh>`.repeat(2),
      );
      const source = (last) =>
        `\n#include <common>\n#if 0\n#include <packing>\n#endif\nvoid main() {\n  ${last}\n}`;
      const scripts = [...scene.querySelectorAll(`gl-${tag}`)].map((node) =>
        node.appendChild(
          Object.assign(document.createElement('script'), { type: 'x-shader/x-fragment' }),
        ),
      );
      const write = (last) => scripts.forEach((script) => (script.textContent = source(last)));
      const errors = await errorsFrom(() => write('gl_FragColor = shade;'));
      expect(errors).to.have.length(2);
      expect(errors[0].message).not.to.include('undefined');
      expect(errors[1].message).to.match(
        /Line 6 of the fragment shader: .*shade.*`gl_FragColor = shade;`/,
      );
      expect(await inked(scene)).to.equal(0);
      write('gl_FragColor = vec4(0., 1., 0., 1.);');
      expect(await middleOf(scene)).to.equal('#00ff00');
      expect(scene.state.gl.debug.onShaderError).to.equal(null);

      const { parentNode: node } = scripts[0];
      const [vertex] = await errorsFrom(
        () => (node.vertexShader = 'void main() {\n\n gl_Position = 1; }'),
      );
      expect(vertex.attribute).to.equal('vertex-shader');
      expect(vertex.message).to.include('Line 3 of the vertex shader');
      const [link] = await errorsFrom(() =>
        Object.assign(node, {
          vertexShader: null,
          fragmentShader: 'varying vec4 lost; void main() { gl_FragColor = lost; }',
        }),
      );
      expect(link.message).to.match(/do not link.*lost/);
    });
});

describe('<gl-camera>', () => {
  const SCENE = `<camera>${box('red', 'rotation-y="0.5"')}</camera>`;

  it('draws as a three.js camera does, and sees a mutation on the next frame', async () => {
    const scene = await mountScene(SCENE, 'flat');
    const view = mat4.create();
    const projection = mat4.perspective(mat4.create(), Math.PI / 3, 1, 0.1, 100);
    Object.assign(scene.firstElementChild, { view, projection });
    for (const eye of [
      [3, 2, 5],
      [-1, 4, 2],
    ]) {
      await scene.updateComplete;
      mat4.lookAt(view, eye, [0.5, 0, 0], [0, 1, 0]);
      scene.invalidate();
      const ours = await pictureOf(scene);
      const theirs = await plainPicture(({ scene }) => {
        const mesh = new THREE.Mesh(
          new THREE.BoxGeometry(2, 2, 2),
          new THREE.MeshBasicMaterial({ color: 'red', toneMapped: false }),
        );
        scene.add(mesh.rotateY(0.5));
        const camera = new THREE.PerspectiveCamera(60, 1, 0.1, 100);
        camera.position.set(...eye);
        camera.lookAt(0.5, 0, 0);
        return camera;
      });
      expectAlike(ours, theirs);
    }
    expect(await framesRequested()).to.equal(0);
  });

  it('casts rays through either kind of projection', async () => {
    const scene = await mountScene(SCENE);
    const clicks = record(scene.querySelector('gl-mesh'), 'click');
    for (const projection of [
      perspectiveMatrix(50, 1),
      mat4.ortho(mat4.create(), -4, 4, -4, 4, 1, 20),
    ]) {
      Object.assign(scene.firstElementChild, {
        view: lookAtMatrix([2, 0, 8], [2, 0, 0]),
        projection,
      });
      await scene.updateComplete;
      for (const x of [14, 50]) await mouse.click(at(scene, x, 32));
    }
    expect(clicks.map(({ hit }) => Math.abs(hit.point.x) < 1)).to.deep.equal([true, true]);
  });

  it('has helpers that agree with three.js, also from straight above and from the target itself', () => {
    for (const points of [
      [
        [1, 2, 3],
        [0, 1, 0],
        [0, 1, 0],
      ],
      [
        [0, 5, 0],
        [0, 0, 0],
        [0, 1, 0],
      ],
      [
        [0, 0, 5],
        [0, 0, 0],
        [0, 0, 1],
      ],
      [
        [1, 1, 1],
        [1, 1, 1],
        [0, 1, 0],
      ],
    ]) {
      const [eye, target, up] = points.map((point) => new Vector3(...point));
      const { elements } = new Matrix4().lookAt(eye, target, up).setPosition(eye).invert();
      expect(mat4.equals(lookAtMatrix(...points), elements), String(points)).to.equal(true);
    }
    const { projectionMatrix } = new PerspectiveCamera(90, 2, 1, 9);
    expect(mat4.equals(perspectiveMatrix(90, 2, 1, 9), projectionMatrix.elements)).to.equal(true);
    const camera = new OrbitCamera({ azimuth: Math.PI / 2, distance: 3 });
    expect(mat4.equals(camera.view, lookAtMatrix([3, 0, 0]))).to.equal(true);
    for (const bad of [{ fov: 0 }, { distance: -1 }, { azimuth: NaN }])
      expect(() => camera.set(bad)).to.throw(/give/);
    expect(camera.orbit).to.include({ fov: 75, distance: 3 });
  });

  it('is steered by an orbit camera, which wakes the scene', async () => {
    const scene = await mountScene(SCENE);
    const camera = new OrbitCamera();
    Object.assign(scene.firstElementChild, { view: camera.view, projection: camera.projection });
    const stop = steerCamera(camera, scene);
    let changes = 0;
    camera.addListener(() => changes++);
    await scene.updateComplete;
    const before = await screenshot(scene);
    await mouse.drag([at(scene, 32, 32), at(scene, 48, 32)]);
    expect(camera.orbit.azimuth).to.be.closeTo(-Math.PI / 4, 1e-6);
    await scene.updateComplete;
    expect((await screenshot(scene)).differenceFrom(before)).to.be.above(0.01);
    scene.focus();
    await press('ArrowLeft', '+');
    expect(camera.orbit.azimuth).to.be.above(-Math.PI / 4);
    expect(camera.orbit.distance).to.equal(4.5);
    await press('0');
    expect(camera.orbit).to.include({ azimuth: 0, distance: 5 });
    stop();
    await mouse.drag([at(scene, 32, 32), at(scene, 48, 32)]);
    expect(changes).to.equal(4);
  });
});

describe('steerCamera', () => {
  async function steered() {
    await mount(
      '<div id="pad" style="width: 300px; height: 300px"></div><p style="height: 3000px"></p>',
    );
    const pad = document.querySelector('#pad');
    const camera = new OrbitCamera({ near: 1, far: 20 });
    stopSteering = steerCamera(camera, pad);
    // The browser only waits for listeners that it has heard of by a frame.
    await rendered();
    return { pad, camera };
  }
  let stopSteering;
  afterEach(() => (stopSteering(), scrollTo(0, 0)));

  it('zooms by the wheel, from near to far, and keeps the page still', async () => {
    const { pad, camera } = await steered();
    async function distanceAfter(delta) {
      const [event] = await Promise.all([nextEvent(pad, 'wheel'), mouse.wheel(at(pad), delta)]);
      expect(event.defaultPrevented).to.equal(true);
      return camera.orbit.distance;
    }
    expect(await distanceAfter(100)).to.be.closeTo(5 * 1.001 ** 100, 1e-6);
    expect([await distanceAfter(5000), await distanceAfter(-5000)]).to.deep.equal([20, 1]);
  });

  for (const [way, [x, y]] of Object.entries({ across: [1, 0], 'up and down': [0, 1] })) {
    it(`zooms by a pinch ${way}, without turning`, async () => {
      const { pad, camera } = await steered();
      const finger = (gaps) => gaps.map((gap) => at(pad, 150 + x * gap, 150 + y * gap));
      const pinch = (...gaps) => touch(finger(gaps), finger(gaps.map((gap) => -gap)));
      await pinch(30, 60, 90, 120);
      expect(camera.orbit.distance).to.be.closeTo(5 / 4, 1e-6);
      await pinch(120, 90, 60);
      expect(camera.orbit.distance).to.be.closeTo(5 / 2, 1e-6);
      expect(camera.orbit).to.include({ azimuth: 0, elevation: 0 });
    });
  }

  it('zooms by a pinch in which one finger stays, which the page does not take for a scroll', async () => {
    const { pad, camera } = await steered();
    const route = (...heights) => heights.map((y) => at(pad, 150, y));
    await touch(route(280, 280, 280, 280), route(220, 160, 100, 40));
    expect(camera.orbit.distance).to.be.closeTo(5 / 4, 1e-6);
    expect(scrollY).to.equal(0);
  });

  it('turns by a swipe to the side, and leaves one up or down to the page', async () => {
    const { pad, camera } = await steered();
    await touch([100, 125, 150, 175].map((x) => at(pad, x, 150)));
    expect(camera.orbit.azimuth).to.be.closeTo(-Math.PI / 4, 1e-6);
    const scrolled = nextEvent(document, 'scroll');
    await touch([250, 200, 150, 100].map((y) => at(pad, 150, y)));
    await scrolled;
    expect(camera.orbit.elevation).to.equal(0);
  });
});

describe('<gl-buffer-attribute>', () => {
  const SQUARE = '-10 -10 0, 10 -10 0, 10 10 0, -10 10 0';
  const meshOf = (attributes, inner) =>
    `<mesh><buffer-geometry ${attributes}>${inner}</buffer-geometry></mesh>`;

  it('draws a square indexed, as a strip, as a fan and from a formula', async () => {
    const positions = `<buffer-attribute array="${SQUARE}" />`;
    for (const markup of [
      meshOf('', `<buffer-attribute attach="index" array="0 1 2 0 2 3" />${positions}`),
      meshOf('mode="triangle-fan"', positions),
      meshOf(`mode="triangle-fan" points="${SQUARE}"`, ''),
      meshOf(
        'mode="triangle-strip"',
        `${positions}<buffer-attribute attach="index" array="0 1 3 2" />`,
      ),
      meshOf(
        'mode="triangle-strip"',
        '<buffer-attribute count="4" formula="i % 2 * 20, floor(i / 2) * 20, 0" />',
      ),
    ])
      expect(await inked(await flat(markup)), markup).to.equal(400);
  });

  it('changes in place, and leaves out what does not fit', async () => {
    const scene = await flat(
      meshOf('', `<buffer-attribute /><buffer-attribute attach="index" array="0 1 2 0 2 3" />`),
    );
    const [position, index] = scene.querySelectorAll('gl-buffer-attribute');
    const array = new Float32Array(SQUARE.split(/,? /).map(Number));
    position.array = array;
    const { object } = position;
    expect(await inked(scene)).to.equal(400);
    array.forEach((part, n) => (array[n] = 2 * part));
    position.array = array;
    expect(await inked(scene)).to.equal(1600);
    expect(position.object).to.equal(object);
    expect(object.array).to.equal(array);
    for (const [node, values, words] of [
      [index, { array: '0 1 4' }, 'names vertex 4'],
      [index, { array: '0 1 -2' }, 'whole numbers'],
      [index, { attach: 'color', array: '1 0 0' }, '1 items for 4'],
      [position, { array: '1 2' }, 'Give 3 for each'],
      [position, { array: new Float32Array([0, NaN, 0]) }, 'finite'],
      [position, { formula: '1 / i, 0, 0' }, 'finite'],
    ]) {
      const errors = await errorsFrom(() => Object.assign(node, values));
      expect(errors.map(({ message }) => message).join()).to.include(words);
    }
    Object.assign(position, { formula: null, array });
    Object.assign(index, { attach: 'index', array: [0, 1, 2, 0, 2, 3] });
    expect(await inked(scene)).to.equal(1600);
  });

  it('is laid over one geometry, and not its twin', async () => {
    const mesh = (x) =>
      `<mesh position="${x} 16 0"><plane-geometry args="9 9" /><mesh-basic-material vertex-colors /></mesh>`;
    const scene = await flat(mesh(-16) + mesh(16));
    const plain = await cornersOf(scene);
    const geometry = scene.querySelector('gl-plane-geometry');
    geometry.innerHTML = gl('<buffer-attribute attach="color" count="4" formula="1, 0, 0" />');
    expect((await cornersOf(scene)).slice(2)).to.deep.equal(['#ff0000', plain[3]]);
    geometry.replaceChildren();
    await scene.updateComplete;
    expect(Object.keys(geometry.object.attributes)).to.deep.equal(['position', 'normal', 'uv']);
  });

  it('draws instances in one call, however their number changes', async () => {
    const scene =
      await flat(`<program ${RED} vertex-shader="attribute vec3 position; attribute float shift;
      void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position + vec3(shift, 0, 0), 1.); }">
      <mesh position-x="-200"><instanced-buffer-geometry><plane-geometry args="2 2" />
        <buffer-attribute attach="shift" instanced count="3" formula="170 + 4i" />
      </instanced-buffer-geometry></mesh></program>`);
    const [geometry, shifts] = scene.querySelectorAll(
      'gl-instanced-buffer-geometry, gl-buffer-attribute',
    );
    expect(await inked(scene)).to.equal(12);
    shifts.count = 10;
    expect(await inked(scene)).to.equal(40);
    expect(scene.state.gl.info.render.calls).to.equal(1);
    geometry.instanceCount = 5;
    expect(await inked(scene)).to.equal(20);
    Object.assign(geometry, { instanceCount: 50 }).firstElementChild.args = '2 4';
    expect(await inked(scene)).to.equal(80);
  });
});

describe('textures', () => {
  const screen = (inner) =>
    `<mesh><plane-geometry args="64 64" /><mesh-basic-material>${inner}</mesh-basic-material></mesh>`;
  const QUARTERS = ['#ff0000', '#00ff00', '#0000ff', '#000000'];

  it('makes one of numbers, bytes or a formula', async () => {
    const scene = await flat(
      screen('<data-texture width="2" height="2" array="1 0 0, 0 1 0, 0 0 1, 0 0 0" />'),
    );
    const texture = scene.querySelector('gl-data-texture');
    expect(await cornersOf(scene)).to.deep.equal(QUARTERS);
    texture.array = new Uint8Array([0, 255, 255, 0]);
    expect(await cornersOf(scene)).to.deep.equal(['#000000', '#ff0000', '#ff0000', '#000000']);
    const [error] = await errorsFrom(() => (texture.width = 3));
    expect(error.message).to.include('4 numbers for 3 by 2');
    texture.formula = 'u > 0.5, v > 0.5';
    expect(
      await errorsFrom(() => Object.assign(texture, { width: 512, height: MAX_COMPUTED / 512 })),
    ).to.deep.equal([]);
    expect(await cornersOf(scene)).to.deep.equal(['#000000', '#ff0000', '#00ff00', '#ffff00']);
    expect((await errorsFrom(() => texture.width++))[0].message).to.include(
      `at most ${MAX_COMPUTED}`,
    );
  });

  it('shows a scene of its own, also through another target, in the same frame, and frees it', async () => {
    const scene = await flat('');
    await pictureOf(scene);
    const before = resourcesOf(scene.state.gl);
    const inner = `<render-target background="blue">${box('#ff8040', 'position="-2 -2 0"', 3)}</render-target>`;
    scene.innerHTML = gl(
      screen(
        `<render-target width="64"><orthographic-camera make-default position-z="5" />${screen(inner)}</render-target>`,
      ),
    );
    await scene.updateComplete;
    expect((await screenshot(scene)).hex(16, 48)).to.equal('#ff8040');
    expect(await cornersOf(scene)).to.deep.equal(['#ff8040', '#0000ff', '#0000ff', '#0000ff']);
    scene.replaceChildren();
    await pictureOf(scene);
    expect(resourcesOf(scene.state.gl)).to.deep.equal(before);
  });

  it('shows the scene that it is in through a named camera, without what shows it', async () => {
    const scene =
      await flat(`<perspective-camera name="spy" position="0 0 9" />${box('lime', 'position-z="-30"', 20)}
      ${screen('<render-target camera="spy" background="red" />')}`);
    expect([await middleOf(scene), (await pictureOf(scene)).hex(2, 2)]).to.deep.equal([
      '#00ff00',
      '#ff0000',
    ]);
  });

  it('can be the background of the scene that it shows', async () => {
    const scene = await flat(`<perspective-camera name="spy" position="0 0 -20" />
      ${box('lime', 'position-z="-30"', 4)}<render-target attach="background" camera="spy" background="red" />`);
    const context = scene.state.gl.getContext();
    // Other tests have left errors of their own in the shared context.
    while (context.getError());
    const picture = await pictureOf(scene);
    expect([picture.hex(2, 2), picture.hex(32, 26)]).to.deep.equal(['#ff0000', '#00ff00']);
    expect(context.getError()).to.equal(0);
  });
});

it('draws text, lines and programs as a fresh scene does, after any changes', async () => {
  const random = seeded(5);
  const number = () => random.integer(-20, 20) / 10;
  const place = () => `position="${number()} ${number()} ${random.between(-1, 1)}"`;
  const MAKERS = [
    () => `<text ${place()} color="teal" font-size="2">${random.pick(['a', 'Bc', 'd e'])}</text>`,
    () =>
      `<mesh-line ${place()} line-width="0.3" curve="2p, sin(${number()} * 3p)" width-callback="p" />`,
    () =>
      `<program shade="${random.next()}" ${painting('vec4(shade, 0., 1., 1.)', 'uniform float shade;')} />`,
    () =>
      `<mesh ${place()}><buffer-geometry mode="triangle-fan"><buffer-attribute count="5" formula="cos(i), sin(i), 0" /></buffer-geometry></mesh>`,
    () => `<camera view="${lookAtMatrix([number(), number(), 5]).join(' ')}" />`,
    () => `<group ${place()} />`,
  ];
  const scene = await mountScene('', 'background="gray"');
  for (let step = 1; step <= 90; step++) {
    const node = random.pick([...scene.querySelectorAll('*')]);
    const holder = random.pick([
      scene,
      ...scene.querySelectorAll('gl-program, gl-camera, gl-group'),
    ]);
    const act = node ? random.integer(0, 7) : 0;
    if (act < 4)
      holder.insertAdjacentHTML(
        random.pick(['afterbegin', 'beforeend']),
        gl(random.pick(MAKERS)()),
      );
    else if (act === 4) node.remove();
    else if (act === 5) node.hidden = !node.hidden;
    else if (!node.localName.includes('buffer') && !node.contains(holder)) holder.prepend(node);
    if (step % 3 === 0) await scene.updateComplete;
    if (step % 15 !== 0) continue;
    const fresh = await mount(sceneOf(scene.innerHTML, 'background="gray"'));
    expect(
      (await pictureOf(scene)).differenceFrom(await pictureOf(fresh), 2),
      `step ${step}`,
    ).to.equal(0);
    fresh.remove();
  }
});

it('reads any text as points, a gradient or GLSL with a result or an error of its own', () => {
  const random = seeded(21);
  const words =
    '[ ] ( ) , ; { } 1 -2 1e99 . null "x": red rgb( uniform vec3 mat4 a[ 9999999999 /* // #version #extension \n viewMatrix'.split(
      ' ',
    );
  for (let round = 0; round < 2000; round++) {
    const text = Array.from({ length: round % 12 }, () => random.pick(words)).join(
      random.pick([' ', '']),
    );
    expect(createProgram({ vertexShader: text }).material.vertexShader).to.include('precision');
    for (const type of [linePointsType, gradientType]) {
      let parts;
      try {
        parts = [...type.convert(text)];
      } catch (error) {
        expect(error.message, text).to.match(/Give|Use|Did you mean/);
      }
      expect(parts?.some(Number.isNaN) ?? false, text).to.equal(false);
    }
  }
});
