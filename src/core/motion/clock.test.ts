import { describe, it, expect } from '../../testing/node.js';
import { Clock } from './clock.js';

const nextJob = (clock, phase) => new Promise((resolve) => clock.request(phase, resolve));

describe('Clock', () => {
  it('runs the phases in order, and later phases asked for on the way in the same frame', () => {
    const clock = new Clock();
    const log = [];
    clock.request('draw', () => log.push('draw'));
    clock.request('tick', (delta) => {
      log.push(delta);
      clock.request('measure', () => log.push('measure'));
    });
    clock.step(0.25);
    expect(log).to.deep.equal([0.25, 'measure', 'draw']);
    expect(clock.isAsleep).to.equal(true);
  });

  it('starts with a delta of 0 after each sleep, and counts while awake', async () => {
    const clock = new Clock();
    expect(await nextJob(clock, 'tick')).to.equal(0);
    const deltas = await new Promise((resolve) =>
      clock.request('tick', (first) => clock.request('tick', (second) => resolve([first, second]))),
    );
    expect(deltas[0]).to.equal(0);
    expect(deltas[1]).to.be.above(0);
    expect(clock.time).to.equal(deltas[1]);
  });

  it('goes to sleep when its only job is cancelled', () => {
    const clock = new Clock();
    const job = () => {};
    clock.request('tick', job);
    expect(clock.isAsleep).to.equal(false);
    clock.cancel('tick', job);
    expect(clock.isAsleep).to.equal(true);
  });

  it('draws but does not tick while it is manual', async () => {
    const clock = new Clock();
    clock.manual = true;
    const deltas = [];
    clock.request('tick', (delta) => deltas.push(delta));
    await nextJob(clock, 'draw');
    expect(deltas).to.deep.equal([]);
    clock.step(2);
    expect(deltas).to.deep.equal([2]);
  });

  it('refuses a step that is not a duration', () => {
    for (const seconds of [NaN, -1, Infinity])
      expect(() => new Clock().step(seconds)).to.throw(RangeError);
  });
});
