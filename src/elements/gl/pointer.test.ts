import * as THREE from 'three';
import {
  at,
  drawn,
  emulateMedia,
  expect,
  framesRequested,
  mount,
  mouse,
  press,
  record,
  rendered,
  screenshot,
  spoken,
  touch,
} from '../../testing/index.js';
import { box, gl, middleOf } from './testing/scenes.js';

/** 200 px wide, with 20 px to a unit unless other attributes are given. */
const mountScene = (inner, attributes = 'orthographic zoom="20"', after = '') =>
  mount(
    gl(
      `<gl-scene flat style="width: 200px; height: 200px" ${attributes}>${inner}</gl-scene>${after}`,
    ),
  );
const spot = (scene, x = 0, y = 0) => at(scene, 100 + 20 * x, 100 - 20 * y);
const swipe = ([x, y], dx, dy) =>
  Array.from({ length: 7 }, (_, step) => [x + (dx * step) / 6, y + (dy * step) / 6]);
const rounded = (vector) => vector.toArray().map((part) => Math.round(part * 100) / 100 + 0);
const TALL = '<div style="height: 3000px"></div>';

/** Notes `type id` for each of these events that an element with an id hears. */
function log(scene, ...types) {
  const lines = [];
  for (const element of [scene, ...scene.querySelectorAll('[id]')])
    for (const type of types)
      element.addEventListener(type, () => lines.push(`${type} ${element.id || 'scene'}`));
  return lines;
}

