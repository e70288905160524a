import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { ShapleyButton } from './tags/shapley-button.js';
export { ShapleyIf } from './tags/shapley-if.js';
export { ShapleyInput } from './tags/shapley-input.js';
export { ShapleyLet } from './tags/shapley-let.js';
export { ShapleyMath } from './tags/shapley-math.js';
export { ShapleyOutput } from './tags/shapley-output.js';
export { ShapleyScope } from './tags/shapley-scope.js';

export type { Choices, InputValue } from './internal/options.js';
export type { InputType } from './internal/controls/index.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Shapley'> {}
}
