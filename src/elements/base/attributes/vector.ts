import { sameItems } from '../../../core/lists.js';
import { attribute, type AttributeOptions, type AttributeType } from './declaration.js';
import { alwaysFormula, plainNumber } from './formula-text.js';
import { numberCheck, type NumberRules } from './number.js';

export type Vector = readonly number[];

/** What a vector's property takes besides text: a list, or an object such as a three.js vector. */
export type VectorLike = ArrayLike<number> | { x: number; y: number; z?: number; w?: number };

export interface VectorRules extends NumberRules {
  /** How many numbers it has. Any count if not given. */
  length?: number;
  /** One number stands for all of them, as in `scale="2"`. */
  broadcast?: boolean;
}

const NUMBER_WITH_UNIT = /^[+−-]?[\d.]+(e[+-]?\d+)?(deg|°|rad|turn|px)?$/i;

const unbracket = (text: string) => text.replace(/^\s*\[([^[\]]*)\]\s*$/, '$1');
const partsOf = (text: string) =>
  unbracket(text)
    .trim()
    .split(/\s*,\s*|\s+/);

function plainNumbers(text: string): number[] | undefined {
  const numbers = partsOf(text).map(plainNumber);
  return numbers.includes(undefined) ? undefined : (numbers as number[]);
}

function listOf(value: unknown): unknown[] {
  if (typeof value === 'string') return unbracket(value).trim() ? partsOf(value) : [];
  if (typeof value !== 'object' || value === null) return [value];
  if (Array.isArray(value)) return value.slice();
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  const { x, y, z, w } = value as Record<string, unknown>;
  return x === undefined ? [value] : [x, y, z, w].filter((part) => part !== undefined);
}

export function vectorType(rules: VectorRules = {}): AttributeType<Vector> {
  const { length, broadcast, angles } = rules;
  const compile = alwaysFormula({ vector: { length, broadcast }, angles, isLength: true });
  const check = numberCheck(rules);

  function formulaIn(text: string) {
    if (plainNumbers(text) || !unbracket(text).trim()) return undefined;
    const parts = partsOf(text);
    return compile(
      parts.every((part) => NUMBER_WITH_UNIT.test(part)) ? parts.join() : unbracket(text),
    );
  }

  function convert(value: unknown): Vector | undefined {
    let parts = listOf(value);
    if (broadcast && parts.length === 1) parts = Array(length).fill(parts[0]);
    if (length !== undefined && parts.length !== length) {
      throw new RangeError(
        `It has ${parts.length} of ${length} numbers. Give ${length}, with commas between formulas.`,
      );
    }
    // The list is our own copy.
    for (let index = 0; index < parts.length; index++)
      parts[index] = parts[index] == null ? undefined : check(parts[index]);
    return parts.includes(undefined) ? undefined : (parts as number[]);
  }

  return { kind: 'vector', formulaIn, convert, readBack: plainNumbers, equals: sameItems, rules };
}

/** Numbers or formulas, with commas between, or with spaces where those can mean nothing else. */
export const vector = (options: VectorRules & AttributeOptions = {}) =>
  attribute(vectorType(options), options);
