import { subpathsOf } from './curve.js';
import { straight, type Path, type Position, type Segment } from './segment.js';

function reverseSegment({ x, y }: Position, segment: Segment): Segment {
  switch (segment.type) {
    case 'A':
      return { ...segment, clockwise: !segment.clockwise, x, y };
    case 'C':
      return { type: 'C', x1: segment.x2, y1: segment.y2, x2: segment.x1, y2: segment.y1, x, y };
    default:
      return { ...segment, x, y };
  }
}

/** The same drawing, traced from its end back to its start. */
export function reversePath(path: Path): Path {
  return subpathsOf(path)
    .reverse()
    .flatMap(({ start, curves, closed }) => {
      const drawn = closed ? curves.slice(0, -1) : curves;
      const { x, y } = drawn.at(-1)?.segment ?? start;
      const back = drawn.map(({ from, segment }) => reverseSegment(from, segment)).reverse();
      return [straight('M', x, y), ...back, ...(closed ? [straight('Z', x, y)] : [])];
    });
}
