import type { ValidationError } from '../../base/controllers/form-controller.js';
import { htmlElement } from '../../base/dom/elements.js';

/** What the browser finds wrong with a native control, in the person's language. */
export function errorOf(native: HTMLInputElement | HTMLSelectElement): ValidationError | undefined {
  const { valid, valueMissing, rangeUnderflow, rangeOverflow, stepMismatch } = native.validity;
  const flags = { valueMissing, rangeUnderflow, rangeOverflow, stepMismatch };
  return valid ? undefined : { flags, message: native.validationMessage };
}

/** The error of a required native control of that type which has no value. */
export const missingError = (type: string): ValidationError | undefined =>
  errorOf(
    type === 'select'
      ? htmlElement('select', { required: '' })
      : htmlElement('input', { type, name: 'name', required: '' }),
  );
