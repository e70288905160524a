import * as THREE from 'three';
import { drawn, expect, mount, seeded } from '../../testing/index.js';
import {
  ASSETS,
  box,
  drawCallsOf,
  expectAlike,
  gl,
  mountScene,
  pictureOf,
  plainPicture,
  resourcesOf,
} from './testing/scenes.js';

const COLORS = ['red', 'gold', 'teal', 'navy', 'orchid', 'white'];
const row = (count = 6) =>
  COLORS.slice(0, count)
    .map((color, index) => box(color, `position="${index * 1.2 - 3} 0 0"`, 1))
    .join('');

describe('batching', () => {
  it('gives the pixels and shadows of plain three.js, batched or not', async () => {
    const { between, pick } = seeded(7);
    const triple = (low, high) => [0, 1, 2].map(() => between(low, high));
    const boxes = Array.from({ length: 24 }, () => ({
      color: pick(COLORS),
      position: triple(-2, 2),
      rotation: triple(0, 3),
      scale: triple(0.4, 1),
    }));
    const scene = await mountScene(
      `<directional-light position="1 2 5" intensity="3" cast-shadow shadow-map-size="128" />
      <mesh position-z="-3" receive-shadow><plane-geometry args="12 12" /><mesh-lambert-material /></mesh>
      ${boxes
        .map(
          ({
            color,
            position,
            rotation,
            scale,
          }) => `<mesh cast-shadow receive-shadow position="${position}" rotation="${rotation}" scale="${scale}">
        <box-geometry /><mesh-standard-material color="${color}" roughness="0.4" /></mesh>`,
        )
        .join('')}`,
      'shadows',
    );
    const plain = await plainPicture(({ scene, renderer }) => {
      renderer.shadowMap.enabled = true;
      const sun = Object.assign(new THREE.DirectionalLight('white', 3), { castShadow: true });
      sun.position.set(1, 2, 5);
      sun.shadow.mapSize.set(128, 128);
      const wall = Object.assign(
        new THREE.Mesh(new THREE.PlaneGeometry(12, 12), new THREE.MeshLambertMaterial()),
        { receiveShadow: true },
      );
      wall.position.z = -3;
      scene.add(sun, wall);
      for (const { color, ...transform } of boxes) {
        const mesh = new THREE.Mesh(
          new THREE.BoxGeometry(),
          new THREE.MeshStandardMaterial({ color, roughness: 0.4 }),
        );
        for (const [name, values] of Object.entries(transform)) mesh[name].fromArray(values);
        scene.add(Object.assign(mesh, { castShadow: true, receiveShadow: true }));
      }
    });
    expectAlike(await pictureOf(scene), plain);
    expect(await drawCallsOf(scene)).to.equal(3);
    scene.noBatch = true;
    expectAlike(await pictureOf(scene), plain, 0);
    expect(await drawCallsOf(scene)).to.be.above(40);
  });

  it('draws 5,000 coloured boxes in one call from one geometry, also as they are turned', async () => {
    const boxes = Array.from({ length: 5000 }, (_, index) =>
      box(
        `hsl(${index} 70% 50%)`,
        `position="${(index % 70) / 10 - 3.5} ${index / 700 - 3.5} 0"`,
        0.05,
      ),
    );
    const scene = await mountScene(boxes.join(''));
    const before = await pictureOf(scene);
    for (const mesh of scene.children) mesh.rotationZ = 0.7;
    expect([await drawCallsOf(scene), resourcesOf(scene.state.gl).geometries]).to.deep.equal([
      1, 1,
    ]);
    expect((await pictureOf(scene)).differenceFrom(before)).to.be.above(0.1);
    expect(scene.state.scene.children).to.have.length(5000);
  });

  const CHANGES = {
    'its colour': (mesh) => mesh.object.material.color.set('lime'),
    'its material': (mesh) => (mesh.object.material.wireframe = true),
    'its material element': (mesh) => (mesh.lastChild.object.wireframe = true),
    'its geometry': (mesh) => mesh.object.geometry.translate(0, 2, 0),
    'its geometry element': (mesh) => mesh.firstChild.object.scale(1, 4, 1),
    'a geometry found in the scene': (mesh) =>
      mesh.parentNode.state.scene.children[2].geometry.translate(0, 2, 0),
    'a new material': (mesh) => (mesh.object.material = new THREE.MeshNormalMaterial()),
    'its place': (mesh) => mesh.object.position.setY(2),
    'its layers': (mesh) => mesh.object.layers.set(3),
    'a hook': (mesh) =>
      (mesh.object.onBeforeRender = (...[, , , , material]) => material.color.set('lime')),
    'an attribute of its geometry': (mesh) => mesh.firstChild.setAttribute('draw-range-count', '6'),
    'an attribute of its material': (mesh) => (mesh.lastChild.wireframe = true),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`changes one mesh alone through ${name}`, async () => {
      const [scene, alone] = [await mountScene(row()), await mountScene(row(), 'no-batch')];
      const before = await pictureOf(scene);
      for (const { children } of [scene, alone]) change(children[2]);
      const after = await pictureOf(scene);
      expectAlike(after, await pictureOf(alone));
      const changed = Array.from({ length: 64 }, (_, x) => x).filter((x) =>
        Array.from({ length: 64 }).some((_, y) => `${after.at(x, y)}` !== `${before.at(x, y)}`),
      );
      expect([
        Math.min(...changed) >= 20,
        Math.max(...changed) <= 33,
        changed.length > 0,
      ]).to.deep.equal([true, true, true]);
      expect(await drawCallsOf(scene)).to.be.at.most(2);
    });
  }

  it('follows a material that a script holds and changes later', async () => {
    const scene = await mountScene(row());
    const { material } = scene.firstChild.object;
    expect(await drawCallsOf(scene)).to.equal(1);
    material.wireframe = true;
    expect(await drawCallsOf(scene)).to.equal(2);
    material.wireframe = false;
    scene.lastChild.noBatch = true;
    expect(await drawCallsOf(scene)).to.equal(2);
  });

  it('leaves out what instancing would get wrong', async () => {
    const ring = (
      mesh = '',
      material = '',
    ) => `<repeat count="5"><mesh position="2 cos(index), 2 sin(index), index / 9" rotation="index, 1, 0" ${mesh}>
      <box-geometry args="1.5 1.5 1.5" /><mesh-phong-material color="=hsl(70 index, 80, 50)" ${material} /></mesh></repeat>`;
    const cases = [
      ring('scale-x="-1"'),
      `<group scale="1.5 0.5 1">${ring()}</group>`,
      ring('', 'transparent opacity="0.5"'),
      ring('render-order="-index"', 'depth-test="false"'),
    ];
    for (const inner of cases) {
      const scene = await mountScene(
        `<directional-light position="1 2 3" intensity="3" />${inner}`,
      );
      const batched = await pictureOf(scene);
      scene.noBatch = true;
      expectAlike(batched, await pictureOf(scene), 0);
    }
  });

  it('batches by texture, and keeps the children of a batched mesh', async () => {
    const scene =
      await mountScene(`<texture name="t" src="${ASSETS}/tiles.png" /><repeat count="8"><mesh position="index - 3.5, 0, 0">
      <plane-geometry /><mesh-basic-material map="=index % 2 ? 't' : null" />${box('red', 'position-y="1"', 0.5)}</mesh></repeat>`);
    const batched = await pictureOf(scene);
    expect(await drawCallsOf(scene)).to.equal(3);
    scene.noBatch = true;
    expectAlike(batched, await pictureOf(scene));
  });

  it('draws the later of two faces in one plane, however they came there', async () => {
    const scene = await mountScene(box('red') + box('blue'), 'flat');
    scene.append(scene.firstChild);
    expect((await pictureOf(scene)).hex(32, 32)).to.equal('#ff0000');
  });
});

