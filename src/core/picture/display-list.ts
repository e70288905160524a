// A picture as plain data. The canvas writer, the DOM writer and the text writer each draw all of it.
import type { Affine } from '../matrix.js';
import type { Position } from '../path/segment.js';
import { type Box, isInView } from './box.js';
import { BoxOutline, type DrawnOutline } from './outline.js';
import { ResolvedPaint } from './paint.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

export type BlendMode = (typeof BLEND_MODES)[number];

interface Cullable {
  /** Holds all that it paints, in the picture's units. What is out of view is then left out. */
  readonly bounds?: Box;
  /** A shape's fill and stroke are each multiplied by this. A group is left out at 0. */
  readonly alpha?: number;
}

export interface DisplayShape extends Cullable {
  readonly outline: DrawnOutline;
  readonly style: ResolvedPaint;
  /** From the outline's units to those of the nearest group with a `transform`, else the picture's. */
  readonly matrix?: Affine;
  /** Paints it once at each of these offsets, in order, in place of `matrix`. */
  readonly copies?: readonly Position[];
  /** Adds to what is behind it, which closes the seams between shapes that share edges. */
  readonly isAdditive?: boolean;
}

export interface DisplayGroup extends Cullable {
  readonly children: readonly DisplayItem[];
  readonly transform?: Affine;
  /** The children show only inside all of these. */
  readonly clips?: readonly DisplayShape[];
  /** The children show only within this box at the origin. */
  readonly viewport?: Size;
  readonly blendMode?: BlendMode;
  /** The children blend only with each other. */
  readonly isIsolated?: boolean;
  /** Unique in its picture. A group with an id never changes, so the DOM writer can pass over it. */
  readonly id?: string;
}

/** A shape that is repeated to fill a box at the origin. */
export interface DisplayTiling extends Cullable {
  readonly area: Size;
  /** The block that repeats. Each row of blocks lies `shift` to the right of the one above. */
  readonly tile: Size & { readonly shift: number };
  readonly content: DisplayShape;
}

export type DisplayItem = DisplayShape | DisplayGroup | DisplayTiling;

export interface DisplayList {
  /** In CSS px. */
  readonly size: Size;
  readonly items: readonly DisplayItem[];
}

export const isGroup = (item: DisplayItem): item is DisplayGroup =>
  (item as DisplayGroup).children !== undefined;

export const isTiling = (item: DisplayItem): item is DisplayTiling =>
  (item as DisplayTiling).tile !== undefined;

export const isCulled = ({ alpha, bounds }: DisplayItem, { width, height }: Size): boolean =>
  alpha === 0 || (bounds !== undefined && !isInView(bounds, width, height));

/** A box at the origin in one colour, or nothing for a colour that is missing or clear. */
export const backdropItems = (size: Size, fill: string | undefined): DisplayItem[] =>
  fill && fill !== 'rgba(0, 0, 0, 0)'
    ? [{ outline: new BoxOutline(size), style: new ResolvedPaint({ fill }) }]
    : [];

/** Takes a tiling's own units to the upright block that repeats, or with `sign` 1 back. */
export const skewOf = ({ tile }: DisplayTiling, sign: 1 | -1): Affine => [
  1,
  0,
  (sign * tile.shift) / tile.height,
  1,
  0,
  0,
];
