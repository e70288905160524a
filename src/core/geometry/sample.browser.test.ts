import { expect } from '../../testing/index.js';
import { Arc } from './arcs.js';
import { Circle } from './circles.js';
import { Polygon } from './polygons.js';
import { fitView } from './view.js';

const SIZE = { width: 400, height: 400 };
const VIEW = fitView([-10, 10], [-10, 10], SIZE);

describe('outlines', () => {
  it('keeps coordinates small and true, however large the figure', () => {
    const far = [
      { x: 0, y: 0 },
      { x: 1e12, y: 0 },
      { x: 1e12, y: 1e12 },
    ];
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    for (const [figure, inside, outside] of [
      [new Circle({ x: 0, y: -1e9 }, 1e9), [30, 201], [30, 199]],
      [new Arc('sector', { x: 0, y: -1e9 }, 1e9, 1, 2), [30, 201], [30, 199]],
      [new Polygon(far), [300, 101], [300, 99]],
    ]) {
      const data = figure.outline(VIEW);
      expect(Math.max(...data.match(/[\d.]+/g).map(Number))).to.be.below(600);
      expect(
        [inside, outside].map((at) => context.isPointInPath(new Path2D(data), ...at)),
      ).to.deep.equal([true, false]);
    }
  });
});
