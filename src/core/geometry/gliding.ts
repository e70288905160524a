import { type Point, POSITION, TOUCHES } from './figures.js';
import type { Track } from './track.js';

/** The point at a position, which knows its track and that position. */
export function gliding(track: Track, position: number | undefined): Point | undefined {
  const point = track.pointAt(position);
  return (
    point && { x: point.x, y: point.y, [TOUCHES]: [track], [POSITION]: track.confine(position!) }
  );
}

/** Where a point that is aimed at `target` lands. On a graph it keeps its x if it can. */
export const positionFor = (track: Track, target: Point, aspect?: number): number | undefined =>
  track.kind === 'graph' && track.pointAt(target.x)
    ? track.confine(target.x)
    : track.positionNear(target, aspect);
