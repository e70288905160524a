import { expect, seeded } from '../../testing/index.js';
import { pathBounds } from './bounds.js';
import { fillTester } from './contains.js';
import { measurePath } from './measure.js';
import { parsePath } from './parse.js';
import { everyNth, expectBounds } from './testing/checks.js';
import { icons, native } from './testing/oracle.js';

describe('pathBounds', () => {
  it('agrees with getBBox on every icon', () => {
    expect(icons.length).to.be.above(3000);
    for (const { name, d } of icons) {
      const { x, y, width, height } = native(d).getBBox();
      expectBounds(pathBounds(parsePath(d)), [x, y, x + width, y + height], 0.02, name);
    }
  });
});

describe('measurePath', () => {
  it('agrees with getTotalLength and getPointAtLength on icons', () => {
    for (const { name, d } of everyNth(icons, 5)) {
      const { length, pointAt } = measurePath(parsePath(d));
      const element = native(d);
      expect(length, name).to.be.closeTo(element.getTotalLength(), length * 0.002);
      for (const share of [0.137, 0.613]) {
        const ours = pointAt(length * share);
        const theirs = element.getPointAtLength(element.getTotalLength() * share);
        expect(Math.hypot(ours.x - theirs.x, ours.y - theirs.y), name).to.be.below(0.1);
      }
    }
  });
});

describe('pathContains', () => {
  it('agrees with isPointInFill on icons, away from their edges', () => {
    const random = seeded(4);
    for (const { name, d } of everyNth(icons, 20)) {
      const contains = fillTester(parsePath(d));
      for (const rule of ['nonzero', 'evenodd'] as const) {
        const element = native(d, rule);
        element.setAttribute('stroke-width', '0.05');
        for (let run = 0; run < 15; run++) {
          const point = new DOMPoint(random.between(0, 16), random.between(0, 16));
          if (element.isPointInStroke(point)) continue;
          expect(contains(point.x, point.y, rule), name).to.equal(element.isPointInFill(point));
        }
      }
    }
  });
});