describe('a monkey', () => {
  for (const seed of [3, 4, 5, 7]) {
    it(`leaves the picture of a fresh scene with the same markup, and no resource (seed ${seed})`, async () => {
      const { between, integer, pick, next } = seeded(seed);
      const numbers = (low, high) => [0, 1, 2].map(() => between(low, high).toFixed(2)).join(' ');
      const geometry = () =>
        pick(['<box-geometry />', '<box-geometry />', '<sphere-geometry args="0.6 6 4" />']);
      const material = () =>
        `<mesh-${pick(['basic', 'basic', 'lambert'])}-material color="${pick(COLORS)}" />`;
      const mesh = () =>
        `<mesh position="${numbers(-2, 2)}">${geometry()}${next() < 0.8 ? material() : ''}</mesh>`;
      const OBJECTS = [
        mesh,
        mesh,
        mesh,
        () => `<group>${mesh()}</group>`,
        () => `<repeat count="4"><group position-x="index / 2">${mesh()}</group></repeat>`,
        () => `<hud>${mesh()}</hud>`,
        () => `<portal to="anchor">${mesh()}</portal>`,
      ];
      const ATTRIBUTES = {
        'gl-mesh, gl-group': {
          position: () => numbers(-2, 2),
          rotation: () => numbers(0, 3),
          'rotation-y': () => between(0, 3),
          scale: () => pick([0.5, 1.2, '1 -1 1']),
          hidden: () => '',
          material: () => 'shared',
          'look-at': () => numbers(3, 5),
          'render-order': () => integer(0, 2),
        },
        'gl-mesh': { geometry: () => 'cone', 'no-batch': () => '' },
        'gl-box-geometry': { args: () => numbers(0.5, 1.5), width: () => 2, hidden: () => '' },
        'gl-mesh-basic-material': {
          color: () => pick(COLORS),
          wireframe: () => '',
          side: () => 'back',
          hidden: () => '',
        },
        'gl-repeat': { count: () => integer(0, 5) },
      };
      const scene =
        await mountScene(`<ambient-light /><directional-light position="1 2 3" /><group name="anchor" position-y="1" />
        <mesh-basic-material name="shared" color="coral" /><cone-geometry name="cone" args="0.5 1 5" /><group id="pen">${mesh().repeat(3)}</group>`);
      const pen = scene.querySelector('#pen');
      const any = (selector) => pick([...pen.querySelectorAll(selector)]);
      // Formulas that read index stay inside their repeat.
      const MOVABLE = 'gl-mesh, gl-repeat, gl-portal, gl-hud, gl-group:not([position-x])';
      const holder = () => (next() < 0.4 ? pen : (any('gl-group, gl-mesh, gl-hud') ?? pen));
      const move = (element, parent) =>
        element &&
        parent &&
        !element.contains(parent) &&
        parent.insertBefore(element, pick([...parent.children, null]));
      const change = () => {
        const [selector, attributes] = pick(Object.entries(ATTRIBUTES));
        const [name, value] = pick(Object.entries(attributes));
        if (next() < 0.3) any(`:is(${selector})[${name}]`)?.removeAttribute(name);
        else any(selector)?.setAttribute(name, value());
      };
      const grow = () => holder().insertAdjacentHTML('beforeend', gl(pick(OBJECTS)()));
      const ACTIONS = [
        grow,
        grow,
        change,
        change,
        change,
        change,
        () => any('gl-mesh')?.insertAdjacentHTML('afterbegin', gl(pick([geometry, material])())),
        () => any('gl-group')?.insertAdjacentHTML('afterbegin', gl(material())),
        () => move(any(MOVABLE), holder()),
        () => move(any('gl-box-geometry, gl-mesh-basic-material'), any('gl-mesh')),
        () => any('*')?.remove(),
        () => any('gl-mesh')?.object?.geometry,
      ];
      for (let round = 0; round < 5; round++) {
        for (let step = 0; step < 40; step++) {
          pick(ACTIONS)();
          if (next() < 0.3) scene.advance(0);
        }
        const fresh = await mount(scene.outerHTML);
        expect(
          (await pictureOf(scene)).differenceFrom(await pictureOf(fresh), 2),
          `round ${round}`,
        ).to.be.at.most(0.002);
        fresh.remove();
      }
      expect((await pictureOf(scene)).count((r, g, b, a) => a > 0)).to.be.above(50);
      const { gl: renderer } = scene.state;
      scene.remove();
      await drawn();
      expect(resourcesOf(renderer).geometries).to.equal(0);
    });
  }
});
