import { describe, expect, it, seeded } from '../../testing/node.js';
import { effect, Reader, signal, untracked } from './signals.js';

describe('signals', () => {
  it('wake exactly the readers whose last run read them, once', () => {
    const { integer } = seeded(5);
    const below = (count) => integer(0, count - 1);
    const sources = Array.from({ length: 8 }, () => signal(0));
    const make = () => {
      const model = { read: [], wakes: 0, due: 0, isStale: false };
      model.reader = new Reader(
        () => {
          model.read = Array.from({ length: below(6) }, () => sources[below(8)]);
          for (const source of model.read) source.value;
          untracked(() => sources[below(8)].value);
          model.isStale = false;
        },
        () => model.wakes++,
      );
      return model;
    };
    const [models, gone] = [Array.from({ length: 6 }, make), []];
    for (let step = 0; step < 5000; step++) {
      const [act, index, source] = [below(10), below(6), sources[below(8)]];
      if (act < 6) models[index].reader.run();
      else if (act < 7) {
        models[index].reader.dispose();
        gone.push(...models.splice(index, 1, make()));
      } else {
        source.value++;
        for (const model of models.filter(({ read, isStale }) => !isStale && read.includes(source)))
          Object.assign(model, { isStale: true, due: model.due + 1 });
      }
    }
    const all = [...models, ...gone];
    expect(all.map(({ wakes }) => wakes)).to.eql(all.map(({ due }) => due));
  });

  it('leave a reader fresh that writes and then reads, but not one that reads and then writes', () => {
    const count = signal(0);
    const woken = [];
    const writer = new Reader(
      () => ((count.value = count.peek() + 1), count.value),
      () => woken.push('writer'),
    );
    writer.run();
    writer.run();
    writer.dispose();
    new Reader(
      () => count.value++,
      () => woken.push('reader'),
    ).run();
    expect(woken).to.eql(['reader']);
  });

  it('run an effect at once, and no more after it has stopped itself', () => {
    const [count, seen] = [signal(0), []];
    const stop = effect(() => seen.push(count.value) === 3 && stop());
    for (const value of [1, 1, 2, 3]) count.value = value;
    expect(seen).to.eql([0, 1, 2]);
  });
});
