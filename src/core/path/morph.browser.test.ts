import { expect, seeded } from '../../testing/index.js';
import { morphPaths } from './morph.js';
import { parsePath } from './parse.js';
import { printPath } from './print.js';
import { differingPixels, icons, paint } from './testing/oracle.js';

const RULES = ['nonzero', 'evenodd'] as const;
const morph = (a: string, b: string) => morphPaths(parsePath(a), parsePath(b));

describe('morphPaths', () => {
  it('leaves and reaches real icons without a jump', () => {
    const random = seeded(9);
    const zoom = [6, 0, 0, 6, 0, 0];
    for (let run = 0; run < 100; run++) {
      const [a, b] = [random.pick(icons), random.pick(icons)];
      const blend = morph(a.d, b.d);
      for (const rule of RULES) {
        for (const [t, { d }] of [
          [1e-6, a],
          [1 - 1e-6, b],
        ] as const) {
          const jump = differingPixels(
            paint(printPath(blend(t)), zoom, rule),
            paint(d, zoom, rule),
          );
          expect(jump, `${a.name} to ${b.name}, ${rule}, ${t}`).to.be.at.most(4);
        }
      }
    }
  });
});
