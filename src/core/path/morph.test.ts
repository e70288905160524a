import { describe, expect, it } from '../../testing/node.js';
import { pathBounds } from './bounds.js';
import { morphPaths } from './morph.js';
import { parsePath } from './parse.js';
import { expectBounds, pathContains } from './testing/checks.js';

const SQUARE = 'M0 0H10V10H0Z';
const DISC = 'M0 5A5 5 0 0 0 10 5 5 5 0 0 0 0 5Z';
const RULES = ['nonzero', 'evenodd'] as const;
const morph = (a: string, b: string) => morphPaths(parsePath(a), parsePath(b));

describe('morphPaths', () => {
  it('gives its ends exactly', () => {
    const [a, b] = [parsePath(SQUARE), parsePath(DISC)];
    expect(morphPaths(a, b)(0)).to.equal(a);
    expect(morphPaths(a, b)(1)).to.equal(b);
  });

  it('does not move a shape that only starts elsewhere or runs the other way', () => {
    for (const same of ['M10 10H0V0H10Z', 'M10 0H0V10H10Z']) {
      const half = morph(SQUARE, same)(0.5);
      expect(pathContains(half, 0.1, 0.1) && pathContains(half, 9.9, 0.1), same).to.be.true;
    }
    expectBounds(pathBounds(morph('M0 0H10', 'M10 2H0')(0.5)), [0, 1, 10, 1]);
  });

  it('does not twist a square on its way to a circle', () => {
    const half = morph(SQUARE, 'M5 0A5 5 0 0 1 5 10 5 5 0 0 1 5 0Z')(0.5);
    expectBounds(pathBounds(half), [0, 0, 10, 10], 0.01);
    expect(pathContains(half, 0.8, 0.8)).to.be.true;
  });

  it('keeps a hole open under both fill rules', () => {
    const frame = `${SQUARE}M3 3V7H7V3Z`;
    for (const ring of [`M3 5a2 2 0 0 1 4 0 2 2 0 0 1-4 0z${DISC}`, `${DISC}M4 4V6H6V4Z`, DISC]) {
      for (const blend of [morph(frame, ring), morph(ring, frame)]) {
        for (const [t, rule] of [0.2, 0.5, 0.8].flatMap((t) => RULES.map((r) => [t, r] as const))) {
          expect(pathContains(blend(t), 5, 5, rule), ring).to.be.false;
          expect(pathContains(blend(t), 1.5, 5, rule), ring).to.be.true;
        }
      }
    }
  });

  it('shrinks a subpath with no partner, and keeps it away past the end', () => {
    const blend = morph(`${SQUARE}M20 0h4v4h-4z`, SQUARE);
    expect(pathBounds(blend(0.5)).maxX).to.be.closeTo(23, 1e-9);
    expect(pathBounds(blend(1.2)).maxX).to.be.closeTo(10, 1e-9);
    expectBounds(pathBounds(morph('', SQUARE)(0.5)), [2.5, 2.5, 7.5, 7.5]);
  });

  it('overshoots for a spring', () => {
    expectBounds(pathBounds(morph(SQUARE, 'M0 0H20V20H0Z')(1.1)), [0, 0, 21, 21]);
  });

  it('holds its limit on subpaths', () => {
    const dashes = (count: number) => Array.from({ length: count }, (_, y) => `M0 ${y}h1`).join('');
    expect(morph(dashes(1000), SQUARE)(0.5).length).to.be.above(2000);
    expect(() => morph(dashes(1001), SQUARE)).to.throw(RangeError, '1000');
  });
});
