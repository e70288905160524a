import type { Contour } from './contours.js';
import { curveCount, subdivide, type CubicChain } from './cubics.js';

/** Contours that are not built alike are both cut into at least this many. */
const MIN_CURVES = 48;
/** The most start points to try, and the most points to compare for each. */
const MAX_TRIES = 256;

/** The start for the loop `moving` that keeps it closest to `fixed`, and how close that is. */
function bestStart(fixed: CubicChain, moving: CubicChain, isLoop: boolean) {
  const count = curveCount(fixed);
  const stride = Math.ceil(count / MAX_TRIES);
  let best = { start: 0, travel: Infinity };
  for (let start = 0; start < (isLoop ? count : 1); start += stride) {
    let travel = 0;
    for (let index = 0; index < (isLoop ? count : count + 1); index += stride) {
      const [x0, y0] = fixed[3 * index];
      const [x1, y1] = moving[3 * (isLoop ? (index + start) % count : index)];
      travel += (x1 - x0) ** 2 + (y1 - y0) ** 2;
    }
    if (travel < best.travel) best = { start, travel };
  }
  const at = 3 * best.start;
  return { chain: [...moving.slice(at), ...moving.slice(1, at + 1)], travel: best.travel };
}

/**
 * Two chains of the same length whose points correspond. Both run in `direction` (1 is clockwise,
 * -1 the other way); with 0, `a` stays as it is and `b` runs whichever way travels less.
 */
export function align(a: Contour, b: Contour, direction: number): [CubicChain, CubicChain] {
  if (a.isLoop && !b.isLoop) {
    const [second, first] = align(b, a, direction);
    return [first, second];
  }
  const count = Math.max(curveCount(a.chain), curveCount(b.chain), MIN_CURVES);
  // Contours built alike go vertex to vertex. A square's corners would twist to meet a circle's.
  const isAlike = a.chain.length === b.chain.length && a.lineCount === b.lineCount;
  const [from, to] = [a, b].map(({ chain, area }) => {
    const even = isAlike ? chain : subdivide(chain, count);
    return area * direction < 0 ? even.toReversed() : even;
  });
  const forward = bestStart(from, to, b.isLoop);
  if (direction !== 0 && b.area !== 0) return [from, forward.chain];
  const backward = bestStart(from, to.toReversed(), b.isLoop);
  return [from, backward.travel < forward.travel ? backward.chain : forward.chain];
}
