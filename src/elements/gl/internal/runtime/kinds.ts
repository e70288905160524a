import type { Color } from 'three';
import { isObject } from '../../../../core/gl/property-ref.js';
import { sameItems } from '../../../../core/lists.js';
import { describe } from '../../../../core/text.js';
import { colorType } from '../../../base/attributes/color.js';
import type { AttributeType } from '../../../base/attributes/declaration.js';
import { formulaAfterEquals } from '../../../base/attributes/formula-text.js';
import { keywordType } from '../../../base/attributes/keyword.js';
import { parseJson } from '../../../base/attributes/list.js';
import { type Vector, vectorType } from '../../../base/attributes/vector.js';

/** The kind of an attribute whose value goes to the three.js property of the same name. */
export interface PropertyType<Value = unknown> extends AttributeType<Value> {
  readonly setsProperty?: true;
}

/** What a name can stand for. */
export type ObjectKind = 'material' | 'geometry' | 'texture' | 'object';

export interface ReferenceType extends AttributeType<ObjectReference> {
  readonly sort: ObjectKind;
}

/** A name or a three.js object, or a list of them. */
export type ObjectReference = string | object;

export const sets = <Value>(type: AttributeType<Value>): PropertyType<Value> => ({
  ...type,
  setsProperty: true,
});

const MARKS = {
  material: 'isMaterial',
  geometry: 'isBufferGeometry',
  texture: 'isTexture',
  object: 'isObject3D',
};

/** Goes by three.js's own marks, which also hold for an object from another copy of it. */
export const isOfKind = (value: unknown, sort: ObjectKind): boolean =>
  isObject(value) && value[MARKS[sort]] === true;

/** What to write, if that is a material with which three.js would throw on drawing the object. */
export function materialMisfit(material: unknown, object?: object): string | undefined {
  if (!isObject(material)) return undefined;
  if (material.isSpriteMaterial && !(object && 'isSprite' in object))
    return 'A sprite material works only in a <gl-sprite>. Put it in one, or use <gl-mesh-basic-material>.';
  if (material.isMeshDistanceMaterial)
    return 'A distance material only draws shadows. Put it in a mesh, with attach="custom-distance-material".';
  return undefined;
}

export function referenceType(sort: ObjectKind): ReferenceType {
  function convert(value: unknown): ObjectReference {
    const given = typeof value === 'string' ? value.trim().split(/[\s,]+/) : value;
    const parts: unknown[] = Array.isArray(given) ? given : [given];
    if (parts.length > 1 && sort !== 'material') throw new RangeError('Give one name.');
    if (
      parts.length === 0 ||
      !parts.every((part) => typeof part === 'string' || isOfKind(part, sort))
    )
      throw new TypeError(`Give a name or a three.js ${sort}, not ${describe(value)}.`);
    return (parts.length > 1 ? [...parts] : parts[0]) as ObjectReference;
  }
  return { kind: 'reference', sort, formulaIn: formulaAfterEquals, convert };
}

/** Any CSS colour, and also a three.js colour or a number such as `0xff8800`. */
export const glColorType: AttributeType<string> = {
  ...colorType,
  convert(value) {
    const number = (value as Color).isColor ? (value as Color).getHex() : value;
    const isHex = typeof number === 'number' && number === (number & 0xffffff);
    return isHex ? `#${number.toString(16).padStart(6, '0')}` : colorType.convert(value);
  },
};

/** Words for three.js constants. The constants themselves are taken too. */
export function constantType<Value>(constants: Record<string, Value>): AttributeType<Value> {
  const words = keywordType(Object.keys(constants));
  const isConstant = (value: unknown): value is Value =>
    Object.values(constants).includes(value as Value);
  return {
    ...(words as AttributeType<unknown>),
    convert: (value) => (isConstant(value) ? value : constants[words.convert(value)!]),
  } as AttributeType<Value>;
}

const numbers = vectorType();

const parseListOrRecord = (text: string) => (/^\s*[[{]/.test(text) ? parseJson(text) : undefined);

/** Constructor arguments: numbers, formulas with commas between, JSON, or a list of anything. */
export const argumentsType: AttributeType<readonly unknown[]> = {
  kind: 'arguments',
  formulaIn: (text) =>
    parseListOrRecord(text) === undefined ? numbers.formulaIn!(text) : undefined,
  convert(value) {
    const given =
      typeof value === 'string' ? (parseListOrRecord(value) ?? plainList(value)) : value;
    const list: unknown[] = Array.isArray(given) ? [...given] : [given];
    const bad = list.find((item) => typeof item === 'number' && !Number.isFinite(item));
    if (bad !== undefined)
      throw new RangeError(`An argument comes to ${bad}. Give finite numbers.`);
    return list;
  },
  readBack: numbers.readBack,
  equals: sameItems,
};

/** Text that is not a list of numbers is what a formula such as `'red'` came to. */
const plainList = (text: string) =>
  numbers.readBack!(text) ?? (/^[\s[\]]*$/.test(text) ? [] : text);

/** The coordinates of points one after another, `size` to each. */
export function pointsType(size: number): AttributeType<Vector> {
  const flatten = (item: unknown) =>
    isObject(item) && 'x' in item ? [item.x, item.y, item.z ?? 0].slice(0, size) : item;
  function convert(value: unknown): Vector | undefined {
    const given = typeof value === 'string' ? (parseListOrRecord(value) ?? value) : value;
    const list = numbers.convert(Array.isArray(given) ? given.flatMap(flatten) : given);
    if (!list || list.length % size === 0) return list;
    throw new RangeError(`It has ${list.length} numbers. Give ${size} for each point.`);
  }
  return { ...numbers, kind: 'points', formulaIn: argumentsType.formulaIn, convert };
}

const point = vectorType({ length: 3 });
const NAME = /^\s*[\p{L}_][\p{L}\d_-]*\s*$/u;

/** A point, or an object by its name or as it is. */
export const aimType: AttributeType<Vector | ObjectReference> = {
  kind: 'point or name',
  formulaIn: (text) => (NAME.test(text) ? undefined : point.formulaIn!(text)),
  convert(value) {
    if (typeof value === 'string' && NAME.test(value)) return value.trim();
    return isOfKind(value, 'object') ? (value as object) : point.convert(value);
  },
  readBack: point.readBack,
};
