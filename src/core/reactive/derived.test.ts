import { describe, it, expect } from '../../testing/node.js';
import { Derived } from './derived.js';
import { Reaction } from './reaction.js';
import { settle } from './settle.js';
import { signal } from './signals.js';

const derive = (compute, label = '') => new Derived(() => label, compute);

describe('Reaction', () => {
  it('tells of many changes once, and follows again after a run', () => {
    const source = signal(0);
    const log = [];
    const reaction = new Reaction(
      () => log.push(source.value),
      () => log.push('stale'),
    );
    reaction.run();
    source.value = 1;
    source.value = 2;
    reaction.run();
    source.value = 3;
    reaction.dispose();
    reaction.run();
    expect(log).to.deep.equal([0, 'stale', 2, 'stale']);
  });
});

describe('Derived', () => {
  for (const order of ['forwards', 'backwards']) {
    it(`carries a change down a chain of 20,000 declared ${order}`, () => {
      const start = signal(0);
      const chain = [];
      const length = 20_000;
      for (let step = 0; step < length; step++) {
        const i = order === 'forwards' ? step : length - 1 - step;
        chain[i] = derive(() => {
          const before = i === 0 ? start.value : chain[i - 1].value;
          return before === undefined ? undefined : before + 1;
        });
      }
      expect(chain.at(-1).value).to.equal(length);
      start.value = 5;
      expect(chain.at(-1).value).to.equal(length + 5);
    });
  }

  it('computes each side of a diamond before its tip, once', () => {
    const top = signal(1);
    const seen = [];
    derive(() => void seen.push([top.value, far.value]));
    const near = derive(() => top.value);
    const far = derive(() => near.value);
    settle();
    seen.length = 0;
    top.value = 2;
    settle();
    expect(seen).to.deep.equal([[2, 2]]);
  });

  it('stops at a value that came out equal', () => {
    const source = signal(1);
    const sign = derive(() => Math.sign(source.value));
    let runs = 0;
    derive(() => void (sign.value, runs++));
    settle();
    source.value = 7;
    settle();
    expect(runs).to.equal(1);
  });

  it('names a cycle, and recovers when another link of it is cut', () => {
    const isTied = signal(true);
    const a = derive(() => (isTied.value ? b.value : 1), 'a');
    const b = derive(() => {
      try {
        return a.value;
      } catch (error) {
        return error.message;
      }
    }, 'b');
    expect(b.value).to.contain('b → a → b');
    isTied.value = false;
    expect(b.value).to.equal(1);
  });
});
