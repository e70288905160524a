import { clock } from '../../core/motion/clock.js';
import { at, errorsFrom, expect, framesRequested, mouse } from '../../testing/index.js';
import { createController } from './index.js';
import { boxOf, flag, painted, RED, scene } from './testing/scenes.js';

const DOT = (id) => `<art-rect id="${id}" x="10" y="10" width="0"></art-rect>`;
const placeOf = (node) => boxOf(node).slice(0, 2);

async function after(canvas, seconds) {
  await canvas.updateComplete;
  clock.step(seconds);
}

describe('a controller', () => {
  beforeEach(() => (clock.manual = true));
  afterEach(() => (clock.manual = false));

  it('adds to a transform, or replaces it with offsets, and leaves the properties alone', async () => {
    const { canvas, a, b } = await scene(DOT('a') + DOT('b'));
    const step = ({ time }) => ({ x: 100 * time });
    a.controller = createController({ y: 5 }).start(step);
    b.controller = createController({ y: 5 }, { offsets: true }).start(step);
    await after(canvas, 0.5);
    expect([placeOf(a), placeOf(b), a.x]).to.deep.equal([[60, 15], [50, 5], 10]);
    a.controller.stop();
    b.controller = null;
    await after(canvas, 0.5);
    expect([placeOf(a), placeOf(b), a.controller.values]).to.deep.equal([
      [60, 15],
      [10, 10],
      { x: 50, y: 5 },
    ]);
  });

  it('sets any attribute, on a group too, and steps once a frame for many nodes', async () => {
    const { canvas, a, b } = await scene(
      `<art-group id="a"><art-rect width="40" height="10"></art-rect></art-group>${DOT('b')}`,
    );
    let steps = 0;
    a.controller = b.controller = createController().start(
      ({ time }) => (steps++, { rotate: 90 * time, fill: 'red' }),
    );
    await after(canvas, 1);
    expect([boxOf(a), (await painted(canvas)).hex(2, 15), steps]).to.deep.equal([
      [-5, -20, 10, 40],
      RED,
      1,
    ]);
  });

  it('makes several by count, each started by itself or all by loop', async () => {
    const { canvas, a, b, c } = await scene(
      `${DOT('a')}${DOT('b')}<art-repeat count="3">${DOT('c')}</art-repeat>`,
    );
    const pair = createController(null, { count: [{ y: 1 }, { y: 2 }], offsets: true });
    pair.attached.forEach((one, i) => one.start(({ time }) => ({ x: time + i })));
    [a.controller, b.controller] = pair.map((one) => one);
    c.controller = createController({ y: 0 }, { count: 3, loop: true, offsets: true });
    c.controller.start(({ time, index }) => ({ x: time + index * 10 }));
    await after(canvas, 2);
    expect([placeOf(a), placeOf(b), boxOf(c)]).to.deep.equal([
      [2, 1],
      [3, 2],
      [2, 0, 20, 0],
    ]);
    pair.stop();
    await after(canvas, 2);
    expect(placeOf(a)).to.deep.equal([2, 1]);
  });

  it('turns an image about its centre', async () => {
    const { canvas, a } = await scene(
      '<art-image id="a" x="width / 2" y="height / 2"></art-image>',
    );
    a.image = flag();
    a.controller = createController({ rotate: 0 }).start(({ time }) => ({ rotate: 36 * time }));
    await after(canvas, 5);
    expect((await painted(canvas)).hex(160, 100)).to.equal(RED);
  });

  it('drives one that is attached later', async () => {
    const { canvas, a } = await scene(DOT('a'));
    const leader = createController(null, { count: 1, loop: true }).start(({ index }) => ({
      x: index,
    }));
    a.controller = createController();
    await canvas.updateComplete;
    leader.attach(a.controller);
    await after(canvas, 1);
    expect(placeOf(a)).to.deep.equal([11, 10]);
    expect(() => a.controller.attach(leader)).to.throw('none of which holds this one');
  });

  it('follows an event, and asks for no frame between events', async () => {
    clock.manual = false;
    const { canvas, a } = await scene(DOT('a'));
    a.controller = createController(null, { event: 'pointermove', offsets: true });
    a.controller.start(({ event }) => ({ x: event.x, y: event.y }));
    await canvas.updateComplete;
    await mouse.move(at(canvas, 70, 80));
    expect([placeOf(a), await framesRequested()]).to.deep.equal([[70, 80], 0]);
  });

  it('rests while its canvas is paused, off screen or gone', async () => {
    clock.manual = false;
    const { canvas, a } = await scene(DOT('a'));
    a.controller = createController().start(({ time }) => ({ x: time }));
    for (const flag of ['paused', 'hidden']) {
      expect(await framesRequested()).to.be.above(0);
      canvas[flag] = true;
      await canvas.updateComplete;
      expect(await framesRequested()).to.equal(0);
      canvas[flag] = false;
      await canvas.updateComplete;
    }
    a.remove();
    await canvas.updateComplete;
    expect(await framesRequested()).to.equal(0);
  });

  it('reports bad values, and refuses a bad count', async () => {
    const { a } = await scene(DOT('a'));
    for (const [values, words] of [
      [{ x: NaN }, 'Its x is bad'],
      [{ widht: 1 }, 'Did you mean "width"?'],
    ]) {
      const errors = await errorsFrom(() => (a.controller = createController(values)));
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(words);
      expect(placeOf(a)).to.deep.equal([10, 10]);
    }
    expect(createController(null, { count: 100_000 }).attached).to.have.length(100_000);
    expect(() => createController(null, { count: 100_001 })).to.throw(RangeError);
  });
});
