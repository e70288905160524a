import { D } from '../path/d.js';
import { checkNumber } from '../path/limits.js';
import { linesPath, toPoints, type Points } from '../path/lines.js';
import { printPath } from '../path/print.js';
import type { Point } from '../path/segment.js';
import { suggest } from '../spelling.js';
import { describe } from '../text.js';
import type { Outline } from './outline.js';
import { findShape, shapeNames } from './registry.js';

const DIGITS = 9;

const toD = ({ path, aspectRatio }: Outline) =>
  D.fromCached({ version: 1, d: printPath(path, DIGITS), aspectRatio, objectBounding: true });

/** A named shape in the box from 0 to 1, with its `aspectRatio`. Throws for an unknown name. */
export function getShape(name: string): D {
  const outline = findShape(name);
  if (outline) return toD(outline);
  throw new RangeError(`No shape is named ${describe(name)}. ${suggest(name, shapeNames())}`);
}

/** A polygon from points in the box from -0.5 to 0.5. That box stays its frame, filled or not. */
export function createPolygonShape(points: Points): D {
  const moved = toPoints(points).map(([x, y]): Point => [x + 0.5, y + 0.5]);
  return toD({ path: linesPath(moved), aspectRatio: 1 });
}

/** A plus whose arms are `thickness` of its width, from 0 to 1. */
export function makePlus(thickness = 1 / 3): D {
  const half = checkNumber('thickness', thickness, 0, 1) / 2;
  const topArm = [-half, -0.5, half, -0.5, half, -half];
  const rightArm = [0.5, -half, 0.5, half, half, half];
  const firstHalf = [...topArm, ...rightArm];
  return createPolygonShape([...firstHalf, ...firstHalf.map((value) => -value)]);
}
