import { type Color, Layers, type LightShadow, type Material, type Texture } from 'three';
import type { PerspectiveCamera, Vector3 } from 'three';
import { suggest } from '../words.js';
import { forgetLook } from './looks.js';
import { SharingMesh } from './sharing-mesh.js';

/** Values by property name. A name reaches inside by dashes, as in `shadow-camera-far`. */
export type Props = Record<string, unknown>;

/** One property of one object. */
export interface Place {
  readonly target: Props;
  readonly key: string;
  /** Where `target` itself is, if the name reached inside. */
  readonly outer?: Place;
}

/** A vector, colour, matrix or the like: these are written into, and never replaced. */
export interface Numeric {
  clone(): Numeric;
  copy(source: unknown): void;
  fromArray(numbers: ArrayLike<unknown>): void;
  toArray(): unknown[];
}

const OUT_OF_REACH = /^(__|constructor$|prototype$)/;
const NEEDS_NEW_SHADER = /^(side|shadowSide|blending|combine|depthPacking|normalMapType)$/;

export const isObject = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null;

export const isNumeric = (value: unknown): value is Numeric =>
  isObject(value) && typeof value.fromArray === 'function' && typeof value.copy === 'function';

function keysOf(object: object): string[] {
  const keys = Object.keys(object);
  let owner: object | null = Object.getPrototypeOf(object);
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    keys.push(...Object.getOwnPropertyNames(owner));
  return keys;
}

const camelCase = (words: readonly string[]) =>
  words.reduce((name, word) => name + word.charAt(0).toUpperCase() + word.slice(1));

function keyFor(object: object, words: readonly string[]): string | undefined {
  const camel = camelCase(words);
  const lower = camel.toLowerCase();
  // GLSL often joins words by underscores.
  const isMeant = (key: string) => key.toLowerCase().replace(/(?<=.)_/g, '') === lower;
  const key = camel in object ? camel : keysOf(object).find(isMeant);
  return key === undefined || OUT_OF_REACH.test(key) || key in Object.prototype ? undefined : key;
}

function search(
  target: Props,
  words: readonly string[],
  mayBeNew: boolean,
  outer?: Place,
): Place | undefined {
  for (let count = words.length; count > 0; count--) {
    const key = keyFor(target, words.slice(0, count));
    if (key === undefined) continue;
    const found = { target, key, outer };
    if (count === words.length) return found;
    const inner = target[key];
    const place = isObject(inner) && search(inner, words.slice(count), mayBeNew, found);
    if (place) return place;
  }
  const key = camelCase(words);
  // Only plain records, such as `attributes`, `defines` and `userData`, take new names.
  const isRecord = Object.getPrototypeOf(target) === Object.prototype;
  return mayBeNew && isRecord && !(key in target) ? { target, key, outer } : undefined;
}

/** The property that a dashed name means: the longest match first, in any letter case. */
export function findPlace(object: object, name: string): Place {
  const target = object as Props;
  if (name === 'geometry' || name === 'material' ? name in target : Object.hasOwn(target, name))
    return { target, key: name };
  const words = name.split('-');
  const camel = camelCase(words);
  if (Object.hasOwn(target, camel)) return { target, key: camel };
  // Nearly every pierced name is one of these, and a search of all keys would be wasted on them.
  const part = /^(position|rotation|scale)-[xyz]$/.test(name) && target[words[0]];
  if (isNumeric(part) && isObject(part))
    return { target: part, key: words[1], outer: { target, key: words[0] } };

  const place =
    search(target, words, false) ??
    (target.isShaderMaterial
      ? search(target, ['uniforms', ...words, 'value'], false)
      : undefined) ??
    search(target, words, true);
  if (place) return place;
  const known = [...keysOf(object), ...Object.keys(target.uniforms ?? {})]
    .filter((key) => !/^(_|is[A-Z])/.test(key))
    .map((key) => key.replace(/[A-Z]+/g, '-$&').toLowerCase());
  throw new RangeError(`${target.type ?? 'It'} has no "${name}". ${suggest(name, known)}`);
}

/** What is at a place now, in a form that `assign` can put back. */
export function snapshot({ target, key }: Place): unknown {
  if (target instanceof SharingMesh && key === 'geometry') return target.givenGeometry;
  if (target instanceof SharingMesh && key === 'material') return target.givenMaterial;
  const value = target[key];
  if (value instanceof Layers) return Object.assign(new Layers(), value);
  return isNumeric(value) ? value.clone() : value;
}

function writeInto(
  current: Numeric & Partial<Pick<Color, 'isColor' | 'set'>>,
  value: unknown,
): void {
  const { isColor } = value as Partial<Color>;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) current.fromArray(value as unknown[]);
  else if (current.isColor) current.set!(value as Color);
  else if (isColor) (current as unknown as Vector3).setFromColor(value as Color);
  else if (typeof value !== 'number') current.copy(value);
  else
    current.fromArray(current.toArray().map((part) => (typeof part === 'number' ? value : part)));
}

/** Tells three.js of a change that it would not notice by itself. */
function announce(place: Place, former: unknown, value: unknown): void {
  const { target, key } = place;
  for (let step: Place | undefined = place; step; step = step.outer) {
    const owner = step.target;
    const changed = owner as Partial<PerspectiveCamera>;
    if (changed.isCamera) changed.updateProjectionMatrix?.();
    else if (owner.isMaterial && key !== 'color') {
      const material = owner as unknown as Material;
      forgetLook(material);
      const isUniform =
        (typeof value === 'number' || isNumeric(former)) && !NEEDS_NEW_SHADER.test(key);
      if (target === owner ? !isUniform : target === owner.defines) material.needsUpdate = true;
    } else if (owner.isTexture && target === owner && !isNumeric(former) && key !== 'rotation') {
      if (owner.image) (owner as unknown as Texture).needsUpdate = true;
    } else if (owner.mapSize && (key === 'mapSize' || target === owner.mapSize)) {
      const shadow = owner as unknown as LightShadow;
      shadow.dispose();
      shadow.map = shadow.mapPass = null;
    }
  }
}

/** The position, rotation or scale of a mesh: by far the most written, and nothing has to be told. */
export function transformAt({ target, key }: Place): Numeric | undefined {
  const isTransform = key === 'rotation' || key === 'position' || key === 'scale';
  return isTransform && target instanceof SharingMesh ? (target[key] as Numeric) : undefined;
}

/** Writes a value to a place. */
export function assign(place: Place, value: unknown): void {
  const { target, key } = place;
  const transform = Array.isArray(value) && transformAt(place);
  if (transform) return transform.fromArray(value);
  // Reading these would pass for a script's reaching for them.
  if (target instanceof SharingMesh && (key === 'geometry' || key === 'material'))
    return void ((target as Props)[key] = value);
  const current = target[key];
  if (current instanceof Layers) {
    const list = [value].flat() as number[];
    current.mask =
      value instanceof Layers ? value.mask : list.reduce((mask, n) => mask | (1 << n), 0);
  } else if (isNumeric(current) && value != null && !(value as Props).isTexture) {
    writeInto(current, value);
  } else target[key] = value;
  announce(place, current, value);
}

/** Sets properties on any three.js object, as the attributes of its tag would. Returns the object. */
export function applyProps<Target extends object>(object: Target, props: Props): Target {
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined) assign(findPlace(object, name), value);
  }
  return object;
}
