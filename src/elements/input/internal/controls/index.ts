import type { Control } from '../control.js';
import type { InputHost } from '../input-host.js';
import { Checkbox } from './checkbox.js';
import { ColorPicker } from './color-picker.js';
import { FormulaField } from './formula-field.js';
import { HiddenValue } from './hidden-value.js';
import { NumberField } from './number-field.js';
import { RadioGroup } from './radio-group.js';
import { Select } from './select.js';
import { Slider } from './slider.js';
import { TextField } from './text-field.js';

/** The control for each `type`. */
export const CONTROLS = {
  range: Slider,
  number: NumberField,
  color: ColorPicker,
  select: Select,
  checkbox: Checkbox,
  radio: RadioGroup,
  text: TextField,
  formula: FormulaField,
  hidden: HiddenValue,
} satisfies Record<string, new (host: InputHost) => Control>;

export type InputType = keyof typeof CONTROLS;

/** The attributes that only some types have, each with what to say where it is idle. */
export const TYPED_ATTRIBUTES = [
  ['play', 'Only a slider can play. Take it away, or write type="range".'],
  ['placeholder', 'Only the types number, text and formula show it. Use label.'],
  ['variables', 'Only a formula field has variables. Write type="formula".'],
  ['uses', 'Only a formula field needs it. Write type="formula", or take it away.'],
] as const;
