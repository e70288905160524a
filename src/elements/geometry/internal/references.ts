import { UnknownNameError } from '../../../core/formula/errors.js';
import { NO_NAMES, type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { toNumber } from '../../../core/formula/values.js';
import {
  type Figure,
  isLine,
  isPoint,
  isTrack,
  type Point,
  type Result,
} from '../../../core/geometry/figures.js';
import { asFigure } from '../../../core/geometry/measures.js';
import type { Interpolator } from '../../../core/motion/animated-value.js';
import { describe } from '../../../core/text.js';
import {
  attribute,
  type Declaration,
  declarationsOf,
  type Live,
} from '../../base/attributes/declaration.js';
import { alwaysFormula, memoize, plainNumber } from '../../base/attributes/formula-text.js';

/** A node, or what `build` returned for it; for a point also its coordinates. */
export type FigureSource<Shape> =
  | { readonly result: Result<Shape> | undefined }
  | (Shape extends Point ? { x: number; y: number } | readonly [number, number] : never)
  | (Shape extends number ? number : never);

declare const isRequired: unique symbol;

/** Never a real value: it tells the builder's types that a property must be given. */
export interface IsRequired {
  readonly [isRequired]: true;
}

/** What a property takes that refers to another figure. Add `undefined` to `Shape` if it is optional. */
export type Reference<Shape> =
  | Live<Shape, FigureSource<Exclude<Shape, undefined>>>
  | (undefined extends Shape ? never : IsRequired);

/** What a reference accepts, and how to say so. */
export interface ReferenceKind {
  readonly description: string;
  readonly test: (figure: Figure) => boolean;
  readonly orNumber?: boolean;
}

export const POINT: ReferenceKind = { description: 'a point', test: isPoint };
export const POINT_OR_NUMBER: ReferenceKind = {
  ...POINT,
  description: 'a number or a point',
  orNumber: true,
};
export const LINE: ReferenceKind = {
  description: 'a line, a segment, a ray or a vector',
  test: isLine,
};
export const TRACK: ReferenceKind = {
  description: 'a line, a circle, a polygon or a curve',
  test: isTrack,
};

let scope: Scope = NO_NAMES;

/** Runs `work` with references reading their names from `names`, also inside a list. */
export function resolvingIn<Value>(names: Scope, work: () => Value): Value {
  const outer = scope;
  scope = names;
  try {
    return work();
  } finally {
    scope = outer;
  }
}

const compileReference = alwaysFormula({ isLength: true });
const NAME = /^[\p{L}_][\p{L}\p{N}_'′-]*$/u;

/** Two plain numbers, written as a vector is in the other families. */
const pairIn = memoize((text) => {
  const parts = text
    .replace(/^[[(]\s*|\s*[\])]$/g, '')
    .split(/[\s,]+/)
    .map(plainNumber);
  return parts.length === 2 && !parts.includes(undefined) ? parts : null;
});

function evaluate(text: string, { orNumber }: ReferenceKind): unknown {
  const [names, name] = [scope, text.trim()];
  const named = names.lookup(name);
  if (named !== UNDECLARED) return named;
  // A point E that is not there yet must not be taken for Euler's number.
  if (!orNumber && NAME.test(name)) throw new UnknownNameError(name, () => names.names());
  return (!orNumber && pairIn(name)) || compileReference(name).evaluate(names);
}

const isMissing = (value: unknown) =>
  value == null || (typeof value === 'number' && !Number.isFinite(value));

/** The figure or number that a reference comes to, if it exists. Throws for one of the wrong kind. */
export function resolve(given: unknown, wanted: ReferenceKind): Figure | number | undefined {
  let value = typeof given === 'string' ? evaluate(given, wanted) : given;
  // What `build` returns has an element, and an element has a figure.
  const source = Object(value).element ?? value;
  if ('figure' in Object(source)) value = source.figure;

  if (isMissing(value) || (Array.isArray(value) && value.some(isMissing))) return undefined;
  const figure = asFigure(value);
  if (figure && wanted.test(figure)) return figure;
  if (!figure && wanted.orNumber) return toNumber(value);
  const found = figure
    ? `the ${figure.kind ?? 'point'}${typeof given === 'string' ? ` ${describe(given)}` : ''}`
    : describe(value);
  const example = wanted === POINT && typeof value !== 'object' ? ' Write a name, or (1, 2).' : '';
  throw new TypeError(`Give ${wanted.description}, not ${found}.${example}`);
}

/** An attribute whose `convert` resolves names, and so runs on each read. */
export const declareReference = (
  convert: (value: unknown) => unknown,
  kind = 'reference',
  interpolator?: Interpolator<unknown>,
) => attribute({ kind, convert, isVolatile: () => true, interpolator });

/** A number that a reference comes to is animated as any other. A figure has its own motion. */
const numberInterpolator: Interpolator<unknown> = (from, to) =>
  typeof from === 'number' && typeof to === 'number'
    ? { from: [from], to: [to], valueAt: ([now]) => now }
    : undefined;

/** A figure's name, an inline point such as `(1, 2)`, or a formula that gives a figure. */
export const reference = (wanted: ReferenceKind, { optional = false } = {}) =>
  declareReference(
    (value) => resolve(value, wanted),
    optional ? 'optional reference' : 'reference',
    wanted.orNumber ? numberInterpolator : undefined,
  );

const referencesByClass = new WeakMap<object, Declaration[]>();

/** The attributes of a node that are references. */
export function referencesOf(node: Element): Declaration[] {
  let list = referencesByClass.get(node.constructor);
  if (!list) {
    list = declarationsOf(node).filter(({ valueType }) => valueType.kind.endsWith('reference'));
    referencesByClass.set(node.constructor, list);
  }
  return list;
}
