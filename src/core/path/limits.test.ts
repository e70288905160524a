import { describe, it, expect } from '../../testing/node.js';
import { D } from './d.js';
import { flattenPath } from './flatten.js';
import { MAX_COMMANDS } from './limits.js';
import { parsePath } from './parse.js';

describe('the limits of a path', () => {
  const commands = (count) => Array(count).fill(['h', 1]).fill(['M', 0, 0], 0, 1);
  for (const [name, sourceOf] of Object.entries({
    'commands in a list': commands,
    'commands from a generator': (count) => () => commands(count).values(),
    points: (count) =>
      Array(2 * count)
        .fill(0)
        .fill(MAX_COMMANDS - 1, -2),
  })) {
    it(`takes a million ${name}, and refuses one more`, () => {
      const widthAt = (count) => new D(sourceOf(count)).bounds.width;
      expect(widthAt(MAX_COMMANDS)).to.equal(999_999);
      expect(() => widthAt(MAX_COMMANDS + 1)).to.throw(RangeError, 'at most 1000000');
    });
  }

  it('takes numbers up to 1e38 either way', () => {
    for (const sign of [1, -1]) {
      for (const sourceOf of [(x) => `M0 0H${x}`, (x) => [0, 0, x, 0]]) {
        expect(new D(sourceOf(sign * 1e38)).bounds.width).to.equal(1e38);
        expect(() => new D(sourceOf(sign * 1.0001e38))).to.throw('1e+38');
      }
    }
  });

  it('makes polygons and stars of 2 to 10,000 corners', () => {
    for (const make of [D.polygon, D.star]) {
      for (const count of [2, 10_000]) expect(make(count).length).to.be.above(3);
      for (const count of [1.99, 10_001]) expect(() => make(count)).to.throw(RangeError);
    }
  });

  it('follows curves with 5,000,000 points, and no more', () => {
    // Its bend is 8, so it takes 1 / √tolerance steps.
    const arch = parsePath('M0 0Q1 2 2 0');
    const follow = (steps) => flattenPath(arch, (steps - 0.5) ** -2)[0].points.length - 1;
    expect(follow(5_000_000)).to.equal(5_000_000);
    expect(() => follow(5_000_001)).to.throw(RangeError, 'over 5000000 points');
  });
});
