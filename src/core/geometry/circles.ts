import { exists, FARTHEST, type Interval, type Point, TOUCHES } from './figures.js';
import { type Anchor, anchorAmong, LABEL_GAP } from './labels.js';
import { clipped, MARGIN, printPoint } from './outline.js';
import { Track } from './track.js';
import { heading, minus, modulo, polar, TURN } from './vectors.js';
import { diagonalOf, middleOf, shows, toScreen, type View } from './view.js';

/** Above this radius in px, a browser's own arcs stray by more than a pixel. */
const LARGEST_ARC = 2000;

/** A circle or a part of one. Its positions are radians. */
export abstract class Round extends Track {
  constructor(
    readonly center: Point,
    readonly radius: number,
  ) {
    super();
  }

  get exists(): boolean {
    return exists(this.center) && this.radius >= 0 && this.radius <= FARTHEST;
  }

  trace(angle: number): Point {
    return polar(this.center, this.radius, angle);
  }

  positionNear(target: Point): number {
    return this.confine(heading(minus(target, this.center)));
  }

  outline(view: View): string {
    const [from, to] = this.domain;
    const radii = { x: this.radius * view.scaleX, y: this.radius * view.scaleY };
    const largest = Math.max(radii.x, radii.y);
    if (largest > LARGEST_ARC) return this.outlineThrough(this.#pointsFor(view), view);
    if (!shows(view, toScreen(view, this.center), largest + MARGIN)) return '';
    const thirds = [0, 1, 2, 3].map((third) =>
      printPoint(toScreen(view, this.trace(from + ((to - from) * third) / 3))),
    );
    return `M${thirds.join(`A${printPoint(radii)} 0 0 0 `)}${this.closing(view)}`;
  }

  labelAnchor(view: View): Anchor | undefined {
    const [from, to] = this.domain;
    const usual = this.trace(this.isClosed ? 1 : (from + to) / 2);
    return anchorAmong([usual, this.nearestPoint(middleOf(view))!], view, LABEL_GAP);
  }

  /** The path data that follows its arc. */
  protected abstract closing(view: View): string;

  /** Its outline where it is too large for arcs, and these points stand for it. */
  protected abstract outlineThrough(points: Point[], view: View): string;

  /** Points along it: far apart, but for the stretch that passes the view. */
  #pointsFor(view: View): Point[] {
    const [from, to] = this.domain;
    const facing = heading(minus(middleOf(view), this.center));
    const spread = Math.min(diagonalOf(view) / this.radius, TURN);
    const angles = [from, to];
    for (let step = -64; step <= 64; step++) {
      for (const angle of [facing + (spread * step) / 64, (TURN * step) / 128])
        angles.push(from + modulo(angle - from, TURN));
    }
    const within = angles.filter((angle) => angle <= to).sort((a, b) => a - b);
    return within.map((angle) => this.trace(angle));
  }
}

export class Circle extends Round {
  readonly kind = 'circle';
  readonly [TOUCHES]: readonly Point[];

  /** `through` are the points that it goes through by construction. */
  constructor(center: Point, radius: number, through: readonly Point[] = []) {
    super(center, radius);
    this[TOUCHES] = through;
  }

  get domain(): Interval {
    return [0, TURN];
  }

  override get isClosed(): boolean {
    return true;
  }

  override measureLength(): number {
    return TURN * this.radius;
  }

  override measureArea(): number {
    return Math.PI * this.radius ** 2;
  }

  protected closing(): string {
    return 'Z';
  }

  protected outlineThrough(points: Point[], view: View): string {
    return clipped(points, view);
  }
}
