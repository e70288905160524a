import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { ShapleyInput } from './tags/shapley-input.js';
export { ShapleyScope } from './tags/shapley-scope.js';

export type { Choices, InputValue } from './internal/options.js';
export type { InputType } from './internal/controls/index.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Shapley'> {}
}
