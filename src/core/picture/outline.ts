import { type Box, centredBox } from './box.js';
import type { Size } from './display-list.js';
import type { Context2D } from './paint.js';
import type { Define, SvgAttributes, SvgNode } from './svg-tree.js';

/** What a shape draws, about its own origin. It never changes, so shapes can share one. */
export abstract class DrawnOutline {
  /** Set if it is a whole circle about the origin, which is quicker to paint and to hit. */
  declare readonly radius?: number;
  /** Set if it has no inside. */
  declare readonly isLine?: boolean;
  /** Set if it is hit all over its outline's inside, whatever its fill. */
  declare readonly isSolid?: boolean;
  /** How far outside its box it may paint, as the tails of letters do. */
  declare readonly overhang?: number;
  #path?: Path2D;

  abstract get box(): Box;

  /** Its outline, as SVG path data. */
  abstract get d(): string;

  get path(): Path2D {
    return (this.#path ??= new Path2D(this.d));
  }

  fill(context: Context2D, rule?: CanvasFillRule): void {
    context.fill(this.path, rule);
  }

  stroke(context: Context2D): void {
    context.stroke(this.path);
  }

  /** Its SVG, with those attributes for paint. */
  toSvg(paint: SvgAttributes, _define: Define): SvgNode {
    return ['path', { d: this.d, ...paint }];
  }
}

export class PathOutline extends DrawnOutline {
  constructor(
    readonly box: Box,
    readonly d: string,
    override readonly isLine?: boolean,
  ) {
    super();
  }
}

/** An upright box whose top left is at the origin. */
export class BoxOutline extends DrawnOutline {
  readonly box: Box;

  constructor({ width, height }: Size) {
    super();
    this.box = { minX: 0, minY: 0, maxX: width, maxY: height };
  }

  get d(): string {
    return `M0 0H${this.box.maxX}V${this.box.maxY}H0Z`;
  }

  override toSvg(paint: SvgAttributes): SvgNode {
    return ['rect', { width: this.box.maxX, height: this.box.maxY, ...paint }];
  }
}

const ring = (r: number, sweep: number) =>
  `M${r} 0A${r} ${r} 0 0 ${sweep} ${-r} 0A${r} ${r} 0 0 ${sweep} ${r} 0Z`;

class CircleOutline extends DrawnOutline {
  readonly box: Box;

  constructor(override readonly radius: number) {
    super();
    this.box = centredBox(2 * radius, 2 * radius);
  }

  get d(): string {
    return ring(this.radius, 1);
  }
}

export function rectOutline(width: number, height: number, cornerRadius = 0): DrawnOutline {
  const [x, y] = [width / 2, height / 2];
  const r = Math.min(cornerRadius, x, y);
  const corner = (dx: number, dy: number) => (r ? `a${r} ${r} 0 0 1 ${dx} ${dy}` : '');
  const d = `M${r - x} ${-y}H${x - r}${corner(r, r)}V${y - r}${corner(-r, r)}H${r - x}${corner(-r, -r)}V${r - y}${corner(r, -r)}Z`;
  return new PathOutline(centredBox(width, height), d);
}

/** Circles mostly come in bulk, all of one size. */
let latestCircle: CircleOutline | undefined;

/** A disc, a ring or a slice of either, clockwise from `start` to `end`. An open one is its rim. */
export function arcOutline(
  radius: number,
  innerRadius: number,
  start: number,
  end: number,
  isOpen: boolean,
): DrawnOutline {
  const sweep = end - start;
  const isWhole = Math.abs(sweep) > 2 * Math.PI - 1e-6;
  if (isWhole && !innerRadius && !isOpen)
    return latestCircle?.radius === radius
      ? latestCircle
      : (latestCircle = new CircleOutline(radius));
  const inner = Math.min(innerRadius, radius);
  const at = (r: number, angle: number) => `${r * Math.cos(angle)} ${r * Math.sin(angle)}`;
  // In two halves, since one SVG arc loses its centre as it nears a whole turn.
  const rim = (r: number, from: number, to: number) =>
    [(from + to) / 2, to].reduce(
      (d, angle) => `${d}A${r} ${r} 0 0 ${Number(to > from)} ${at(r, angle)}`,
      at(r, from),
    );
  const outer = isWhole ? ring(radius, 1) : `M${rim(radius, start, end)}`;
  const rest = isWhole ? ring(inner, 0) : `L${rim(inner, end, start)}Z`;
  return new PathOutline(centredBox(2 * radius, 2 * radius), isOpen ? outer : outer + rest, isOpen);
}
