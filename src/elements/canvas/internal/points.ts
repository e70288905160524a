import type { Points } from '../../../core/path/lines.js';
import { attribute, type AttributeType, type Live } from '../../base/attributes/declaration.js';
import { type Vector, vectorType } from '../../base/attributes/vector.js';
import type { ArtNode } from './art-node.js';
import { MAX_LENGTH } from './attributes.js';

export const MAX_POINTS = 100_000;
/** The points of all the outlines of one canvas, and its letters. Each copy is painted, so each counts. */
export const MAX_CANVAS_POINTS = 10_000_000;

const numbers = vectorType({ min: -MAX_LENGTH, max: MAX_LENGTH });

const coordinatesOf = (item: unknown) =>
  typeof item === 'object' && item && 'x' in item && 'y' in item ? [item.x, item.y] : item;

const pointsType: AttributeType<Vector> = {
  ...numbers,
  convert(value) {
    const list = numbers.convert(Array.isArray(value) ? value.flatMap(coordinatesOf) : value);
    if (!list || (list.length % 2 === 0 && list.length <= 2 * MAX_POINTS)) return list;
    throw new RangeError(
      `It has ${list.length} numbers. Give an x and a y for each of at most ${MAX_POINTS} points.`,
    );
  },
};

/** An x and a y for each point. As a property, also a list of pairs or of `{x, y}`. */
export const points = () => attribute(pointsType);

/** A node that is drawn through `points`. */
export interface PointsNode extends ArtNode {
  points?: Live<Vector | undefined, Points>;
}
