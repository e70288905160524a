import { expect } from '../../testing/index.js';
import { parsePath } from './parse.js';
import { printPath } from './print.js';
import { everyNth } from './testing/checks.js';
import { differingPixels, icons, paint } from './testing/oracle.js';
import { transformPath } from './transform.js';

describe('transformPath', () => {
  it('paints icons as the browser does under the same matrix', () => {
    for (const matrix of [
      [6, 0, 0, 3, 0, 0],
      [-4, 1, 2, 4, 64, 0],
      [0, 5, 6, 0, 0, 0],
    ]) {
      for (const { name, d } of everyNth(icons, 15)) {
        const ours = paint(printPath(transformPath(parsePath(d), matrix)), [1, 0, 0, 1, 0, 0]);
        expect(differingPixels(ours, paint(d, matrix)), name).to.be.at.most(2);
      }
    }
  });
});
