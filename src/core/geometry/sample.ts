import type { Interval, Point } from './figures.js';
import type { Sample } from './nearest-step.js';
import { between, distance } from './vectors.js';
import { toScreen, type View } from './view.js';

/** The point for a value of the parameter, where there is one. */
export type Trace = (position: number) => Point | undefined;

/** How far, in px, a straight step may stray from the curve. */
const FLATNESS = 0.2;
/** No step in view is longer, in px, so a jump cannot pass for a steep line. */
const LONGEST = 16;
/** Samples that one stretch may take. It bounds the work on noise such as sin(1/x). */
const BUDGET = 400;
/** Halvings after which a step that is still not flat is a jump. */
const MAX_DEPTH = 52;
/** The edge of a domain is chased further, as ln(x) needs to get far down. */
const MAX_EDGE_DEPTH = 1000;
/** A split off the middle keeps the samples from falling in step with a period. */
const SPLIT = 0.47;

interface Probe {
  position: number;
  point?: Point;
  screen?: Point;
}

/** By how many px all the points are beyond one edge of the view. Not above 0 if they are not. */
function beyond({ width, height }: View, ...points: Point[]): number {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [-Math.max(...xs), -Math.max(...ys)];
  return Math.max(left, top, Math.min(...xs) - width, Math.min(...ys) - height);
}

/**
 * The parts of a curve that are in view, as lines that stay within a pixel of it. Whatever no
 * halving can flatten is a jump or a pole, and is left open. The edge of a domain is found likewise.
 */
export function sample(
  trace: Trace,
  [from, to]: Interval,
  view: View,
  stretches: number,
): Sample[][] {
  const runs: Probe[][] = [];
  let last: Probe | undefined;
  let [budget, deepest] = [0, 0];

  function take(position: number): Probe {
    const point = trace(position);
    const screen = point && toScreen(view, point);
    return screen && Number.isFinite(screen.x + screen.y)
      ? { position, point, screen }
      : { position };
  }

  function keep(start: Probe, end: Probe): void {
    if (beyond(view, start.screen!, end.screen!) > 0) return;
    if (start !== last) runs.push([start]);
    const run = runs.at(-1)!;
    // The search for an edge leaves many samples on one spot.
    if (run.length > 1 && distance(run.at(-2)!.screen!, end.screen!) < FLATNESS) run.pop();
    run.push((last = end));
  }

  function refine(start: Probe, end: Probe, depth = 0, edgeDepth = 0): void {
    const [a, b] = [start.screen, end.screen];
    const isEdge = !a !== !b;
    // Each step toward an edge earns the samples for what it passes.
    if (isEdge && budget > 0 && edgeDepth > deepest) [deepest, budget] = [edgeDepth, budget + 4];
    const position = start.position + (end.position - start.position) * SPLIT;
    const isSpent = budget-- <= 0;
    if (
      isSpent ||
      depth > MAX_DEPTH ||
      edgeDepth > MAX_EDGE_DEPTH ||
      position <= start.position ||
      position >= end.position
    ) {
      if (a && b && distance(a, b) < (isSpent ? view.height : FLATNESS)) keep(start, end);
      return;
    }
    const inner = take(position);
    const middle = inner.screen;
    if (!a && !b && !middle) return;
    if (a && b && middle) {
      const stray = distance(middle, between(a, b, SPLIT));
      if (beyond(view, a, middle, b) > stray) return;
      if (stray < FLATNESS && distance(a, b) < LONGEST) return keep(start, end);
    }
    const depths = isEdge ? [depth, edgeDepth + 1] : [depth + 1, edgeDepth];
    refine(start, inner, ...depths);
    refine(inner, end, ...depths);
  }

  let start = take(from);
  for (let index = 1; index <= stretches && from < to; index++) {
    const share = (index + 0.3 * Math.sin(index * index)) / stretches;
    const end = take(index < stretches ? from + (to - from) * share : to);
    [budget, deepest] = [BUDGET, 0];
    refine(start, end);
    start = end;
  }

  // A lone value, such as that of sign(x) at 0, is no piece.
  const kept = runs.filter((run) => run.at(-1)!.position - run[0].position > (to - from) * 1e-12);
  return kept.map((run) =>
    run.map(({ point, position }) => ({ x: point!.x, y: point!.y, position })),
  );
}
