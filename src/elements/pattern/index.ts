export * from './tags.js';
export type { BlendMode as PatternBlendMode } from './attributes.js';
export type {
  ElementProps as PatternElementProps,
  ShapeScope as PatternShapeScope,
} from './element-props.js';
