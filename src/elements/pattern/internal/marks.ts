import { translationMatrix } from '../../../core/matrix.js';
import { pathBounds } from '../../../core/path/bounds.js';
import type { Path, Point, Position } from '../../../core/path/segment.js';
import { transformPath } from '../../../core/path/transform.js';
import {
  type Contact,
  contactByCells,
  contactOf,
  swell,
  windsOneWay,
} from '../../../core/tiling/lattice-contact.js';
import { type Tile, tileOf } from '../../../core/tiling/lattice-tile.js';
import { type Area, type Lattice, latticePoints } from '../../../core/tiling/lattice.js';
import { toRgba } from '../../base/controllers/color-resolver.js';
import { copierOf, print } from './copier.js';
import type { Mark, Motif, PatternLayer, PatternPaint } from './picture.js';
import { miterReach, outlineIn, pathOf, type ShapeStyle } from './shape-style.js';

const MAX_VARYING = 20_000;
/** How many copies of a motif may overlap one cell. */
const MAX_OVERLAPS = 2500;
/** Path segments in all the shapes of one layer or tile. */
const MAX_SEGMENTS = 1_000_000;
/** About how many segments a tile may grow to for the sake of sharpness, and how many cells. */
const TILE_BUDGET = 30_000;
const MAX_CELLS = 4096;
/** Each colour of a mosaic is blended by itself. With more of them, that costs too much. */
const MAX_MOSAIC = 2500;

const printAt = (path: Path, { x, y }: Position) =>
  print(transformPath(path, translationMatrix(x, y)));
const limitFor = (path: Path, most: number) =>
  Math.min(most, Math.floor(MAX_SEGMENTS / path.length));

/** How many copies of this shape one layer can draw one by one. */
export const varyingLimit = (style: ShapeStyle, most = MAX_VARYING): number =>
  limitFor(outlineIn(style).path, most);

const oneWayPaths = new WeakMap<Path, boolean>();

/** Whether overlapping copies look the same filled together as filled one after another. */
function isSolid(style: ShapeStyle, paint: PatternPaint): boolean {
  const { path } = outlineIn(style);
  if (
    paint.stroke ||
    paint.fillRule === 'evenodd' ||
    (paint.opacity ?? 1) * (paint.fillOpacity ?? 1) < 1
  )
    return false;
  if (!oneWayPaths.has(path)) oneWayPaths.set(path, windsOneWay(path));
  return oneWayPaths.get(path)! && toRgba(paint.fill)[3] === 1;
}

function reachOf({ path, paint }: Pick<Motif, 'path' | 'paint'>): Point {
  const { minX, minY, maxX, maxY } = pathBounds(path);
  return [Math.max(-minX, maxX) + miterReach(paint), Math.max(-minY, maxY) + miterReach(paint)];
}

function countOverlaps(motif: Omit<Motif, 'canMerge'>): number {
  const { lattice, path } = motif;
  const cell = { width: lattice.spacing, height: lattice.spacingBetweenRows };
  return latticePoints(lattice, cell, reachOf(motif), limitFor(path, MAX_OVERLAPS)).length;
}

/** Throws if the copies overlap too deeply to be drawn. */
export function motifOf(style: ShapeStyle, paint: PatternPaint, lattice: Lattice): Motif {
  const path = pathOf(style);
  countOverlaps({ lattice, path, paint });
  const contact = paint.stroke ? 'overlapping' : contactOf(path, lattice);
  const canMerge = contact !== 'overlapping' || isSolid(style, paint);
  return { lattice, path: contact === 'touching' ? swell(path, lattice) : path, paint, canMerge };
}

/** All the copies of a motif that show in an area, as one mark. */
export function markOver(motif: Motif, area: Area, overhang = 0): Mark {
  const { lattice, path, paint } = motif;
  const [across, down] = reachOf(motif);
  const copies = latticePoints(lattice, area, [across + overhang, down]).filter(
    ({ x, y }) =>
      Math.abs(x - area.width / 2) <= area.width / 2 + across + overhang + 1 &&
      Math.abs(y - area.height / 2) <= area.height / 2 + down + 1,
  );
  return motif.canMerge
    ? { d: copies.map(copierOf(path)).join(''), paint }
    : { d: print(path), paint, copies };
}

/** The block that repeats to cover an area with a motif, and what is painted in it. */
export function tileFor(motif: Motif, area: Area, pixelsPerUnit: number): Tile & { mark: Mark } {
  const cells = TILE_BUDGET / Math.max(motif.path.length, countOverlaps(motif) / 4);
  const tile = tileOf(motif.lattice, area, pixelsPerUnit, Math.min(MAX_CELLS, cells + 1));
  return { ...tile, mark: markOver(motif, tile, Math.abs(tile.shift)) };
}

/** One shape of a pattern whose shapes vary. */
export interface PlacedShape {
  readonly center: Position;
  readonly style: ShapeStyle;
  readonly paint: PatternPaint;
}

const GEOMETRY = ['width', 'height', 'rotate', 'cornerRadius'] as const;

/** Shapes one by one. Those of one paint become one path wherever that looks the same. */
export function marksOf(
  shapes: PlacedShape[],
  lattice: Lattice,
): Pick<PatternLayer, 'marks' | 'isMosaic'> {
  const first = shapes[0]?.style;
  const isAlike = shapes.every(
    ({ style }) =>
      outlineIn(style) === outlineIn(first) && GEOMETRY.every((key) => style[key] === first[key]),
  );
  let paths = (isAlike ? shapes.slice(0, 1) : shapes).map(({ style }) => pathOf(style));
  const keys = shapes.map(({ paint }) => Object.values(paint).join());
  const isOnePaint = keys.every((key) => key === keys[0]);
  let contact: Contact = 'overlapping';
  if (first && shapes.every(({ paint }) => !paint.stroke))
    contact = isAlike ? contactOf(paths[0], lattice) : contactByCells(paths, lattice);
  if (isOnePaint && contact === 'touching') paths = paths.map((path) => swell(path, lattice));

  const copy = paths.length === 1 && copierOf(paths[0]);
  const marks: { d: string; paint: PatternPaint }[] = [];
  const open = new Map<string, (typeof marks)[number]>();
  let last = first;
  for (const [index, { center, style, paint }] of shapes.entries()) {
    const d = copy ? copy(center) : printAt(paths[index], center);
    const key = keys[index];
    // Where shapes may overlap their order shows, so one can only join the one before it.
    const canJoin =
      contact !== 'overlapping' ||
      (open.has(key) && outlineIn(style) === outlineIn(last) && isSolid(style, paint));
    if (!canJoin) open.clear();
    if (!open.has(key)) open.set(key, marks[marks.push({ d: '', paint }) - 1]);
    open.get(key)!.d += d;
    last = style;
  }
  return { marks, isMosaic: contact === 'touching' && !isOnePaint && marks.length <= MAX_MOSAIC };
}

export const singleMark = (
  style: ShapeStyle,
  paint: PatternPaint,
  [x, y]: readonly number[],
): Mark => ({
  d: print(pathOf(style, x, y)),
  paint,
});
