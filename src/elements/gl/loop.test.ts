import { clock } from '../../core/motion/clock.js';
import { expect, framesRequested, nextEvent, rendered, screenshot } from '../../testing/index.js';
import {
  addAfterEffect,
  addEffect,
  addTail,
  advance,
  flushGlobalEffects,
  invalidate,
} from './index.js';
import { box, middleOf, mountScene } from './testing/scenes.js';

/** Counts the renders of a scene from now on. */
function countRenders(scene) {
  const count = { value: 0 };
  scene.state.scene.onAfterRender = () => count.value++;
  return count;
}

describe('the frame loop', () => {
  afterEach(() => (clock.manual = false));

  it('runs while a formula reads time, stops when paused, and rests without one', async () => {
    const scene = await mountScene(box('red', 'rotation="0, time, 0"'));
    const mesh = scene.firstChild;
    while (mesh.object.rotation.y === 0) await rendered();
    expect(mesh.object.rotation.y).to.equal(scene.state.time);
    scene.paused = true;
    await scene.updateComplete;
    expect(await framesRequested()).to.equal(0);
    scene.paused = false;
    expect(await framesRequested()).to.be.above(0);
    mesh.rotation = null;
    await rendered();
    await rendered();
    expect(await framesRequested()).to.equal(0);
  });

  it('calls back by priority, and draws what they change in the same frame', async () => {
    clock.manual = true;
    const scene = await mountScene(box('red'));
    const log = [];
    const stops = [0, -1].map((priority) =>
      scene.onFrame((state, delta) => {
        log.push([priority, delta, state.time]);
        scene.firstChild.positionX = state.time;
      }, priority),
    );
    await scene.updateComplete;
    scene.state.scene.onAfterRender = (_, { children }) => log.push(children[0].position.x);
    clock.step(0.5);
    expect(log).to.deep.equal([[-1, 0.5, 0.5], [0, 0.5, 0.5], 0.5]);
    for (const stop of stops) stop();
    clock.manual = false;
    expect(await framesRequested()).to.equal(0);
  });

  it('lets a priority above 0 take over the drawing, until it ends', async () => {
    const scene = await mountScene(box('red'), 'flat');
    const stop = scene.onFrame(({ gl }) => {
      gl.getContext().clearColor(0, 0, 1, 1);
      gl.clear();
      gl.resetState();
    }, 1);
    expect(await middleOf(scene)).to.equal('#0000ff');
    stop();
    expect(await middleOf(scene)).to.equal('#ff0000');
  });

  it('always draws under always, but not off screen', async () => {
    const scene = await mountScene('', 'frameloop="always"');
    expect(await framesRequested()).to.be.above(0);
    scene.style.marginTop = '3000px';
    await scene.updateComplete;
    expect(await framesRequested()).to.equal(0);
  });

  it('draws on demand only for a change or an invalidate, with the callbacks', async () => {
    const scene = await mountScene(box('red', 'rotation-y="time"'), 'frameloop="demand"');
    let calls = 0;
    scene.onFrame(() => calls++);
    await scene.updateComplete;
    expect(await framesRequested()).to.equal(0);
    const renders = countRenders(scene);
    calls = 0;
    for (const [index, cause] of [
      () => (scene.firstChild.scale = 2),
      () => scene.invalidate(),
      invalidate,
    ].entries()) {
      cause();
      await scene.updateComplete;
      expect([renders.value, calls]).to.deep.equal([index + 1, index + 1]);
    }
    scene.invalidate(3);
    await new Promise((resolve) => {
      const stop = addTail(() => resolve(stop()));
    });
    expect(renders.value).to.equal(6);
  });

  it('draws under never only when it is advanced', async () => {
    const scene = await mountScene(
      box('=time > 1 ? `blue` : `red`'.replaceAll('`', "'")),
      'flat frameloop="never"',
    );
    const deltas = [];
    scene.onFrame((_, delta) => deltas.push(delta));
    scene.invalidate();
    await scene.updateComplete;
    const shown = async () => (await screenshot(scene)).hex(32, 32);
    expect(await shown()).to.equal('#ffffff');
    scene.advance(0.5);
    expect(await shown()).to.equal('#ff0000');
    advance(2);
    expect([await shown(), deltas]).to.deep.equal(['#0000ff', [0.5, 1.5]]);
    expect(() => scene.advance()).to.throw(/Give a number of seconds/);
  });

  it('runs global effects once a frame around all scenes, and the tail at rest', async () => {
    const scenes = [await mountScene(), await mountScene()];
    await rendered();
    const log = [];
    const stops = [
      addEffect(() => log.push('before')),
      addAfterEffect(() => log.push('after')),
      addTail(() => log.push('tail')),
    ];
    for (const { state } of scenes) state.scene.onAfterRender = () => log.push('render');
    invalidate();
    await rendered();
    flushGlobalEffects('before');
    for (const stop of stops) stop();
    flushGlobalEffects('after');
    expect(log).to.deep.equal(['before', 'render', 'render', 'after', 'tail', 'before']);
  });

  it('moves pierced attributes and colours on a spring, and then rests', async () => {
    const scene = await mountScene(
      '<mesh spring><box-geometry args="2 2 2" /><mesh-basic-material color="red" update-duration="1s" update-ease="linear" /></mesh>',
      'flat',
    );
    const mesh = scene.firstChild;
    clock.manual = true;
    mesh.rotationY = 1;
    mesh.lastChild.color = 'blue';
    await scene.updateComplete;
    clock.step(0.1);
    expect(mesh.object.rotation.y).to.be.within(0.05, 0.95);
    expect(await middleOf(scene)).not.to.be.oneOf(['#ff0000', '#0000ff']);
    const rest = nextEvent(mesh, 'shapley-rest');
    clock.step(20);
    await rest;
    expect([mesh.object.rotation.y, await middleOf(scene)]).to.deep.equal([1, '#0000ff']);
  });

  it('draws what a script changes through object without being asked', async () => {
    const scene = await mountScene(box('red'), 'flat');
    scene.firstChild.object.material.color.set('blue');
    await scene.updateComplete;
    expect((await screenshot(scene)).hex(32, 32)).to.equal('#0000ff');
  });
});
