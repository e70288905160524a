import { describe } from '../text.js';
import { FormulaError, MissingFieldError } from './errors.js';

/** A value as a number for arithmetic. Text counts only if it spells one. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  if (typeof value === 'string' && value.trim() && !Number.isNaN(Number(value)))
    return Number(value);
  const fix =
    typeof value === 'function'
      ? 'Put brackets around its argument, as in sin(x).'
      : Array.isArray(value)
        ? 'Pick one, or write a point for a decimal comma, as in 1.5.'
        : typeof value === 'object'
          ? 'Pick one of its parts, as in A.x.'
          : 'Give a number.';
  throw new FormulaError(`Expected a number, not ${describe(value)}. ${fix}`);
}

/** A value as people would write it: 0.1 + 0.2 is "0.3". */
export function toText(value: unknown): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new FormulaError('The result is not a finite number.');
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  }
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  throw new FormulaError(
    `Expected text, not ${describe(value)}. Pick one of its parts, as in A.x.`,
  );
}

/** One own part of a value. Prototypes are out of reach, and so are a function's built-in parts. */
export function memberOf(value: unknown, key: unknown, mayBeMissing: boolean): unknown {
  const owner = Object(value) as Record<string, unknown>;
  const name = typeof key === 'string' ? key : toText(key);
  const isOwn =
    typeof value === 'function'
      ? Object.prototype.propertyIsEnumerable.call(owner, name)
      : Object.hasOwn(owner, name);
  if (isOwn) return owner[name];
  // Looking past the end of a list, as data[index - 1] does at the start, is no mistake.
  if (mayBeMissing || (typeof key === 'number' && Array.isArray(value))) return undefined;
  const bracketed = () => {
    const field = Object.keys(owner).find((other) => other.startsWith(`${name} `));
    return field && `A name with a space goes in brackets, as in ['${field}'].`;
  };
  throw new MissingFieldError(name, () => Object.keys(owner), bracketed);
}
