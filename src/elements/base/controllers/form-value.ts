/** Has a form submit `value` under `name`, or nothing if either is missing. */
export function submitAs(
  internals: ElementInternals,
  name: string | undefined,
  value: string | undefined,
  state = value,
): void {
  // The name is passed along, since a property does not set the attribute that forms go by.
  const data = new FormData();
  if (name && value !== undefined) data.set(name, value);
  internals.setFormValue(data, state ?? null);
}

/** The browser counts disabled="false" as disabled, so only a fieldset is taken from it. */
export const isDisabledByFieldset = (element: Element): boolean =>
  element.closest('fieldset:disabled') !== null && element.matches(':disabled');
