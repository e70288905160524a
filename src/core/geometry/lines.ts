import { exists, type Interval, type Point } from './figures.js';
import { type Anchor, LABEL_GAP } from './labels.js';
import { arrowhead, MARGIN, polyline } from './outline.js';
import { type LineKind, Track } from './track.js';
import { between, coincide, dot, minus, norm, plus } from './vectors.js';
import { shows, toScreen, type View } from './view.js';

/** Where the foot of the perpendicular from `point` is, from 0 at `start` to 1 at `end`. */
export function shareAlong(start: Point, end: Point, point: Point): number {
  const direction = minus(end, start);
  return dot(minus(point, start), direction) / dot(direction, direction) || 0;
}

const hasEnd = (kind: LineKind) => kind === 'segment' || kind === 'vector';

/** Its positions are shares: 0 is its start and 1 its end. */
export class Line extends Track {
  constructor(
    readonly kind: LineKind,
    readonly start: Point,
    readonly end: Point,
  ) {
    super();
  }

  get domain(): Interval {
    return [this.kind === 'line' ? -Infinity : 0, hasEnd(this.kind) ? 1 : Infinity];
  }

  get exists(): boolean {
    return exists(this.start) && exists(this.end);
  }

  get direction(): Point {
    return minus(this.end, this.start);
  }

  trace(share: number): Point {
    return between(this.start, this.end, share);
  }

  /** The foot of the perpendicular from a point, also where that is beyond an end. */
  footFrom(point: Point): Point {
    return this.trace(shareAlong(this.start, this.end, point));
  }

  positionNear(target: Point, aspect = 1): number {
    const stretch = ({ x, y }: Point) => ({ x, y: y * aspect });
    return this.confine(shareAlong(stretch(this.start), stretch(this.end), stretch(target)));
  }

  /** The ends on the screen of the part that is in view. */
  visiblePart(view: View, margin = MARGIN): Point[] {
    const [start, end] = [toScreen(view, this.start), toScreen(view, this.end)];
    if (hasEnd(this.kind) && shows(view, start, margin) && shows(view, end, margin))
      return [start, end];
    let [from, to] = this.domain;
    for (const [axis, size] of [['x', view.width] as const, ['y', view.height] as const]) {
      const shares = [-margin, size + margin].map(
        (at) => (at - start[axis]) / (end[axis] - start[axis]),
      );
      from = Math.max(from, Math.min(...shares));
      to = Math.min(to, Math.max(...shares));
    }
    const isSeen = from <= to && Number.isFinite(to - from);
    return isSeen ? [between(start, end, from), between(start, end, to)] : [];
  }

  outline(view: View): string {
    const ends = this.visiblePart(view);
    const hasHead = this.kind === 'vector' && ends.length > 0;
    return polyline(ends) + (hasHead ? arrowhead(ends[0], ends[1], 11) : '');
  }

  labelAnchor(view: View): Anchor | undefined {
    const [start, end] = this.visiblePart(view, 0);
    return start && { ...between(start, end, hasEnd(this.kind) ? 0.5 : 0.9), gap: LABEL_GAP };
  }

  override measureLength(): number | undefined {
    return hasEnd(this.kind) ? norm(this.direction) : undefined;
  }
}

/** One point twice gives a segment of no length, but no line and no ray. */
export const join = (start: Point, end: Point, kind: LineKind = 'line'): Line | undefined =>
  !hasEnd(kind) && coincide(start, end) ? undefined : new Line(kind, start, end);

export const lineAlong = (start: Point, direction: Point): Line | undefined =>
  join(start, plus(start, direction));
