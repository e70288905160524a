import type { Point } from './figures.js';
import { shareAlong } from './lines.js';
import { between, clamp, distance } from './vectors.js';

/** A point of a track, with its position. */
export interface Sample extends Point {
  readonly position: number;
}

/** The position nearest to `target` on straight steps from each sample of a run to the next. */
export function positionOnSteps(
  runs: readonly (readonly Sample[])[],
  target: Point,
  aspect = 1,
): number | undefined {
  const stretch = ({ x, y }: Point) => ({ x, y: y * aspect });
  const goal = stretch(target);
  let [nearest, least]: [number | undefined, number] = [undefined, Infinity];
  for (const run of runs) {
    for (let index = 1; index < run.length; index++) {
      const [from, to] = [run[index - 1], run[index]];
      const [a, b] = [stretch(from), stretch(to)];
      const share = clamp(shareAlong(a, b, goal), 0, 1);
      const away = distance(between(a, b, share), goal);
      if (away < least)
        [nearest, least] = [from.position + (to.position - from.position) * share, away];
    }
  }
  return nearest;
}