describe('the pointer', () => {
  const PAIR = `<group id="group">${box('blue', 'id="far" position-z="-3"', 4)}${box('red', 'id="near"')}</group>`;

  it('tells what a three.js raycaster finds', async () => {
    const scene = await mountScene(box('red', 'rotation="0.3 0.5 0"'), '');
    const clicks = record(scene.firstChild, 'click');
    await mouse.click(at(scene, 110, 85));
    const mesh = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2));
    mesh.rotation.set(0.3, 0.5, 0);
    mesh.updateMatrixWorld();
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(new THREE.Vector2(0.1, 0.15), scene.state.camera);
    const facts = ({ point, distance, faceIndex, face, uv }) => [
      rounded(point),
      distance.toFixed(4),
      faceIndex,
      face.normal,
      rounded(uv),
    ];
    const [{ hit }] = clicks;
    expect(facts(hit)).to.deep.equal(facts(raycaster.intersectObject(mesh)[0]));
    expect([
      hit.object === scene.firstChild.object,
      hit.camera === scene.state.camera,
      hit.delta,
    ]).to.deep.equal([true, true, 0]);
  });

  it('goes nearest first, reaches each ancestor once, and can be stopped', async () => {
    const scene = await mountScene(PAIR);
    const lines = log(scene, 'click');
    await mouse.click(spot(scene));
    expect(lines.splice(0)).to.deep.equal([
      'click near',
      'click group',
      'click scene',
      'click far',
    ]);
    scene.querySelector('#near').addEventListener('click', (event) => event.stopPropagation());
    await mouse.click(spot(scene));
    expect(lines).to.deep.equal(['click near']);
  });

  it('relays presses, double clicks, the menu and the wheel', async () => {
    const scene = await mountScene(box('red'));
    const events = record(
      scene.firstChild,
      'pointerdown',
      'pointerup',
      'dblclick',
      'contextmenu',
      'wheel',
    );
    scene.firstChild.addEventListener('contextmenu', (event) => event.preventDefault());
    await mouse.down(spot(scene), { clickCount: 2 });
    await mouse.up(spot(scene), { clickCount: 2 });
    await mouse.down(spot(scene), { button: 'right' });
    await mouse.up(spot(scene), { button: 'right' });
    await mouse.wheel(spot(scene), 30);
    await rendered();
    expect(
      events
        .map(({ type }) => type)
        .sort()
        .join(' '),
    ).to.equal('contextmenu dblclick pointerdown pointerdown pointerup pointerup wheel');
    expect(events.at(-1).deltaY).to.equal(30);
  });

  it('hovers, and a stopped pointerover shields what is behind', async () => {
    const scene = await mountScene(PAIR);
    await mouse.move(spot(scene, 4));
    const [far, near] = scene.querySelectorAll('gl-mesh');
    const events = [far, near].map((mesh) => record(mesh, 'pointerover', 'pointerout'));
    const group = record(scene.firstChild, 'pointerenter', 'pointerleave');
    near.addEventListener('pointerover', (event) => event.stopPropagation());
    for (const x of [1.5, 0.5, 0, 1.5, 9]) await mouse.move(spot(scene, x));
    expect(
      [...events, group].map((list) => list.map(({ type }) => type.slice(7)).join(' ')),
    ).to.deep.equal(['over out over out', 'over out', 'enter leave']);
  });

  it('takes a drag for no click, and a click on nothing for a miss', async () => {
    const scene = await mountScene(box('red', 'id="box"', 4));
    const [clicks, misses] = [record(scene.firstChild, 'click'), record(scene, 'shapley-missed')];
    await mouse.drag([spot(scene), spot(scene, 1), spot(scene)]);
    await mouse.drag([spot(scene, 3), spot(scene, 4)]);
    expect([clicks.length, misses.length]).to.deep.equal([0, 0]);
    await mouse.click(spot(scene, 4));
    expect([clicks.length, misses.length]).to.deep.equal([0, 1]);
  });

  it('passes through what is hidden or opts out', async () => {
    const scene =
      await mountScene(`${['hidden', 'visible="false"', 'pointer-events="none"', 'layers="2"', 'material-visible="false"'].map((way) => box('red', `id="no" ${way}`)).join('')}
      <group hidden>${box('red', 'id="no"')}</group><grid-helper id="no" rotation-x="90deg" />${box('red', 'id="yes" position-z="-3"')}`);
    const lines = log(scene, 'click');
    await mouse.click(spot(scene, 0.01, 0.2));
    expect(lines).to.deep.equal(['click yes', 'click scene']);
  });

  it('follows a captured pointer off the mesh and off the scene', async () => {
    const scene = await mountScene(box('red'));
    const mesh = scene.firstChild;
    mesh.addEventListener('pointerdown', ({ pointerId }) => mesh.setPointerCapture(pointerId));
    const events = record(mesh, 'pointermove', 'pointerup');
    await mouse.drag([spot(scene), spot(scene, 3), spot(scene, 8, -1)]);
    await mouse.move(spot(scene, 3));
    expect([events.at(-1).type, rounded(events.at(-1).hit.point)]).to.deep.equal([
      'pointerup',
      [8, -1, 1],
    ]);
    expect(mesh.hasPointerCapture(events.at(-1).pointerId)).to.equal(false);
  });

  it('finds one of a batch, the datum of a repeat, and a HUD first', async () => {
    const scene = await mountScene(
      `<repeat data='["a", "b", "c", "d", "e"]'>${box('red', 'position-x="2 index - 4"', 1)}</repeat><hud>${box('blue', 'position="4 0 -9"', 1)}</hud>`,
    );
    const clicks = record(scene, 'click');
    await mouse.click(spot(scene, 2));
    await touch([spot(scene, 4)]);
    await rendered();
    expect(
      clicks.map(({ datum, hit, target }) => [datum, hit.index, target.parentNode.localName]),
    ).to.deep.equal([
      ['d', 3, 'gl-repeat'],
      [undefined, undefined, 'gl-hud'],
    ]);
  });

  it('is right under a CSS transform, and from an event source', async () => {
    const hero = await mount(
      gl(`<div id="hero" style="position: relative; width: 200px; margin: 50px; transform: rotate(90deg) scale(0.5)">
      <gl-scene orthographic zoom="20" event-source="#hero" style="height: 200px">${box('red', 'position-x="3"')}</gl-scene><p style="position: absolute; inset: 0; margin: 0"></p></div>`),
    );
    const [hits, all] = [record(hero.querySelector('gl-mesh'), 'click'), record(hero, 'click')];
    await mouse.click(at(hero, 50, 80));
    expect([hits.length, all.length, rounded(hits[0].hit.point)]).to.deep.equal([1, 1, [3, 0, 1]]);
  });

  it('finds the same face of a large mesh with a tree, trying few triangles', async () => {
    const scene = await mountScene('<mesh><sphere-geometry args="3 200 100" /></mesh>');
    const clicks = record(scene.firstChild, 'click');
    await mouse.click(spot(scene, 1.05, 0.55));
    await drawn();
    const { intersectTriangle } = THREE.Ray.prototype;
    let tries = 0;
    THREE.Ray.prototype.intersectTriangle = function (...parts) {
      tries++;
      return intersectTriangle.apply(this, parts);
    };
    await mouse.click(spot(scene, 1.05, 0.55));
    THREE.Ray.prototype.intersectTriangle = intersectTriangle;
    const raycaster = new THREE.Raycaster(clicks[1].hit.ray.origin, clicks[1].hit.ray.direction);
    expect(clicks[1].hit.faceIndex).to.equal(
      raycaster.intersectObject(scene.firstChild.object)[0].faceIndex,
    );
    expect(tries).to.be.within(1, 1000);
  });

  it('gives formulas the pointer', async () => {
    const scene = await mountScene(box('red', 'position="5 pointer.x, 5 pointer.y, 0"'));
    await mouse.move(spot(scene, 2, 3));
    expect(rounded(scene.firstChild.object.position)).to.deep.equal([2, 3, 0]);
  });
});

