import { booleanType } from './boolean.js';
import { textType } from './text.js';
import { attribute, type AttributeType, createDeclaration } from './declaration.js';
import { alwaysFormula } from './formula-text.js';
import type { AttributeStore } from './store.js';

const plain = booleanType('visible');
const compile = alwaysFormula();

/** True, false, or a formula as it stands. */
export const visibleType: AttributeType<boolean> = {
  ...plain,
  formulaIn: (text) => (plain.readBack!(text) === undefined ? compile(text) : undefined),
};

export const visibility = attribute(visibleType, { default: true });

/** A formula without a value hides, so that an answer does not show while its slider loads. */
export function isVisible(store: AttributeStore): boolean {
  const state = store.stateOf('visible');
  if (!state) return true;
  const isOn = store.read(state.declaration) !== false;
  return isOn && (!state.evaluate || state.value !== undefined);
}

/** HTML's `hidden`, kept in the store so that a reaction can follow it. */
export const HIDDEN = createDeclaration('hidden', textType);

export const isHidden = (store: AttributeStore): boolean =>
  store.isSet('hidden') || !isVisible(store);
