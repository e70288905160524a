import { colorType } from './color.js';
import {
  attribute,
  type AttributeType,
  type Declared,
  type FormulaScope,
  kebabCase,
  type Live,
} from './declaration.js';
import { keywordType } from './keyword.js';
import { type NumberRules, numberType } from './number.js';
import { type Vector, type VectorLike, vectorType } from './vector.js';

type Painted<Value, Given, Within> =
  Live<Value | undefined, Given> | ((scope: Within) => Given | string | null | undefined);

/** The properties that `paintAttributes` declares. A function among them is called with `Within`. */
export interface PaintAttributes<Within = FormulaScope> {
  /** The colour of the inside. */
  fill?: Painted<string, string, Within>;
  /** How solid the inside is, from 0 to 1. */
  fillOpacity?: Painted<number, number, Within>;
  /** What counts as inside where the outline crosses itself, or has holes. */
  fillRule?: Painted<CanvasFillRule, CanvasFillRule, Within>;
  /** The colour of the outline. */
  stroke?: Painted<string, string, Within>;
  /** The width of the outline. */
  strokeWidth?: Painted<number, number, Within>;
  /** How solid the outline is, from 0 to 1. */
  strokeOpacity?: Painted<number, number, Within>;
  /** The lengths of dashes and gaps, as in `6 4`. */
  strokeDasharray?: Painted<Vector, VectorLike | number, Within>;
  /** How far into the dashes the outline starts. */
  strokeDashoffset?: Painted<number, number, Within>;
  /** The shape of the ends of the outline and its dashes. */
  strokeLinecap?: Painted<CanvasLineCap, CanvasLineCap, Within>;
  /** The shape of the corners of the outline. */
  strokeLinejoin?: Painted<CanvasLineJoin, CanvasLineJoin, Within>;
  /** How solid all of it is, from 0 to 1. */
  opacity?: Painted<number, number, Within>;
}

export type PaintProperty = keyof PaintAttributes;

/** How a family's paint differs from the usual. */
export interface PaintOptions extends Pick<NumberRules, 'mayNotExist'> {
  readonly only?: readonly PaintProperty[];
  readonly defaults?: Partial<Record<PaintProperty, unknown>>;
  /** The longest stroke width or dash. */
  readonly maxLength?: number;
}

function typesFor({ mayNotExist, maxLength: max }: PaintOptions) {
  const share = numberType({ min: 0, max: 1, mayNotExist });
  return {
    fill: colorType,
    fillOpacity: share,
    fillRule: keywordType(['nonzero', 'evenodd']),
    stroke: colorType,
    strokeWidth: numberType({ min: 0, max, mayNotExist }),
    strokeOpacity: share,
    strokeDasharray: vectorType({ min: 0, max }),
    strokeDashoffset: numberType({ mayNotExist }),
    strokeLinecap: keywordType(['butt', 'round', 'square']),
    strokeLinejoin: keywordType(['miter', 'round', 'bevel']),
    opacity: share,
  } satisfies Record<PaintProperty, unknown>;
}

export const PAINT_PROPERTIES = Object.keys(typesFor({})) as readonly PaintProperty[];

/** The name of each paint property in SVG and CSS. */
export const PAINT_NAMES: ReadonlyMap<string, string> = new Map(
  PAINT_PROPERTIES.map((property) => [property, kebabCase(property)]),
);

/**
 * Declares the paint attributes on a class, except those that it declares itself. An interface of
 * the class's name that extends `PaintAttributes` gives them their types.
 */
export const paintAttributes =
  (options: PaintOptions = {}) =>
  ({ prototype }: { prototype: Declared }): void => {
    const types = typesFor(options);
    for (const property of options.only ?? PAINT_PROPERTIES) {
      if (Object.hasOwn(prototype, property)) continue;
      const type = types[property] as AttributeType<unknown>;
      attribute(type, { default: options.defaults?.[property] })(prototype, property);
    }
  };
