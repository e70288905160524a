import type { FormControl } from '../../base/controllers/form-control.js';
import type { LiveElement } from '../../base/element/live-element.js';
import type { Choice, InputValue } from './options.js';
import type { PlayMode } from './sweep.js';

/** The attributes of a `<shapley-input>`, worked out. */
export interface Settings {
  readonly name?: string;
  readonly value?: unknown;
  readonly checked: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly options?: readonly Choice[];
  readonly required: boolean;
  readonly placeholder?: string;
  readonly play: boolean;
  readonly playDuration: number;
  readonly playMode: PlayMode;
  readonly variables?: string;
  readonly uses?: string;
}

/** What a control needs of its element. */
export interface InputHost extends LiveElement, FormControl {
  readonly result: unknown;
  /** Whether `value` is what a person typed or chose. A reaction that asks follows it. */
  readonly isEntered: boolean;
  /** Sets `value` on a person's behalf. */
  enter(value: InputValue | undefined): void;
  /** Brings the form and the native control up to date at once. */
  refresh(): void;
}
