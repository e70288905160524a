import type { FormState, ValidationError } from '../../base/controllers/form-controller.js';
import { htmlElement } from '../../base/dom/elements.js';
import { fitNumber, type Limits } from './limits.js';
import type { Draft } from './number-field.js';
import type { InputValue } from './options.js';

/** What the browser finds wrong with a native control, in the person's language. */
function errorOf(native: HTMLInputElement | HTMLSelectElement): ValidationError | undefined {
  const { valid, valueMissing, rangeUnderflow, rangeOverflow, stepMismatch } = native.validity;
  const flags = { valueMissing, rangeUnderflow, rangeOverflow, stepMismatch };
  return valid ? undefined : { flags, message: native.validationMessage };
}

/** What is wrong with typed text: it is no number, or one outside the limits or off a step. */
export function draftError(
  { number, problem }: Draft,
  limits: Limits,
): ValidationError | undefined {
  if (problem) return { flags: { badInput: true }, message: problem };
  if (number === undefined || number === fitNumber(number, limits)) return undefined;
  const { min, max, step = 'any' } = limits;
  const native = htmlElement('input', { type: 'number', min, max, step });
  native.valueAsNumber = number;
  return errorOf(native);
}

/** The error of a required control without a value. A slider and a colour always have one. */
function missingError(
  current: InputValue | undefined,
  { type, required }: Limits,
  isDisabled: boolean,
): ValidationError | undefined {
  if (!required) return undefined;
  const isEmpty = current === undefined || current === '';
  if (type === 'select' && isEmpty) return errorOf(htmlElement('select', { required: '' }));
  // As in HTML, a field that cannot be typed into misses nothing.
  const isMissing = type === 'checkbox' ? !current : type === 'number' && isEmpty && !isDisabled;
  return isMissing ? errorOf(htmlElement('input', { type, required: '' })) : undefined;
}

/** What a form is told of a control. A draft comes before the number that formulas fall back on. */
export function formStateOf(
  current: InputValue | undefined,
  draft: Draft | undefined,
  limits: Limits,
  isDisabled: boolean,
): Omit<FormState, 'name'> {
  const mistyped = draft && draftError(draft, limits);
  const given = mistyped || (draft && draft.number === undefined) ? draft.number : current;
  const missing = missingError(given, limits, isDisabled);
  const error = mistyped
    ? { ...mistyped, flags: { ...missing?.flags, ...mistyped.flags } }
    : missing;
  const state = (given ?? (limits.type === 'number' ? '' : undefined))?.toString();
  return { value: given === true ? 'on' : given === false ? undefined : state, state, error };
}
