import { UnknownNameError } from '../../../core/formula/errors.js';
import { readCached } from '../../../core/path/cached.js';
import { linesPath, toPoints } from '../../../core/path/lines.js';
import { readPath } from '../../../core/path/parse.js';
import type { Path } from '../../../core/path/segment.js';
import {
  type Outline,
  outlineOf,
  type ShapeSource,
  toOutline,
} from '../../../core/shapes/outline.js';
import { findShape, shapeNames } from '../../../core/shapes/registry.js';
import { pathInterpolator, outlineInterpolator } from '../motion/morph.js';
import {
  attribute,
  type AttributeOptions,
  type AttributeType,
  PartlyValid,
} from './declaration.js';
import { formulaAfterEquals, memoize } from './formula-text.js';

/** Path data in its own coordinates, and as an outline that fits any box. */
export interface PathValue {
  readonly path: Path;
  readonly outline: Outline;
  /** The margin of the `D` that it came from. */
  readonly margin: number;
}

const PATH_START = /^\s*m\s*[-+.\d]/i;

const figureOfText = memoize((text): PathValue => {
  const { path, error } = readPath(text);
  const figure = { path, outline: outlineOf(path), margin: 0 };
  // As in SVG, what comes before the error is drawn.
  if (error) throw path.length > 1 ? new PartlyValid(error.message, figure) : error;
  return figure;
});

function toFigure(value: unknown): PathValue {
  if (typeof value === 'string') return figureOfText(value);
  const source = value as Exclude<ShapeSource, string>;
  const outline = toOutline(source);
  if (Array.isArray(source)) return { path: linesPath(toPoints(source)), outline, margin: 0 };
  const item = 'cached' in source ? source.cached() : source;
  if (!('d' in item)) return { path: outline.path, outline, margin: 0 };
  const { path, margin = 0 } = readCached(item);
  return { path, outline, margin };
}

function toShape(value: unknown): Outline {
  if (typeof value !== 'string') return toOutline(value as ShapeSource);
  const outline = findShape(value) ?? (PATH_START.test(value) ? outlineOfText(value) : undefined);
  if (outline) return outline;
  throw new UnknownNameError(value.trim(), shapeNames);
}

const outlineOfText = memoize(toOutline);

const samePath = (a: Path, b: Path) =>
  a === b || (a.length === b.length && JSON.stringify(a) === JSON.stringify(b));

const sameOutline = (a: Outline, b: Outline) =>
  a.aspectRatio === b.aspectRatio && samePath(a.path, b.path);

export const pathType: AttributeType<PathValue> = {
  kind: 'path',
  formulaIn: formulaAfterEquals,
  convert: toFigure,
  interpolator: pathInterpolator,
  equals: (a, b) =>
    a.margin === b.margin && samePath(a.path, b.path) && sameOutline(a.outline, b.outline),
};

export const shapeType: AttributeType<Outline> = {
  kind: 'shape',
  formulaIn: formulaAfterEquals,
  convert: toShape,
  interpolator: outlineInterpolator,
  equals: sameOutline,
  isVolatile: (value) => typeof value === 'string',
};

/** SVG path data, a flat list of coordinates, or a `D`. */
export const pathData = (options?: AttributeOptions) => attribute(pathType, options);

/** The name of a shape, which is followed if it is defined late or anew; or any path. */
export const shapeName = (options?: AttributeOptions) => attribute(shapeType, options);
