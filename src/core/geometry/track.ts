import type { Interval, Point } from './figures.js';
import type { Anchor } from './labels.js';
import { clamp, modulo } from './vectors.js';
import type { View } from './view.js';

export type LineKind = 'line' | 'ray' | 'segment' | 'vector';

/**
 * A figure that a point can move along. Its own fields are what formulas and `result` see. Each
 * kind brings its own methods, so a page loads those of the kinds that it has.
 */
export abstract class Track {
  abstract readonly kind: LineKind | 'circle' | 'arc' | 'sector' | 'polygon' | 'curve' | 'graph';

  /** The positions that it has: shares of a line, radians, sides passed, or a parameter. */
  abstract get domain(): Interval;

  /** False if a part of it is NaN or out of reach. */
  abstract get exists(): boolean;

  /** Whether it starts over at the end of its domain. */
  get isClosed(): boolean {
    return false;
  }

  /** The point at a position within its domain, where there is one. */
  abstract trace(position: number): Point | undefined;

  /** The position nearest to `target`, where a unit of y looks `aspect` times as long as one of x. */
  abstract positionNear(target: Point, aspect?: number): number | undefined;

  /** SVG path data, in px, for what the view shows of it. */
  abstract outline(view: View): string;

  /** A place in view for its label, if any of it is in view. */
  abstract labelAnchor(view: View): Anchor | undefined;

  /** Places in view to choose from for a label that needs much room, best first. */
  labelAnchors?(view: View): Anchor[];

  /** Its length, if it is of a kind that formulas can ask for that. */
  measureLength?(): number | undefined;

  /** Likewise the area within it. */
  measureArea?(): number | undefined;

  /** The position brought onto it: round and round if it is closed, else as far as an end. */
  confine(position: number): number {
    const [from, to] = this.domain;
    return this.isClosed ? from + modulo(position - from, to - from) : clamp(position, from, to);
  }

  pointAt(position: number | undefined): Point | undefined {
    return position === undefined ? undefined : this.trace(this.confine(position));
  }

  /** The nearest point to within a pixel, which for a curve is much less work. */
  nearestPoint(target: Point, aspect?: number): Point | undefined {
    return this.pointAt(this.positionNear(target, aspect));
  }
}
