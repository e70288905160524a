import { extent } from 'd3-array';
import { color } from 'd3-color';
import { interpolateRgb, piecewise } from 'd3-interpolate';
import {
  scaleBand,
  scaleLinear,
  scaleLog,
  scaleOrdinal,
  scalePoint,
  scaleSequential,
  scaleSqrt,
  scaleUtc,
} from 'd3-scale';
import { toNumber } from '../formula/values.js';
import { describe } from '../text.js';
import { keyOf } from './rows.js';
import { readDate } from './table/dates.js';

export const SCALE_TYPES = [
  'linear',
  'log',
  'sqrt',
  'time',
  'band',
  'point',
  'ordinal',
  'sequential',
] as const;

export type ScaleType = (typeof SCALE_TYPES)[number];

/** What charts use of a d3 scale. */
export interface Scale {
  (value: never): unknown;
  domain(): unknown[];
  range(): unknown[];
  ticks?(count?: number): unknown[];
  tickFormat?(count?: number): (value: never) => string;
  bandwidth?(): number;
  step?(): number;
  invert?(position: number): unknown;
  interpolator?(): unknown;
}

export interface ScalePlan {
  readonly type: ScaleType;
  readonly domain: readonly unknown[];
  readonly range: readonly unknown[];
  readonly nice?: boolean;
  readonly clamp?: boolean;
  readonly padding?: number;
}

export const isDiscrete = (type: ScaleType): boolean => /^(band|point|ordinal)$/.test(type);

const isMissing = (value: unknown) => value == null || value === '' || Number.isNaN(keyOf(value));

/** A moment from a date, its text, a year, or milliseconds. */
function toTime(value: unknown): number {
  if (/^[12]\d{3}$/.test(String(keyOf(value))) && !(value instanceof Date))
    return Date.UTC(Number(value));
  if (typeof value !== 'string') return toNumber(value);
  const [dayFirst, monthFirst] = [readDate(value, 'dmy'), readDate(value, 'mdy')];
  const date = dayFirst ?? monthFirst;
  if (date && Number(date) === Number(monthFirst ?? date)) return Number(date);
  throw new RangeError(`${describe(value)} is not a clear date. Write it as 2024-03-04.`);
}

const measureFor = (type: ScaleType) => (type === 'time' ? toTime : toNumber);

/** The type that suits the values: time for dates, band for categories, else linear. */
export function typeFor(values: readonly unknown[]): ScaleType {
  const known = values.filter((value) => !isMissing(value));
  const isDate = (value: unknown) =>
    value instanceof Date || (typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value));
  if (known.length > 0 && known.every(isDate)) return 'time';
  const isWord = (value: unknown) =>
    typeof value === 'boolean' || (typeof value !== 'number' && Number.isNaN(Number(value)));
  return known.length > 0 && known.every(isWord) ? 'band' : 'linear';
}

/** The domain that covers the values. It is empty if none of them can be placed. */
export function domainOf(
  type: ScaleType,
  values: readonly unknown[],
  fromZero: boolean,
): unknown[] {
  const known = values.filter((value) => !isMissing(value));
  if (isDiscrete(type)) return [...new Map(known.map((value) => [keyOf(value), value])).values()];
  const measure = measureFor(type);
  const [low, high] = extent(known, (value) => {
    try {
      const number = measure(value);
      return Number.isFinite(number) && (type !== 'log' || number > 0) ? number : undefined;
    } catch {
      // The mark that holds this value reports it.
      return undefined;
    }
  });
  if (low === undefined) return [];
  // d3 sends all of a domain without length to the middle, where a bar of zero would have a height.
  if (low === 0 && high === 0) return [0, 1];
  const hasZero = fromZero && type !== 'log' && type !== 'time';
  return hasZero ? [Math.min(low, 0), Math.max(high, 0)] : [low, high];
}

function discreteScale({ type, domain, range, padding }: ScalePlan): Scale {
  const keys = domain as string[];
  if (type === 'ordinal') return scaleOrdinal(keys, range).unknown(undefined);
  const ends = range.map(toNumber);
  if (ends.length !== 2) throw new RangeError('Give a range of two numbers, as in "0, width".');
  return type === 'band'
    ? scaleBand(keys, ends).padding(Math.min(padding ?? 0, 1))
    : scalePoint(keys, ends).padding(padding ?? 0);
}

/** What d3 cannot read, such as `var(--x)` or `oklch()`, is left for CSS to mix. */
const blend = (from: string, to: string) =>
  color(from) && color(to)
    ? interpolateRgb(from, to)
    : (share: number) => `color-mix(in srgb, ${from}, ${to} ${(share * 100).toFixed(1)}%)`;

/** The d3 scale of a plan. */
export function createScale(plan: ScalePlan): Scale {
  const { type, range, nice, clamp = false } = plan;
  if (isDiscrete(type)) return discreteScale(plan);
  const domain = plan.domain.length > 0 ? plan.domain.map(measureFor(type)) : [1, 10];
  if (domain.length < 2 || range.length < 2)
    throw new RangeError('Give a domain and a range of two values or more, as in "0, 100".');
  if (!domain.every(Number.isFinite)) throw new RangeError('Give a domain of finite numbers.');
  if (type === 'log' && !domain.every((end) => end * domain[0] > 0))
    throw new RangeError('A log scale cannot reach 0. Give a domain such as "1, 1000".');
  if (type === 'sequential') {
    const ends = scaleLinear([domain[0], domain.at(-1)!], [0, 1]);
    const colors = piecewise(blend, range as string[]);
    // The start of a domain that is too short to divide by comes as NaN.
    const ramp = (share: number) => colors(share || 0);
    return scaleSequential((nice ? ends.nice() : ends).domain(), ramp).clamp(true);
  }
  const make = { log: scaleLog, sqrt: scaleSqrt, time: scaleUtc }[type as string] ?? scaleLinear;
  const scale = (make as typeof scaleLinear)(domain, range.map(toNumber)).clamp(clamp);
  return nice ? scale.nice() : scale;
}

/** A scale as formulas call it: what it cannot place is missing, and its measures are its parts. */
export function callable(scale: Scale, type: ScaleType) {
  const place = scale as unknown as (value: unknown) => unknown;
  const measure = measureFor(type);
  const call = isDiscrete(type)
    ? // 2024 in a domain that was typed is the same category as "2024" in the data.
      (value: unknown) =>
        place(value) ?? place(typeof value === 'string' ? Number(value || NaN) : String(value))
    : (value: unknown) => {
        const result = isMissing(value) ? undefined : place(measure(value));
        return typeof result === 'number' && !Number.isFinite(result) ? undefined : result;
      };
  return Object.assign(call, {
    bandwidth: scale.bandwidth?.() ?? 0,
    step: scale.step?.() ?? 0,
    domain: scale.domain(),
    range: scale.range(),
  });
}
