import { Layers } from 'three';
import {
  isNumeric,
  isObject,
  type PropertyRef,
  type Props,
} from '../../../../core/gl/property-ref.js';
import { snapshot } from '../../../../core/gl/props.js';
import { booleanType } from '../../../base/attributes/boolean.js';
import {
  type AttributeType,
  createDeclaration,
  type Declaration,
} from '../../../base/attributes/declaration.js';
import { memoize } from '../../../base/attributes/formula-text.js';
import { isForeignAttribute } from '../../../base/markup/foreign-attributes.js';
import { numberType } from '../../../base/attributes/number.js';
import { textType } from '../../../base/attributes/text.js';
import { vectorType } from '../../../base/attributes/vector.js';
import { CONSTANTS } from '../tables/constants.js';
import { argumentsType, glColorType, referenceType } from './kinds.js';

const COLOR_FORMULA = /^\s*=\s*(hsl|rgb|oklch)\(/i;

const NONE: readonly string[] = [];
const declarations = new Map<string, Declaration>();
const declaredNames = new WeakMap<object, Set<string>>();

/** An element's attributes that its class does not declare. Each names a property of its object. */
export function openAttributesOf(element: Element): readonly string[] {
  if (!element.hasAttributes()) return NONE;
  const Class = element.constructor as unknown as { observedAttributes: string[] };
  let declared = declaredNames.get(Class);
  if (!declared) declaredNames.set(Class, (declared = new Set(Class.observedAttributes)));
  return element.getAttributeNames().filter((name) => !declared.has(name) && isOpenAttribute(name));
}

export const isOpenAttribute = memoize((name) => !name.includes('_') && !isForeignAttribute(name));

/** A label for the kind of value that a property takes, and that kind. Its value now tells which. */
function kindAt(place: PropertyRef, written: unknown): [string, AttributeType<unknown>] {
  const { key } = place;
  const kind = <Value>(label: string, type: AttributeType<Value>) =>
    [label, type] as [string, AttributeType<unknown>];
  const current = snapshot(place);
  const text = typeof written === 'string' ? written : '';
  if (key === 'material' || key === 'geometry') return kind(key, referenceType(key));
  if (Object.hasOwn(CONSTANTS, key))
    return kind(key, CONSTANTS[key as keyof typeof CONSTANTS] as AttributeType<unknown>);
  if (typeof current === 'function') throw new TypeError(`${key} is a method. Call it on .object.`);
  if (typeof current === 'number') return kind('number', numberType());
  if (typeof current === 'boolean') return kind('boolean', booleanType());
  if (typeof current === 'string') return kind('text', textType);
  if (current instanceof Layers)
    return kind('layers', vectorType({ integer: true, min: 0, max: 31 }));
  if (isNumeric(current)) {
    const { isColor, isVector3 } = current as unknown as Props;
    // GLSL has no type for colours.
    const isTint =
      isVector3 && key === 'value' && (COLOR_FORMULA.test(text) || CSS.supports('color', text));
    if (isColor || isTint) return kind('color', glColorType);
    const { length } = current.toArray().filter((part) => typeof part === 'number');
    return kind(`vector ${length}`, vectorType({ length, broadcast: true }));
  }
  if (Array.isArray(current)) return kind('list', argumentsType);
  if (isObject(current) && current.isObject3D) return kind('object', referenceType('object'));
  if (isObject(current) && !current.isTexture)
    throw new TypeError(`${key} is an object. Set one of its parts, after a dash.`);
  if (/^\s*[-+.\d]/.test(text) || typeof written === 'number') return kind('number', numberType());
  const isTexture = current != null || /(map|^value|^background|^environment)$/i.test(key);
  return isTexture ? kind('texture', referenceType('texture')) : kind('text', textType);
}

/** The declaration through which the store reads an open attribute. */
export function openDeclaration(name: string, place: PropertyRef, written: unknown): Declaration {
  const [label, type] = kindAt(place, written);
  const id = `${name} ${label}`;
  if (!declarations.has(id)) declarations.set(id, createDeclaration(id, type, { attribute: name }));
  return declarations.get(id)!;
}

/** A declaration for an attribute that names no property, so that a message can quote it. */
export const unknownDeclaration = (name: string): Declaration =>
  createDeclaration(name, textType, { attribute: name });
