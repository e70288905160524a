import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { ArtArc } from './tags/art-arc.js';
export { ArtGroup } from './tags/art-group.js';
export { ArtHexagon } from './tags/art-hexagon.js';
export { ArtImage } from './tags/art-image.js';
export { ArtLine } from './tags/art-line.js';
export { ArtPolygon } from './tags/art-polygon.js';
export { ArtRect } from './tags/art-rect.js';
export { ArtRepeat } from './tags/art-repeat.js';
export { ArtShape } from './tags/art-shape.js';
export { ArtText } from './tags/art-text.js';
export { RenderLoop } from './tags/render-loop.js';
// Last, so that every node is defined when a host on the page is upgraded.
export { ArtCanvas } from './tags/art-canvas.js';

export type { ArtNode } from './internal/art-node.js';
export {
  type Controller,
  type ControllerEvent,
  type ControllerFrame,
  type ControllerOptions,
  type ControllerValues,
  createController,
} from './internal/controller.js';
export type { ArtHit } from './internal/picking.js';
export type { ArtChange } from './internal/editor/change.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Art' | 'Render'> {}
}
