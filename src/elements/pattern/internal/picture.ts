import type { Path, Position } from '../../../core/path/segment.js';
import type { BlendMode } from '../../../core/picture/display-list.js';
import type { Paint } from '../../../core/picture/paint.js';
import type { Area, Lattice } from '../../../core/tiling/lattice.js';

/** A paint whose colours no longer depend on the page. Without a stroke, it has nothing of one. */
export type PatternPaint = Paint & { readonly fill: string };

/** One path to paint. */
export interface Mark {
  readonly d: string;
  readonly paint: PatternPaint;
  /** Paints it once at each of these places, in order. */
  readonly copies?: readonly Position[];
}

/** One shape, around 0, 0, that stands on every point of a lattice. */
export interface Motif {
  readonly lattice: Lattice;
  readonly path: Path;
  readonly paint: PatternPaint;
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

/** All that a host shows. Its display list depends on where it goes. */
export interface PatternPicture {
  /** In CSS px. */
  readonly size: Area;
  readonly view: ViewTransform;
  /** The element's own CSS background, which only an export has to paint. */
  readonly backdrop?: string;
  readonly background?: string;
  readonly layers: readonly PatternLayer[];
}
