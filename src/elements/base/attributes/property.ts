import { attribute } from './declaration.js';

/** A property without an attribute, whose value is used as it stands once `isValid` accepts it. */
export function property(wanted: string, isValid: (value: unknown) => boolean) {
  function convert(value: unknown): unknown {
    if (isValid(value)) return value;
    throw new TypeError(`Give ${wanted}.`);
  }
  return attribute({ kind: 'property', convert, keepsFunctions: true }, { attribute: false });
}

/** A property that holds a function for the element to call. */
export const callback = () => property('a function', (value) => typeof value === 'function');
