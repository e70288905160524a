import { describe, expect, it, seeded } from '../../testing/node.js';
import { Curve, Graph } from './curves.js';
import { tangentAt } from './tangents.js';
import { multiples, tickText } from './ticks.js';
import { fitView } from './view.js';

const SIZE = { width: 400, height: 400 };
const VIEW = fitView([-10, 10], [-10, 10], SIZE);
const ALL = [-Infinity, Infinity];
const runsOf = (f, domain = ALL, view = VIEW) => new Graph(f, domain, view).runs();

/** The px from a point to the nearest step of any run. */
function strayOf({ x, y }, runs) {
  let least = Infinity;
  for (const run of runs) {
    for (let i = 1; i < run.length; i++) {
      const [a, dx, dy] = [run[i - 1], run[i].x - run[i - 1].x, run[i].y - run[i - 1].y];
      const t = Math.max(
        0,
        Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0),
      );
      least = Math.min(least, Math.hypot(a.x + t * dx - x, a.y + t * dy - y));
    }
  }
  return least * 20;
}

describe('sampling', () => {
  for (const f of [
    (x) => 3 * Math.sin(x),
    (x) => 8 * Math.sin(x * x),
    (x) => 5 * Math.sin(20 * Math.PI * x),
    (x) => 9 * Math.exp(-400 * (x - 0.3) ** 2),
    (x) => Math.abs(x - 0.123) * 7 - 5,
    (x) => 4 * Math.cbrt(x - 1),
    (x) => Math.tan(x),
    (x) => x % 1.7,
  ]) {
    it(`stays within a pixel of ${f}`, () => {
      const [runs, random] = [runsOf(f), seeded(1)];
      const xs = Array.from({ length: 600 }, () => random.between(-10, 10));
      const strays = xs
        .filter((x) => Math.abs(f(x)) < 10)
        .map((x) => strayOf({ x, y: f(x) }, runs));
      expect(Math.max(...strays)).to.be.below(1);
    });
  }

  it('gives floor(x) six level pieces that reach their jumps', () => {
    const runs = runsOf(Math.floor, [-2.5, 2.5]);
    expect(runs.map((run) => [...new Set(run.map(({ y }) => y))])).to.deep.equal([
      [-3],
      [-2],
      [-1],
      [0],
      [1],
      [2],
    ]);
    runs.forEach((run, i) => {
      expect(run[0].x).to.be.closeTo(Math.max(i - 3, -2.5), 0.011);
      expect(run.at(-1).x).to.be.closeTo(Math.min(i - 2, 2.5), 1e-9);
    });
  });

  it('breaks at jumps and nowhere else, wherever the view is', () => {
    const random = seeded(2);
    for (let round = 0; round < 30; round++) {
      const shift = round ? random.between(-2, 2) : 0;
      const view = fitView([shift - 10, shift + 10], [-10, 10], {
        width: 300 + round,
        height: 300 + round,
      });
      const count = (f, domain = ALL) => runsOf(f, domain, view).length;
      expect(count(Math.sign)).to.equal(2);
      expect(count(Math.floor, [-2, 2])).to.equal(4);
      expect(count((x) => 3 * Math.cbrt(x - 1))).to.equal(1);
      expect(count((x) => 9 * Math.tanh(1e6 * x))).to.equal(1);
      expect(count((x) => 1e9 * (x - 1))).to.equal(1);
    }
  });

  it('leaves the branches at a pole unjoined, and takes each to the edge', () => {
    for (const f of [
      (x) => 1 / x,
      (x) => 1 / (x - 1.234) ** 2,
      (x) => 0.02 / (x + 3),
      (x) => Math.log(Math.abs(x - 2)),
    ]) {
      const [left, right, ...more] = runsOf(f);
      expect(more, `${f}`).to.be.empty;
      for (const end of [left.at(-1), right[0]]) expect(Math.abs(end.y), `${f}`).to.be.at.least(10);
    }
    const branches = runsOf(Math.tan, [-4, 4]);
    expect(branches).to.have.length(3);
    for (const run of branches)
      expect(run.every((p, i) => !i || p.y > run[i - 1].y)).to.equal(true);
  });

  it('reaches the edge of a domain', () => {
    const [half, ...more] = runsOf((x) => Math.sqrt(25 - x * x));
    expect(more).to.be.empty;
    for (const end of [half[0], half.at(-1)])
      expect(Math.hypot(Math.abs(end.x) - 5, end.y)).to.be.below(0.011);
    const [logarithm] = runsOf(Math.log, ALL, fitView([-100, 100], [-100, 100], SIZE));
    expect(logarithm[0].y).to.be.at.most(-100);
  });

  it('takes a bound of 0 as a bound', () => {
    expect(runsOf((x) => x, [0, Infinity])[0][0].x).to.equal(0);
  });

  it('bounds its work on noise', () => {
    const random = seeded(4);
    for (const f of [
      () => random.between(-9, 9),
      (x) => Math.sin(1 / x),
      () => (random.next() < 0.5 ? NaN : 1),
    ]) {
      let calls = 0;
      runsOf((x) => (calls++, f(x)));
      expect(calls).to.be.within(200, 150_000);
    }
  });

  it('finds the part of a large curve that a deep zoom shows', () => {
    const view = fitView([0.5999, 0.6001], [0.7999, 0.8001], SIZE);
    const runs = new Curve((t) => ({ x: Math.cos(t), y: Math.sin(t) }), [0, 6], { view }).runs();
    expect(runs).to.have.length(1);
    expect(runs[0].at(-1).x).to.be.below(0.5999);
  });
});

describe('tangents of graphs', () => {
  const slopeAt = (f, x, domain = ALL) => {
    const line = tangentAt(new Graph(f, domain, VIEW), x);
    return line && (line.end.y - line.start.y) / (line.end.x - line.start.x);
  };

  it('has the slope of the derivative, up to the end of the domain', () => {
    for (const x of [-3, 0, 0.7, 2]) expect(slopeAt(Math.exp, x)).to.be.closeTo(Math.exp(x), 1e-7);
    expect(slopeAt((x) => x * x, 2, [0, 2])).to.be.closeTo(4, 1e-4);
  });

  it('has none at a corner, at a jump or beyond the domain', () => {
    expect([
      slopeAt(Math.abs, 0),
      slopeAt(Math.floor, 1),
      slopeAt(Math.sign, 0),
      slopeAt(Math.sin, 3, [0, 2]),
    ]).to.deep.equal(Array(4).fill(undefined));
  });
});

describe('outlines', () => {
  it('writes ticks without rounding dust, and in fractions of π', () => {
    const texts = (step, from, to) =>
      multiples(step, from, to).map((value) => tickText(value, step));
    expect(texts(0.1, -0.1, 0.3)).to.deep.equal(['−0.1', '0', '0.1', '0.2', '0.3']);
    expect(texts(Math.PI / 2, -3.2, 6.3)).to.deep.equal([
      '−π',
      '−π/2',
      '0',
      'π/2',
      'π',
      '3π/2',
      '2π',
    ]);
  });
});
