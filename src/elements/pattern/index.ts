import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { PatternBackground } from './tags/pattern-background.js';
export { PatternShape } from './tags/pattern-shape.js';
export { ShapePattern } from './tags/shape-pattern.js';

export type { BlendMode as PatternBlendMode } from '../../core/picture/display-list.js';
export type {
  ElementProps as PatternElementProps,
  ShapeScope as PatternShapeScope,
} from './internal/element-props.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Pattern' | 'Shape'> {}
}
