import { flattenPath } from '../../../core/path/flatten.js';
import type { Path, Position } from '../../../core/path/segment.js';
import type { Size } from '../../../core/picture/display-list.js';
import { type Span, spansAt } from '../../../core/shapes/spans.js';
import { setStyles } from '../../base/dom/elements.js';

const ROWS = 100;

const widthOf = ([left, right]: Span) => right - left;

/**
 * Shapes two floats so that text between them stays inside a path. CSS gives a line one stretch
 * only, so where the path has several, text keeps to the one in line with the widest.
 * `content` is the floats' container, in the coordinates of the path.
 */
export function shapeEdges(edges: HTMLElement[], path: Path, box: Size, content: Position & Size) {
  const polylines = flattenPath(path, 0.25);
  const heights = Array.from({ length: ROWS }, (_, row) => (box.height * (row + 0.5)) / ROWS);
  const rows = heights.map((y) => spansAt(polylines, y));
  const widest = rows.flat().reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a), [0, 0]);
  const middle = Math.max(
    content.x,
    Math.min(content.x + content.width, (widest[0] + widest[1]) / 2),
  );
  const share = (100 * (middle - content.x)) / (content.width || 1);

  for (const [side, edge] of edges.entries()) {
    const outer = side ? box.width + 1 : -1;
    const profile = rows.map((spans, row) => [
      spans.find(([left, right]) => left <= middle && middle <= right)?.[side] ?? middle,
      heights[row],
    ]);
    // The strips above and below give a flat top or bottom its margin.
    const top = [
      [outer, -1],
      [middle, -1],
      [middle, 0],
    ];
    const bottom = [
      [middle, box.height],
      [middle, box.height + 1],
      [outer, box.height + 1],
    ];
    const points = [
      ...top,
      [profile[0][0], 0],
      ...profile,
      [profile.at(-1)![0], box.height],
      ...bottom,
    ].map(
      ([x, y]) =>
        `${(x - (side ? middle : content.x)).toFixed(1)}px ${(y - content.y).toFixed(1)}px`,
    );
    setStyles(edge, {
      float: side ? 'right' : 'left',
      // Rounding must not make the two wider than their row.
      width: `calc(${side ? 100 - share : share}% - 0.1px)`,
      'shape-outside': `polygon(${points.join()})`,
    });
  }
}
