import { Round } from './circles.js';
import type { Interval, Point } from './figures.js';
import { Line } from './lines.js';
import { clipped, printPoint } from './outline.js';
import { modulo, TURN } from './vectors.js';
import { toScreen, type View } from './view.js';

/** It runs counterclockwise, so `endAngle` is never below `startAngle`. */
export class Arc extends Round {
  constructor(
    readonly kind: 'arc' | 'sector',
    center: Point,
    radius: number,
    readonly startAngle: number,
    readonly endAngle: number,
  ) {
    super(center, radius);
  }

  get domain(): Interval {
    return [this.startAngle, this.endAngle];
  }

  /** An angle in the gap goes to the nearer end. */
  override confine(angle: number): number {
    const opposite = (this.startAngle + this.endAngle - TURN) / 2;
    return super.confine(opposite + modulo(angle - opposite, TURN));
  }

  override measureLength(): number {
    return this.radius * (this.endAngle - this.startAngle + (this.kind === 'sector' ? 2 : 0));
  }

  override measureArea(): number | undefined {
    const sweep = this.endAngle - this.startAngle;
    return this.kind === 'sector' ? (this.radius ** 2 * sweep) / 2 : undefined;
  }

  protected closing(view: View): string {
    return this.kind === 'sector' ? `L${printPoint(toScreen(view, this.center))}Z` : '';
  }

  protected outlineThrough(points: Point[], view: View): string {
    if (this.kind === 'sector') return clipped([this.center, ...points], view);
    const steps = points.slice(1).map((end, index) => new Line('segment', points[index], end));
    return steps.map((step) => step.outline(view)).join('');
  }
}
