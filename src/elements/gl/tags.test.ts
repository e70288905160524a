import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js';
import { errorsFrom, expect, mount } from '../../testing/index.js';
import '../input/index.js';
import { applyProps, buildGraph, extend } from './index.js';
import {
  box,
  expectAlike,
  gl,
  middleOf,
  mountScene,
  pictureOf,
  plainPicture,
  sceneOf,
} from './testing/scenes.js';

const CUBE = '<box-geometry args="2 2 2" />';
const messagesFrom = async (action) => (await errorsFrom(action)).map(({ message }) => message);
const add = (parent, markup) => (
  parent.insertAdjacentHTML('beforeend', gl(markup)),
  parent.lastElementChild
);

describe('the catalogue', () => {
  it('has a tag for every geometry, material, light and helper of three.js', () => {
    const names = Object.keys(THREE).filter((name) =>
      /.(Geometry|Material|Light|Helper)$/.test(name),
    );
    const tags = names.map((name) => `gl-${name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase()}`);
    expect(tags.filter((tag) => !customElements.get(tag))).to.deep.equal([]);
  });

  it('names the arguments of each geometry as three.js does', async () => {
    const scene = await mountScene();
    for (const name of [
      'Box',
      'Capsule',
      'Circle',
      'Cone',
      'Cylinder',
      'Icosahedron',
      'Plane',
      'Ring',
      'Sphere',
      'Torus',
      'TorusKnot',
    ]) {
      const element = add(
        scene,
        `<${name.replace('K', '-k').toLowerCase()}-geometry name="${name}" />`,
      );
      const keys = Object.keys(new THREE[`${name}Geometry`]().parameters);
      const values = Object.fromEntries(
        keys.map((key, index) => [key, key === 'openEnded' || index + 3]),
      );
      expect(Object.assign(element, values).object.parameters, name).to.deep.equal(values);
    }
  });

  it('declares only attributes that its objects have', async () => {
    const scene = await mountScene('', 'frameloop="never"');
    const { modules } = await (await fetch('/custom-elements.json')).json();
    const entries = modules
      .filter(({ path }) => /tables\/(materials|objects)/.test(path))
      .flatMap(({ declarations }) => declarations);
    const errors = await errorsFrom(() => {
      for (const { tagName, attributes } of entries) {
        const element = Object.assign(scene.appendChild(document.createElement(tagName)), {
          name: tagName,
        });
        const samples = { number: '1', flag: '', color: 'red' };
        for (const { name, type } of attributes)
          if (type.text in samples) element.setAttribute(name, samples[type.text]);
      }
    });
    expect([entries.length > 30, errors]).to.deep.equal([true, []]);
  });
});

