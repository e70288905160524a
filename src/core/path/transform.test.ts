import { mat2d } from 'gl-matrix';
import { describe, expect, it, seeded } from '../../testing/node.js';
import { pathBounds } from './bounds.js';
import { parsePath } from './parse.js';
import { printPath } from './print.js';
import { expectBounds, expectSameTrace, randomPath, samplesOf } from './testing/checks.js';
import { rotationMatrix, transformPath } from './transform.js';

const randomMatrix = (random: ReturnType<typeof seeded>) => {
  const matrix = rotationMatrix(
    random.between(0, 360),
    random.between(-9, 9),
    random.between(-9, 9),
  );
  const stretch = [
    random.between(0.3, 3) * random.pick([-1, 1]),
    0,
    random.between(-2, 2),
    1,
    0,
    0,
  ];
  return mat2d.multiply(matrix, matrix, stretch) as number[];
};

describe('transformPath', () => {
  it('moves every point of every segment by the matrix', () => {
    const random = seeded(6);
    for (let run = 0; run < 200; run++) {
      const [path, matrix] = [randomPath(random), randomMatrix(random)];
      const [a, b, c, d, e, f] = matrix;
      const moved = samplesOf(transformPath(path, matrix), 3);
      const misses = samplesOf(path, 3).map(([x, y], index) =>
        Math.hypot(a * x + c * y + e - moved[index][0], b * x + d * y + f - moved[index][1]),
      );
      expect(Math.max(...misses)).to.be.below(1e-6);
    }
  });

  it('is undone by the inverse', () => {
    const random = seeded(7);
    for (let run = 0; run < 200; run++) {
      const [path, matrix] = [randomPath(random), randomMatrix(random)];
      const inverse = mat2d.invert([0, 0, 0, 0, 0, 0], matrix)!;
      expectSameTrace(transformPath(transformPath(path, matrix), inverse), path, 1e-3);
    }
  });

  it('keeps the reach of an arc that is pressed flat', () => {
    const arc = parsePath('M0-5A5 5 0 0 1 0 5');
    expect(printPath(transformPath(arc, [1, 0, 0, 0, 0, 0]))).to.equal('M0 0L5 0L0 0');
    expectBounds(pathBounds(transformPath(arc, [1, 1, 0, 0, 0, 0])), [0, 0, 5, 5]);
    expectBounds(pathBounds(transformPath(arc, [0, 0, 0, 0, 2, 3])), [2, 3, 2, 3]);
  });
});

describe('printPath', () => {
  it('prints what reads back as the same path, at any size', () => {
    const random = seeded(8);
    for (let run = 0; run < 300; run++) {
      const size = 10 ** random.integer(-20, 20);
      const path = transformPath(randomPath(random), [size, 0, 0, size, 0, 0]);
      expectSameTrace(parsePath(printPath(path)), path, size * 0.01, printPath(path));
    }
  });

  it('prints short numbers, and never -0', () => {
    const path = parsePath('M-0-1e-9L.30000000001-12.05 1000 99.9999999');
    expect(printPath(path)).to.equal('M0 0L0.3 -12.05L1000 100');
    expect(printPath(path, 0)).to.equal('M0 0L0 -12L1000 100');
    expect(printPath(parsePath('M0 0l1e-9 3e12'))).to.equal('M0 0L0 3000000000000');
  });

  it('prints a path longer than its buffer', () => {
    const text = `M0 0${Array.from({ length: 5000 }, (_, index) => `L${index}.5 -${index}.25`).join('')}`;
    expect(printPath(parsePath(text))).to.equal(text);
  });

  it('keeps half and nearly whole circles in place with few digits', () => {
    for (const text of ['M0 0A100.006 100.006 0 0 1 200.012 0', 'M0 0A100 100 0 1 1 .001 .002']) {
      const { minX, minY, maxX, maxY } = pathBounds(parsePath(text));
      const printed = printPath(parsePath(text), 2);
      expectBounds(pathBounds(parsePath(printed)), [minX, minY, maxX, maxY], 0.03);
    }
  });

  it('throws rather than print a number that is not finite', () => {
    for (const x of [NaN, Infinity]) {
      expect(() => printPath([{ type: 'M', x, y: 0 }])).to.throw(RangeError, 'finite');
    }
  });
});
