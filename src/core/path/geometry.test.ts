import { describe, expect, it, seeded } from '../../testing/node.js';
import { pathBounds } from './bounds.js';
import { flattenPath } from './flatten.js';
import { measurePath } from './measure.js';
import { parsePath } from './parse.js';
import { printPath } from './print.js';
import { reversePath } from './reverse.js';
import { distanceBetween } from './segment.js';
import { expectBounds, pathContains, randomPath, samplesOf } from './testing/checks.js';

const CIRCLE = parsePath('M-10 0a10 10 0 0 1 20 0 10 10 0 0 1-20 0z');

describe('pathBounds', () => {
  it('is the tightest box around random paths', () => {
    const random = seeded(3);
    for (let run = 0; run < 100; run++) {
      const path = randomPath(random);
      const points = samplesOf(path, 1000);
      const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
      const sampled = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      expectBounds(pathBounds(path), sampled, 0.005);
    }
  });

  it('leaves out moves, and has no size when nothing is drawn', () => {
    expectBounds(pathBounds(parsePath('M-9-9M0 0h1v1M9 9')), [0, 0, 1, 1]);
    expectBounds(pathBounds(parsePath('M2 3')), [2, 3, 2, 3]);
    expectBounds(pathBounds([]), [0, 0, 0, 0]);
  });
});

describe('measurePath', () => {
  it('is exact to six digits, also on a curve that turns back', () => {
    expect(measurePath(CIRCLE).length).to.be.closeTo(20 * Math.PI, 2e-5);
    expect(measurePath(parsePath('M0 0Q10 0 3 0')).length).to.be.closeTo(200 / 17 - 3, 1e-5);
  });

  it('clamps to the ends', () => {
    const { pointAt } = measurePath(parsePath('M1 1h4m0 5h2'));
    expect([-1, 5, 99].map(pointAt)).to.eql([
      { x: 1, y: 1 },
      { x: 6, y: 6 },
      { x: 7, y: 6 },
    ]);
    expect(measurePath([]).pointAt(1)).to.eql({ x: 0, y: 0 });
  });
});

describe('pathContains', () => {
  it('counts the edge as inside, and is not fooled by a level vertex', () => {
    const diamond = parsePath('M1 0 2 1 1 2 0 1Z');
    expect([-1, 0, 1, 2, 3].map((x) => pathContains(diamond, x, 1))).to.eql([
      false,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('flattenPath', () => {
  it('stays within the tolerance without wasting points', () => {
    const [{ points, closed }] = flattenPath(CIRCLE, 0.01);
    expect(closed).to.be.true;
    expect(points.length).to.be.below(80);
    points.forEach(([x0, y0], index) => {
      const [x1, y1] = points.at(index - 1)!;
      expect(distanceBetween([(x0 + x1) / 2, (y0 + y1) / 2], [0, 0])).to.be.within(9.99, 9.9999);
    });
  });

  it('repeats no point and leaves out lone moves', () => {
    expect(flattenPath(parsePath('M5 5M0 0h1h0v1L0 0zM2 2h1'), 1)).to.eql([
      {
        points: [
          [0, 0],
          [1, 0],
          [1, 1],
        ],
        closed: true,
      },
      {
        points: [
          [2, 2],
          [3, 2],
        ],
        closed: false,
      },
    ]);
  });

  it('refuses a tolerance it cannot meet', () => {
    expect(() => flattenPath(CIRCLE, 0)).to.throw(RangeError, 'tolerance');
    expect(() => flattenPath(CIRCLE, 1e-20)).to.throw(RangeError, 'Raise the tolerance');
  });
});

describe('reversePath', () => {
  it('traces the same line from its other end', () => {
    const path = parsePath('M0 0h5Q8 0 8 3A3 4 20 1 0 12 9M20 0C21 5 29 5 24 0');
    const [forward, back] = [measurePath(path), measurePath(reversePath(path))];
    for (let along = 0; along < forward.length; along += 3) {
      const [p, q] = [forward.pointAt(along), back.pointAt(forward.length - along)];
      expect(Math.hypot(p.x - q.x, p.y - q.y)).to.be.below(1e-4);
    }
  });

  it('undoes itself', () => {
    const random = seeded(5);
    for (let run = 0; run < 300; run++) {
      const path = randomPath(random);
      expect(printPath(reversePath(reversePath(path)))).to.equal(printPath(path));
    }
  });
});