describe('attributes', () => {
  it('pierce by dashes, longest match first, in any case, and are taken back', async () => {
    const scene = await mountScene(
      '<directional-light shadow-mapSize="256 128" shadow-camera-far="50" shadow-camera-left="-2 * 5" user-data-role="sun" />',
    );
    const light = scene.firstChild;
    const { shadow, userData } = light.object;
    expect([...shadow.mapSize, shadow.camera.far, shadow.camera.left, userData.role]).to.deep.equal(
      [256, 128, 50, -10, 'sun'],
    );
    light.setAttribute('shadow-camera-far', '20');
    light.removeAttribute('shadow-camera-left');
    await scene.updateComplete;
    const expected = new THREE.OrthographicCamera(-5, 5, 5, -5, 0.5, 20).projectionMatrix;
    expect(shadow.camera.projectionMatrix.equals(expected)).to.equal(true);
  });

  it('let a part win over its whole in any order of changes', async () => {
    const mesh = (await mountScene('<mesh rotation-y="5" rotation="1 2 3" />')).firstChild;
    const turn = (change) =>
      Object.assign(mesh, change).object.rotation.toArray().slice(0, 3).join(' ');
    const changes = [
      {},
      { rotation: '4 4 4' },
      { rotationY: null },
      { rotationY: 0 },
      { rotation: null, rotationY: 7 },
      { rotationY: null },
    ];
    expect(changes.map(turn)).to.deep.equal(['1 5 3', '4 5 4', '4 4 4', '4 0 4', '0 7 0', '0 0 0']);
  });

  it('pass from numbers to a formula and back, in a repeat too', async () => {
    const scene = await mountScene(
      '<group position="1 0 0" /><repeat count="2"><group position="1 0 0" /></repeat>',
    );
    for (const group of scene.querySelectorAll('gl-group')) {
      const xAfter = (position) => Object.assign(group, { position }).object.position.x;
      expect([[2, 0, 0], 'width, 0, 0', '3 0 0', null, [4, 0, 0]].map(xAfter)).to.deep.equal([
        2, 64, 3, 0, 4,
      ]);
    }
  });

  it('stay right when a run of plain writes is followed by any other change', async () => {
    const mesh = (
      await mountScene(`<mesh name="m" position="1 0 0">${CUBE}</mesh><group position-x="m.x" />`)
    ).firstChild;
    const changes = [
      [{ position: 'width, 0, 0' }, 64],
      [{ position: null }, 0],
      [{ positionX: 7 }, 7],
      [{ positionX: null }, 4],
      [{ args: [null] }, 4],
    ];
    for (const [change, x] of changes) {
      for (const x of [2, 3, 4]) mesh.position = [x, 0, 0];
      Object.assign(mesh, change);
      expect([mesh.object.position.x, mesh.nextSibling.object.position.x]).to.eql([x, x]);
    }
    mesh.position = [5, 0, 0];
    expect(mesh.object.position.x).to.equal(5);
  });

  it('leave alone what a script has set', async () => {
    const mesh = (await mountScene('<mesh position="1 1 1" />')).firstChild;
    mesh.object.position.x = 9;
    mesh.scale = 2;
    expect(mesh.object.position.x).to.equal(9);
  });

  it('reach a material from its mesh, and follow a new one', async () => {
    const scene = await mountScene(
      `<mesh material-color="red">${CUBE}</mesh><mesh position-x="9">${CUBE}</mesh>`,
      'flat',
    );
    expect(await middleOf(scene)).to.equal('#ff0000');
    expect(scene.lastChild.object.material.color.getHex()).to.equal(0xffffff);
    const material = add(scene.firstChild, '<mesh-basic-material color="blue" side="Double" />');
    expect([await middleOf(scene), material.object.side]).to.deep.equal([
      '#ff0000',
      THREE.DoubleSide,
    ]);
    scene.firstChild.removeAttribute('material-color');
    expect(await middleOf(scene)).to.equal('#0000ff');
  });

  it('are heard inside a shadow root', async () => {
    const scene = await mountScene('<div></div>');
    const root = Object.assign(scene.firstChild.attachShadow({ mode: 'open' }), {
      innerHTML: gl('<group><mesh /></group>'),
    });
    const mesh = root.querySelector('gl-mesh');
    await scene.updateComplete;
    mesh.setAttribute('render-order', '3');
    expect(mesh.object.renderOrder).to.equal(3);
  });

  it('report what is wrong with the fix, and keep the rest drawing', async () => {
    const scene = await mountScene(box('red'), 'flat');
    const cases = {
      '<mesh postion="1 2 3" />': /^<gl-mesh postion="1 2 3">: .*Did you mean "position"/,
      '<mesh position="2 n" />': /commas/,
      '<mesh render-order="red" />': /^<gl-mesh render-order="red">/,
      '<mesh traverse="1" />': /is a method/,
      '<mesh constructor-name="x" />': /has no/,
      '<mesh material="gold" />': /Unknown name "gold"/,
      '<group name="g" material="g" />': /is a <gl-group>. Name a material/,
      '<mesh><sphere-geometry args="1 100000 100000" /></mesh>': /fewer segments/,
      '<mesh><box-geometry args="1 1 1 0" /></mesh>': /make no shape/,
      '<mesh><box-geometry attach="geomtry" /></mesh>': /Did you mean "geometry"/,
      '<box-geometry />': /or name it/,
      '<mesh-standard-materal />': /Did you mean <gl-mesh-standard-material>/,
      '<repeat count="100001" />': /100000 or less/,
      '<camera-helper />': /Put it inside a camera/,
      '<portal to="in"><group name="in" /></portal>': /inside the portal/,
      '<group name="a" position="a.x, 0, 0" />': /cycle/,
    };
    for (const [markup, expected] of Object.entries(cases)) {
      const messages = await messagesFrom(() => add(scene, markup));
      expect(messages, markup).to.have.length(1);
      expect(messages[0]).to.match(expected);
      expect(await middleOf(scene)).to.equal('#ff0000');
      scene.lastChild.remove();
    }
  });

  it('follow an input of the page and other objects by name', async () => {
    const block = (
      await mount(
        `<shapley-input name="n" min="3" max="9" value="4"></shapley-input>${sceneOf(
          '<mesh name="a" position="n, 1, 0"><circle-geometry args="1, n" /></mesh><group position-y="a.x + a.scale.y" />',
        )}`,
      )
    ).parentElement;
    block.firstChild.value = 6;
    await block.lastChild.updateComplete;
    expect(block.querySelector('gl-mesh').object.geometry.parameters.segments).to.equal(6);
    expect(block.querySelector('gl-group').object.position.y).to.equal(7);
  });

  it('set the uniforms that a shader declares', async () => {
    const scene =
      await mountScene(`<mesh>${CUBE}<shader-material uniforms-mixAmount-value="0.5" uniforms-tint-value="blue"
      fragment-shader="uniform float mixAmount; uniform vec3 tint; void main() { gl_FragColor = vec4(tint + vec3(mixAmount, 0., 0.), 1.); }" /></mesh>`);
    expect(await middleOf(scene)).to.be.oneOf(['#7f00ff', '#8000ff']);
    const material = scene.querySelector('gl-shader-material');
    material.setAttribute('uniforms-mixAmount-value', '1');
    expect(await middleOf(scene)).to.equal('#ff00ff');
    material.props = { 'uniforms-tint-value': [0, 1, 0] };
    expect(await middleOf(scene)).to.equal('#ffff00');
  });

  it('aim objects and lights with look-at', async () => {
    const scene = await mountScene(
      '<group name="goal" position="5 0 0" /><mesh look-at="goal" rotation-z="1" /><spot-light look-at="1 2 3" />',
    );
    const [goal, mesh, light] = scene.children;
    const facing = async () => (
      await scene.updateComplete,
      mesh.object
        .getWorldDirection(new THREE.Vector3())
        .round()
        .toArray()
        .map((part) => part + 0)
    );
    expect(await facing()).to.deep.equal([1, 0, 0]);
    goal.position = '0 0 -5';
    expect(await facing()).to.deep.equal([0, 0, -1]);
    mesh.lookAt = null;
    expect([await facing(), mesh.object.rotation.z]).to.deep.equal([[0, 0, 1], 1]);
    expect(light.object.target.getWorldPosition(new THREE.Vector3()).toArray()).to.deep.equal([
      1, 2, 3,
    ]);
  });
});

