import type { Path, Position } from '../../../core/path/segment.js';
import type { Area, Lattice } from '../../../core/tiling/lattice.js';
import type { BlendMode } from './attributes.js';

/** SVG paint attributes, with colours that no longer depend on the page. Defaults are left out. */
export interface Paint {
  readonly fill: string;
  readonly 'fill-opacity'?: number;
  readonly 'fill-rule'?: CanvasFillRule;
  readonly stroke?: string;
  readonly 'stroke-width'?: number;
  readonly 'stroke-opacity'?: number;
  readonly 'stroke-dasharray'?: string;
  readonly 'stroke-linecap'?: CanvasLineCap;
  readonly 'stroke-linejoin'?: CanvasLineJoin;
  readonly opacity?: number;
}

/** One path to paint. */
export interface Mark {
  readonly d: string;
  readonly paint: Paint;
  /** Paints it once at each of these places, in order. */
  readonly copies?: readonly Position[];
}

/** One shape, around 0, 0, that stands on every point of a lattice. */
export interface Motif {
  readonly lattice: Lattice;
  readonly path: Path;
  readonly paint: Paint;
  /** Its copies look the same when they are filled as one path, which leaves no hairlines. */
  readonly canMerge: boolean;
}

/** What one element adds to a picture: a motif, or marks. */
export interface PatternLayer {
  /** What it covers and is clipped to. A single shape has none. */
  readonly area?: Area;
  readonly blendMode: BlendMode;
  readonly motif?: Motif;
  readonly marks?: readonly Mark[];
  /** The marks share edges and never overlap, so their coverage is added up, to close the seams. */
  readonly isMosaic?: boolean;
}

/** How a picture's own units lie on its surface. */
export interface ViewTransform extends Position {
  readonly scale: number;
}

/** All that a host shows. The screen, SVG files and PNGs are each made from this. */
export interface PatternPicture {
  /** In CSS px. */
  readonly size: Area;
  readonly view: ViewTransform;
  /** The element's own CSS background, which only an export has to paint. */
  readonly backdrop?: string;
  readonly background?: string;
  readonly layers: readonly PatternLayer[];
}
