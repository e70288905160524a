export * from './tags.js';
export type { Choices, InputValue } from './options.js';
export type { InputType } from './setting.js';
