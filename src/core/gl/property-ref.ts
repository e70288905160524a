import { nearest } from '../spelling.js';
import { camelCase } from '../text.js';

/** Values by property name. A name reaches inside by dashes, as in `shadow-camera-far`. */
export type Props = Record<string, unknown>;

/** One property of one object. */
export interface PropertyRef {
  readonly target: Props;
  readonly key: string;
  /** Where `target` itself is, if the name reached inside. */
  readonly outer?: PropertyRef;
}

/** A vector, colour, matrix or the like: these are written into, and never replaced. */
export interface Numeric {
  clone(): Numeric;
  copy(source: unknown): void;
  fromArray(numbers: ArrayLike<unknown>): void;
  toArray(): unknown[];
}

const OUT_OF_REACH = /^(__|constructor$|prototype$)/;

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

function keyFor(object: object, words: readonly string[]): string | undefined {
  const camel = camelCase(words.join('-'));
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
  outer?: PropertyRef,
): PropertyRef | undefined {
  for (let count = words.length; count > 0; count--) {
    const key = keyFor(target, words.slice(0, count));
    if (key === undefined) continue;
    const found = { target, key, outer };
    if (count === words.length) return found;
    const inner = target[key];
    const place = isObject(inner) && search(inner, words.slice(count), mayBeNew, found);
    if (place) return place;
  }
  const key = camelCase(words.join('-'));
  // Only plain records, such as `attributes`, `defines` and `userData`, take new names.
  const isRecord = Object.getPrototypeOf(target) === Object.prototype;
  return mayBeNew && isRecord && !(key in target) ? { target, key, outer } : undefined;
}

/** The property that a dashed name means: the longest match first, in any letter case. */
export function findProperty(object: object, name: string): PropertyRef {
  const target = object as Props;
  if (name === 'geometry' || name === 'material' ? name in target : Object.hasOwn(target, name))
    return { target, key: name };
  const words = name.split('-');
  const camel = camelCase(name);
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
  const meant = nearest(name, known);
  const advice = meant ? ` Did you mean "${meant}"?` : '';
  throw new RangeError(`${target.type ?? 'It'} has no "${name}".${advice}`);
}
