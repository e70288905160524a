import { toText } from '../../../core/formula/values.js';
import { describe, splitOutsideBrackets } from '../../../core/text.js';
import { attribute, type AttributeOptions } from '../../base/attributes/declaration.js';
import { alwaysFormula, formulaAfterEquals } from '../../base/attributes/formula-text.js';
import { number, type NumberRules } from '../../base/attributes/number.js';

/** What was given, in a new box for each writing, since a list may have been changed in place. */
export interface Given<Value = unknown> {
  readonly value: Value;
}

/** A list, nested data, or the text of JSON or CSV. */
export type DataLike = Iterable<unknown> | object;

/** A number that may be missing for a datum, as `NaN` is, without that being an error. */
export const measure = (options: NumberRules & AttributeOptions = {}) =>
  number({ mayNotExist: true, ...options });

function toData(value: unknown): Given {
  if (typeof value === 'string' || Array.isArray(value)) return { value };
  if (typeof value !== 'object')
    throw new TypeError(
      `It is ${describe(value)}. Give a list, JSON, CSV, or a formula after "=".`,
    );
  // A d3 hierarchy can be iterated too, and would lose its shape.
  const isList = Symbol.iterator in value! && !('depth' in value);
  return { value: isList ? [...(value as Iterable<unknown>)] : value };
}

export const data = () =>
  attribute({ kind: 'data', formulaIn: formulaAfterEquals, convert: toData });

function toDatum(value: unknown): Given {
  if (typeof value !== 'string') return { value };
  try {
    return { value: JSON.parse(value) };
  } catch {
    if (!/^\s*[[{]/.test(value)) return { value };
    throw new SyntaxError('It is not JSON. Use double quotes, as in {"value": 0}.');
  }
}

export const datum = () =>
  attribute({ kind: 'datum', formulaIn: formulaAfterEquals, convert: toDatum });

const NUMBERS = String.raw`\(\s*(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?:[\s,]+|(?=\))))+\)`;
const TRANSFORMS = new RegExp(
  `^(?:(?:matrix|translate|scale|rotate|skew[XY])\\s*${NUMBERS}[\\s,]*)*$`,
);
const COUNTS: Record<string, number[]> = { m: [6], t: [1, 2], r: [1, 3], sc: [1, 2], sk: [1] };

function toTransform(value: unknown): string {
  const text = toText(value).trim();
  const fits = ([, name, list]: string[]) =>
    (COUNTS[name[0]] ?? COUNTS[name.slice(0, 2)]).includes(list.match(/[^\s,]+/g)!.length);
  if (TRANSFORMS.test(text) && [...text.matchAll(/(\w+)\s*\(([^)]*)/g)].every(fits)) return text;
  throw new TypeError('Give an SVG transform, such as "translate(10, 20) rotate(45)".');
}

export const svgTransform = () =>
  attribute({ kind: 'transform', formulaIn: formulaAfterEquals, convert: toTransform });

/** The items of `a, b`, `a b` or JSON. Commas in brackets, as in `rgb(0, 0, 0)`, stay. */
export function splitList(text: string): unknown[] {
  if (text.trimStart().startsWith('[')) {
    try {
      return JSON.parse(text);
    } catch {
      return splitList(text.trim().replace(/^\[|\]$/g, ''));
    }
  }
  const byCommas = splitOutsideBrackets(text, /,/);
  const valueList = byCommas.length > 1 ? byCommas : splitOutsideBrackets(text, /\s/);
  return valueList.map((word) => word.replace(/^(['"])(.*)\1$/, '$2')).filter(Boolean);
}

/** A list, or its text, which its element reads as categories or as numbers. */
export const valueList = () =>
  attribute({
    kind: 'values',
    formulaIn: (text) => (text.trimStart().startsWith('=') ? listFormula(text) : undefined),
    convert(value): string | readonly unknown[] {
      if (typeof value === 'string') return value;
      return Symbol.iterator in Object(value) ? [...(value as Iterable<unknown>)] : [value];
    },
  });

const listFormula = alwaysFormula({ vector: true });
