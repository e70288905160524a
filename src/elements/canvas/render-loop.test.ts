import { clock } from '../../core/motion/clock.js';
import { createLoop } from '../../core/motion/loop.js';
import {
  errorsFrom,
  expect,
  framesRequested,
  mount,
  Picture,
  rendered,
  stage,
} from '../../testing/index.js';
import './index.js';

const loops = [];
const start = (...args) => (loops.push(createLoop(...args)), loops.at(-1));
const steps = (...deltas) => deltas.forEach((delta) => clock.step(delta));

/** A setup that writes all that happens to it in `log`. */
const logging =
  (log, options?) =>
  (...context) => {
    log.push(`setup ${context}`);
    return {
      onUpdate: (delta, timestamp) => log.push(`${delta} ${timestamp}`),
      onRender: () => log.push('render'),
      onUnmount: () => log.push('unmount'),
      ...options,
    };
  };

beforeEach(() => (clock.manual = true));
afterEach(() => {
  for (const loop of loops.splice(0)) loop.dispose();
  clock.manual = false;
});

describe('createLoop', () => {
  it('updates and then renders, with no jump after a pause, until it is disposed', () => {
    const log = [];
    const loop = start(logging(log), 'Number:', 42);
    const { run, pause, dispose } = loop;
    steps(1, 0.5);
    pause();
    steps(9);
    expect(loop.isRunning).to.equal(false);
    run();
    steps(9, 0.25);
    dispose();
    dispose();
    run();
    steps(1);
    expect(log.join('|')).to.equal(
      'setup Number:,42|0 0|render|0.5 500|render|0 500|render|0.25 750|render|unmount',
    );
  });

  it('renders once with no onUpdate, or with autorun off, and rests', async () => {
    clock.manual = false;
    for (const options of [{ onUpdate: undefined }, { autorun: false }]) {
      const log = [];
      const loop = start(logging(log, options));
      expect([await framesRequested(), loop.isRunning, log.slice(1)]).to.deep.equal([
        0,
        false,
        ['render'],
      ]);
    }
  });

  it('does not count the time in a hidden tab', () => {
    const log = [];
    start(logging(log, { onRender: undefined }));
    steps(0, 1);
    for (const value of [true, false]) {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      steps(60);
    }
    delete document.hidden;
    expect(log.slice(1)).to.deep.equal(['0 0', '1 1000', '0 1000']);
  });

  it('takes fixed steps, and tells the render how far the next one is', () => {
    const [deltas, blends] = [[], []];
    start(() => ({
      fixedStep: 0.25,
      onUpdate: (delta) => deltas.push(delta),
      onRender: (blend) => blends.push(blend),
    }));
    steps(0, 0.125, 0.5);
    expect([deltas, blends]).to.deep.equal([
      [0.25, 0.25],
      [0, 0.5, 0.5],
    ]);
  });

  it('refuses what is no loop', () => {
    expect(() => createLoop(5)).to.throw('Give a function');
    expect(() => createLoop(() => {})).to.throw('Return an object');
    expect(() => createLoop(() => ({ onRender() {}, fixedStep: 0.0009 }))).to.throw(
      '0.001 or more',
    );
    expect(start(() => ({ onUpdate() {}, fixedStep: 0.001 })).isRunning).to.equal(true);
  });
});

describe('<render-loop>', () => {
  it('draws on a canvas inside it', async () => {
    const element = await mount(
      '<render-loop><canvas width="20" height="20"></canvas></render-loop>',
    );
    element.setup = function (color) {
      const context = Object.assign(this.firstElementChild.getContext('2d'), { fillStyle: color });
      let x = 0;
      return {
        onUpdate: (delta) => (x += delta * 10),
        onRender: () => context.fillRect(x, 0, 2, 2),
      };
    };
    element.context = 'red';
    await element.updateComplete;
    steps(0, 1);
    expect((await Picture.of(element.firstElementChild)).hex(11, 1)).to.equal('#ff0000');
  });

  it('starts anew for a new context only, lives through a move, and ends when removed', async () => {
    const log = [];
    const element = await mount('<render-loop paused></render-loop>');
    const set = (properties) => Object.assign(element, properties).updateComplete;
    await set({ setup: logging(log, { onRender: undefined }), context: ['a', 'b'] });
    await set({ context: ['a', 'b'] });
    steps(1);
    await set({ paused: false });
    stage().append(element);
    await element.updateComplete;
    steps(1);
    await set({ context: ['c'] });
    element.pause();
    steps(1);
    element.remove();
    await element.updateComplete;
    expect(log.join('|')).to.equal('setup a,b|0 0|unmount|setup c|unmount');
  });

  it('waits while its content is off screen', async () => {
    clock.manual = false;
    const element = await mount('<render-loop><p>Inside</p></render-loop>');
    element.setup = () => ({ onUpdate() {} });
    expect(await framesRequested()).to.be.above(0);
    element.style.marginTop = '5000px';
    await rendered();
    expect([await framesRequested(), element.isRunning]).to.deep.equal([0, true]);
  });

  it('reports a callback that throws, pauses, and leaves other loops running', async () => {
    const log = [];
    const element = await mount('<render-loop></render-loop>');
    const errors = await errorsFrom(async () => {
      element.setup = () => ({ onUpdate: () => JSON.parse('{') });
      await element.updateComplete;
      start(logging(log, { onRender: undefined }));
      steps(0, 1);
    });
    expect([errors.length, element.isRunning, log.length]).to.deep.equal([1, false, 3]);
  });
});

describe('the limits of a loop', () => {
  it('counts a frame of over 0.25 s as 0.25 s', async () => {
    const deltas = [];
    const original = window.requestAnimationFrame;
    let frame;
    clock.manual = false;
    await rendered();
    window.requestAnimationFrame = (callback) => ((frame = callback), 0);
    const loop = createLoop(() => ({ onUpdate: (delta) => deltas.push(delta) }));
    try {
      for (const stamp of [0, 249, 499, 750, 60_000]) frame(stamp);
    } finally {
      loop.dispose();
      window.requestAnimationFrame = original;
    }
    expect(deltas).to.deep.equal([0, 0.249, 0.25, 0.25, 0.25]);
  });

  it('takes 1,000 steps a second, and refuses more', () => {
    const stepping = (count) => () =>
      createLoop(() => ({ onUpdate() {}, fixedStep: 1 / count })).dispose();
    expect(stepping(1000)).not.to.throw();
    expect(stepping(1001)).to.throw(RangeError, '0.001 or more');
  });
});
