import type { ShapeSource } from '../../../core/shapes/outline.js';
import { suggest } from '../../../core/spelling.js';
import { camelCase } from '../../../core/text.js';
import type { Declaration, FormulaScope } from '../../base/attributes/declaration.js';
import type { VectorLike } from '../../base/attributes/vector.js';
import type { ShapeStyle } from './shape-style.js';

/** What one shape can be given in place of the pattern's attributes. */
export type ElementProps = Partial<Omit<ShapeStyle, 'shape' | 'd' | 'strokeDasharray'>> & {
  shape?: ShapeSource;
  d?: ShapeSource;
  strokeDasharray?: VectorLike | string;
};

/** The names that formulas and functions can read for one shape. */
export interface ShapeScope extends FormulaScope {
  readonly index: number;
  readonly row: number;
  readonly column: number;
  readonly x: number;
  readonly y: number;
  readonly center: readonly [x: number, y: number];
}

/** Checks and converts `elementProps`, whose keys may also be spelled as attributes are. */
export function readProps(
  props: unknown,
  parts: ReadonlyMap<string, Declaration>,
): Partial<ShapeStyle> {
  if (typeof (props ?? {}) !== 'object')
    throw new TypeError('Give an object, such as {fill: "red"}.');
  const style: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(props ?? {})) {
    const key = camelCase(written);
    const part = parts.get(key);
    if (!part) throw new TypeError(`A shape has no "${written}". ${suggest(key, parts.keys())}`);
    try {
      if (value != null) style[key] = part.valueType.convert(value);
    } catch (error) {
      throw new TypeError(`Its "${written}" is wrong. ${(error as Error).message}`, {
        cause: error,
      });
    }
  }
  // A shape that is asked for here takes the place of the pattern's path too.
  return style.shape ? { d: undefined, ...style } : style;
}
