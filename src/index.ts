import { watchOuterTags } from './elements/base/markup/outer-tags.js';

export * from './core/index.js';
export type { FormulaScope, Live } from './elements/base/attributes/declaration.js';
export {
  type ChangeDetail,
  type ErrorDetail,
  ShapleyEvent,
} from './elements/base/events/events.js';
export type { ExportOptions } from './elements/base/export/background.js';
export type { BlobOptions } from './elements/base/export/png.js';
export type { NodeEvent } from './elements/base/interaction/node-events.js';
export * from './elements/canvas/index.js';
export * from './elements/chart/index.js';
export * from './elements/geometry/index.js';
export * from './elements/gl/index.js';
export * from './elements/input/index.js';
export * from './elements/pattern/index.js';
export * from './elements/shape/index.js';

watchOuterTags();