describe('the keyboard', () => {
  it('reaches labelled objects in order, rings them, and clicks them', async () => {
    const scene = await mountScene(
      `${box('red', 'label="Left" position-x="-3"')}${box('red', 'label="Gone" hidden')}${box('red')}${box('red', 'label="Right" position-x="3"')}`,
    );
    expect(
      (await spoken()).filter(({ role }) => role === 'button').map(({ name }) => name),
    ).to.deep.equal(['Left', 'Right']);
    const clicks = record(scene, 'click');
    const before = await screenshot(scene);
    scene.firstChild.focus();
    await press('Enter', 'Tab', 'Space');
    expect(clicks.map(({ target, hit }) => [target.label, hit.point.x])).to.deep.equal([
      ['Left', -3],
      ['Right', 3],
    ]);
    const { x, width } = scene.shadowRoot.activeElement.getBoundingClientRect();
    expect([x, width].map(Math.round)).to.deep.equal([140, 40]);
    expect((await screenshot(scene)).differenceFrom(before)).to.be.above(0.003);
    scene.lastChild.label = 'Renamed';
    expect([await middleOf(scene), scene.shadowRoot.activeElement.ariaLabel]).to.deep.equal([
      '#ffffff',
      'Renamed',
    ]);
  });
});

describe('<gl-orbit-controls>', () => {
  const orbit = async (attributes = 'enable-damping="false"') => {
    const scene = await mountScene(`${box('red')}<orbit-controls ${attributes} />`, '', TALL);
    const view = () => new THREE.Spherical().setFromVector3(scene.state.camera.position);
    return { scene, view, controls: scene.lastChild };
  };

  it('turns by a drag, wakes the scene, says so once, and clicks nothing', async () => {
    const { scene, view } = await orbit();
    const [before, events] = [
      await screenshot(scene),
      record(scene, 'shapley-input', 'shapley-change'),
    ];
    const clicks = record(scene.firstChild, 'click');
    await mouse.drag(swipe(at(scene), 24, 0));
    expect(view().theta).to.be.closeTo((-24 / 200) * 2 * Math.PI, 1e-6);
    expect(events.map(({ type }) => type).join(' ')).to.match(/^(shapley-input )+shapley-change$/);
    await drawn();
    expect((await screenshot(scene)).differenceFrom(before)).to.be.above(0.01);
    expect([clicks.length, await framesRequested()]).to.deep.equal([0, 0]);
    events.length = 0;
    await mouse.click(at(scene));
    expect([clicks.length, events.length]).to.deep.equal([1, 0]);
  });

  it('glides on when let go and comes to rest, or jumps there under reduced motion', async () => {
    const { scene, view } = await orbit('damping-factor="0.4"');
    await mouse.drag(swipe(at(scene), 24, 0));
    while (await framesRequested());
    expect(view().theta).to.be.closeTo(-0.24 * Math.PI, 0.01);
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    await mouse.drag(swipe(at(scene), -24, 0));
    await drawn();
    expect(view().theta).to.be.closeTo(0, 0.01);
  });

  it('zooms by wheel within its limits, and takes keys', async () => {
    const { scene, view, controls } = await orbit('enable-damping="false" max-distance="6"');
    await mouse.wheel(at(scene), 2000);
    await rendered();
    expect([view().radius.toFixed(2), scrollY]).to.deep.equal(['6.00', 0]);
    await mouse.click(at(scene, 5, 5));
    await press('ArrowLeft', 'ArrowUp', '+');
    expect(
      [Math.abs(view().theta), Math.abs(view().phi - Math.PI / 2), view().radius].map((part) =>
        part.toFixed(2),
      ),
    ).to.deep.equal(['0.13', '0.13', '5.10']);
    await press('Shift+ArrowLeft');
    expect(controls.object.target.length()).to.be.above(0.1);
    await press('0');
    expect(
      [view().radius, view().theta, controls.object.target.length()].map(
        (part) => +part.toFixed(6) + 0,
      ),
    ).to.deep.equal([5, 0, 0]);
  });

  it('turns by a finger, zooms by two, and leaves an upward swipe on empty space to the page', async () => {
    const { scene, view } = await orbit();
    await touch(swipe(at(scene), 0, -36));
    expect([view().phi > 2, scrollY]).to.deep.equal([true, 0]);
    await touch(swipe(at(scene, 80, 100), -40, 0), swipe(at(scene, 120, 100), 40, 0));
    expect(view().radius).to.be.below(4);
    scene.firstChild.hidden = true;
    await drawn();
    const { phi } = view();
    await touch(swipe(at(scene, 20, 180), 0, -150));
    await rendered();
    expect([scrollY > 0, Math.abs(view().phi - phi) < 1e-6]).to.deep.equal([true, true]);
  });

  it('yields to a mesh that captures the pointer, and lets go when removed', async () => {
    const { scene, view, controls } = await orbit();
    scene.firstChild.addEventListener('pointerdown', ({ target, pointerId }) =>
      target.setPointerCapture(pointerId),
    );
    await mouse.drag(swipe(at(scene), 24, 0));
    controls.remove();
    await drawn();
    await mouse.drag(swipe(at(scene, 10, 10), 24, 0));
    expect([view().theta, scene.state.controls, scene.state.surface.tabIndex]).to.deep.equal([
      0,
      undefined,
      -1,
    ]);
  });

  it('circles its target by the clock', async () => {
    const scene = await mountScene(
      '<orbit-controls auto-rotate auto-rotate-speed="15" target="0 0 1" />',
      'frameloop="never"',
    );
    scene.advance(1);
    expect(rounded(scene.state.camera.position)).to.deep.equal([-4, 0, 1]);
  });
});