describe('the tree', () => {
  it('keeps the objects of a mesh that moves to another parent or scene', async () => {
    const [first, second] = [
      await mountScene(`${box('red')}<group position-x="30" />`, 'flat'),
      await mountScene('', 'flat'),
    ];
    const mesh = first.firstChild;
    const objects = () => [mesh, ...mesh.children].map(({ object }) => object);
    const before = objects();
    let disposals = 0;
    for (const object of before) object.addEventListener('dispose', () => disposals++);
    first.lastChild.append(mesh);
    expect([await middleOf(first), mesh.object.parent]).to.deep.equal([
      '#ffffff',
      first.lastChild.object,
    ]);
    second.append(mesh);
    expect(await middleOf(second)).to.equal('#ff0000');
    expect([objects().every((object, index) => object === before[index]), disposals]).to.deep.equal(
      [true, 0],
    );
    mesh.remove();
    expect([await middleOf(second), disposals, mesh.object]).to.deep.equal([
      '#ffffff',
      3,
      undefined,
    ]);
  });

  it('shares by name, also before the name is there, and gives a box six faces', async () => {
    const colors = ['red', 'lime', 'blue', 'yellow', 'cyan', 'magenta'];
    const scene =
      await mountScene(`<mesh geometry="cube" material="${colors.join(' ')}" rotation="0.5 0.7 0" />
      <box-geometry name="cube" args="3 3 3" />${colors.map((color) => `<mesh-basic-material name="${color}" color="${color}" />`).join('')}`);
    const plain = await plainPicture(({ scene }) => {
      const mesh = new THREE.Mesh(
        new THREE.BoxGeometry(3, 3, 3),
        colors.map((color) => new THREE.MeshBasicMaterial({ color })),
      );
      scene.add(mesh).children[0].rotation.set(0.5, 0.7, 0);
    });
    expectAlike(await pictureOf(scene), plain, 0);
    const nested = colors.map(
      (color, index) => `<mesh-basic-material attach="material-${index}" color="${color}" />`,
    );
    expectAlike(
      await pictureOf(
        await mountScene(
          `<mesh rotation="0.5 0.7 0"><box-geometry args="3 3 3" />${nested.join('')}</mesh>`,
        ),
      ),
      plain,
      0,
    );
  });

  it("serves a group's material to the meshes below that have none", async () => {
    const scene = await mountScene(
      `<mesh-basic-material name="green" color="lime" />
      <group><mesh-basic-material color="red" /><group><mesh>${CUBE}</mesh></group></group>`,
      'flat',
    );
    const mesh = scene.querySelector('gl-mesh');
    expect(await middleOf(scene)).to.equal('#ff0000');
    mesh.parentElement.material = 'green';
    expect(await middleOf(scene)).to.equal('#00ff00');
    const own = add(mesh, '<mesh-basic-material color="blue" />');
    expect(await middleOf(scene)).to.equal('#0000ff');
    own.remove();
    mesh.parentElement.material = null;
    expect(await middleOf(scene)).to.equal('#ff0000');
  });

  it('extrudes shapes and paths, centred, with their holes and y up', async () => {
    const scene = await mountScene(
      '<mesh material-color="red"><extrude-geometry d="M0 0H9V9H0Z M1 1H8V8H1Z M4 1.5H5V3H4Z" width="4.5" depth="0.1" /></mesh>',
      'flat orthographic zoom="10"',
    );
    const picture = await pictureOf(scene, 'white');
    const [red, white] = ['#ff0000', '#ffffff'];
    expect([
      picture.hex(12, 32),
      picture.hex(32, 32),
      picture.hex(32, 21),
      picture.hex(32, 43),
    ]).to.deep.equal([red, white, red, white]);
    const geometry = Object.assign(scene.querySelector('gl-extrude-geometry'), {
      d: null,
      width: null,
      shape: 'hexagon',
      depth: 1,
    });
    geometry.object.computeBoundingBox();
    const { min, max } = geometry.object.boundingBox;
    expect(
      [max.x - min.x, max.y - min.y, max.z, -min.z].map((size) => size.toFixed(3)),
    ).to.deep.equal(['2.000', '1.732', '0.500', '0.500']);
    const shape = new THREE.Shape().moveTo(0, 0).lineTo(3, 0).lineTo(0, 3);
    Object.assign(geometry, {
      shape: null,
      depth: null,
      args: [shape, { depth: 8, bevelEnabled: false }],
    });
    expect(geometry.object.attributes.position.array).to.deep.equal(
      new THREE.ExtrudeGeometry(shape, { depth: 8, bevelEnabled: false }).attributes.position.array,
    );
  });

  it('repeats a repeat by count or data, nested too, and follows its template', async () => {
    const scene =
      await mountScene(`<repeat data='[{"x": 1, "n": 2}, {"x": 5, "n": 1}]'><group position-x="datum.x">
      <repeat count="datum.n"><mesh position-y="index" /></repeat></group></repeat>`);
    const repeat = scene.firstChild;
    function places() {
      const found = [];
      repeat.object.traverse(
        (object) =>
          object.isMesh &&
          found.push(object.getWorldPosition(new THREE.Vector3()).toArray().join('')),
      );
      return found.join(' ');
    }
    expect(places()).to.equal('100 110 500');
    const kept = repeat.object.children[0];
    repeat.data = [{ x: 2, n: 1 }];
    expect([places(), repeat.object.children[0]]).to.deep.equal(['200', kept]);
    repeat.data[0].x = 3;
    repeat.data = [...repeat.data];
    scene.querySelector('gl-mesh').positionZ = 'index + 4';
    expect(places()).to.equal('304');
    add(repeat, '<mesh position-x="data.length" />');
    expect(places()).to.equal('304 100');
    scene.append(scene.querySelector('gl-group').nextSibling);
    scene.lastChild.positionX = 1;
    expect([places(), scene.lastChild.object.parent]).to.deep.equal(['304', scene.state.scene]);
  });

  it('dashes a line without being asked to measure it', async () => {
    const inked = async (material) =>
      (
        await pictureOf(
          await mountScene(
            `<line><buffer-geometry points="-3 0.05 0, 3 0.05 0" /><${material} /></line>`,
          ),
        )
      ).count((r, g, b, a) => a > 0);
    expect(
      (await inked('line-dashed-material dash-size="1" gap-size="1"')) /
        (await inked('line-basic-material')),
    ).to.be.closeTo(0.5, 0.1);
  });

  it('sends a portal to another parent', async () => {
    const scene = await mountScene(
      `<group name="far" position-x="30" /><group name="near" /><portal to="far">${box('red')}</portal>`,
      'flat',
    );
    expect(await middleOf(scene)).to.equal('#ffffff');
    scene.lastChild.to = 'near';
    expect([await middleOf(scene), scene.lastChild.object.parent]).to.deep.equal([
      '#ff0000',
      scene.children[1].object,
    ]);
  });

  it('draws a HUD on top, through its own camera if it has one', async () => {
    const scene = await mountScene(
      `<hud>${box('blue', 'position-z="-5"')}</hud>${box('red', '', 4)}`,
      'flat',
    );
    const colors = async () =>
      pictureOf(scene).then((picture) => [picture.hex(32, 32), picture.hex(42, 32)]);
    expect(await colors()).to.deep.equal(['#0000ff', '#ff0000']);
    add(scene.firstChild, '<orthographic-camera make-default position-x="-10" />');
    expect(await colors()).to.deep.equal(['#ff0000', '#0000ff']);
  });

  it('looks through the last make-default camera, and goes back', async () => {
    const scene = await mountScene(
      '<group position-x="3"><perspective-camera make-default fov="20" /></group><perspective-camera make-default />',
    );
    const [first, last] = scene.querySelectorAll('gl-perspective-camera');
    scene.style.width = '128px';
    await scene.updateComplete;
    expect([scene.state.camera, last.object.aspect]).to.deep.equal([last.object, 2]);
    last.remove();
    expect(scene.state.camera).to.equal(first.object);
    first.makeDefault = false;
    expect(scene.state.camera.fov).to.equal(75);
  });

  it('pins HTML to a point, and hides it behind the camera or a mesh', async () => {
    const scene = await mountScene(
      `<group position-x="2"><html position-y="1"><b>Hi</b></html></group>${box('red', 'position="2 1 2"', 1)}`,
      'orthographic zoom="10"',
    );
    const [pin, text] = [scene.querySelector('gl-html'), scene.querySelector('b')];
    const { x, y, width, height } = text.getBoundingClientRect();
    expect(Math.hypot(x + width / 2 - 52, y + height / 2 - 22)).to.be.below(1);
    const isShown = async (change) => (
      await Object.assign(pin, change).updateComplete,
      text.checkVisibility()
    );
    expect([
      await isShown({ occlude: true }),
      await isShown({ positionZ: 3 }),
      await isShown({ positionZ: 9 }),
    ]).to.deep.equal([false, true, false]);
  });

  it('lends a primitive its place and attributes, and never disposes of it', async () => {
    const scene = await mountScene('<primitive position-y="0.5" />', 'flat');
    const mesh = new THREE.Mesh(
      new THREE.BoxGeometry(2, 2, 2),
      new THREE.MeshBasicMaterial({ color: 'red' }),
    );
    let disposals = 0;
    for (const part of [mesh, mesh.geometry, mesh.material])
      part.addEventListener('dispose', () => disposals++);
    scene.firstChild.object = mesh;
    expect([await middleOf(scene), mesh.position.y]).to.deep.equal(['#ff0000', 0.5]);
    scene.firstChild.remove();
    expect([await middleOf(scene), mesh.position.y, mesh.parent, disposals]).to.deep.equal([
      '#ffffff',
      0,
      null,
      0,
    ]);
  });

  it('makes a tag of any class, with attributes and properties', async () => {
    class SpinningTop extends THREE.Group {
      spinRate = 1;
      tint = new THREE.Color();
    }
    extend({ SpinningTop, EffectComposer, RenderPass, PlainPass: ShaderPass, version: 3 });
    const scene = await mountScene(
      `<spinning-top spin-rate="2 + 3" position-x="1" />${box('red')}`,
      'flat',
    );
    const top = Object.assign(scene.firstChild, { tint: 'blue' });
    expect(top.object).to.be.instanceOf(SpinningTop);
    expect([top.object.spinRate, top.object.tint.getHex(), top.object.position.x]).to.deep.equal([
      5, 0xff, 1,
    ]);

    const composer = add(
      scene,
      '<effect-composer><render-pass attach="passes-0" /><plain-pass attach="passes-1" /></effect-composer>',
    );
    composer.args = [scene.state.gl];
    composer.firstChild.args = [scene.state.scene, scene.state.camera];
    composer.lastChild.args = [
      {
        uniforms: { tDiffuse: { value: null } },
        vertexShader: 'varying vec2 at; void main() { at = uv; gl_Position = vec4(position, 1.); }',
        fragmentShader:
          'uniform sampler2D tDiffuse; varying vec2 at; void main() { gl_FragColor = texture2D(tDiffuse, at).bgra; }',
      },
    ];
    const stop = scene.onFrame(() => composer.object.render(), 1);
    expect(await middleOf(scene)).to.equal('#0000ff');
    stop();
    composer.remove();
    expect(await middleOf(scene)).to.equal('#ff0000');
  });

  it('offers applyProps and buildGraph for plain objects', () => {
    const mesh = applyProps(new THREE.Mesh(), {
      name: 'a',
      scale: 2,
      'position-y': 3,
      'material-color': 'red',
      'material-name': 'paint',
    });
    expect([mesh.scale.z, mesh.position.y, mesh.material.color.getHex()]).to.deep.equal([
      2, 3, 0xff0000,
    ]);
    const { nodes, materials } = buildGraph(new THREE.Group().add(mesh));
    expect([nodes.a, materials.paint]).to.deep.equal([mesh, mesh.material]);
    expect(() => applyProps(mesh, { '__proto__-polluted': 1 })).to.throw(/has no/);
  });
});
