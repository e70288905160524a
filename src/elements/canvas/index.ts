import './tags.js';
import './image-tag.js';
import './line-tags.js';
import './loop-tag.js';
import './shape-tag.js';
import './text-tag.js';

export { ArtArc } from './art-arc.js';
export { ArtCanvas } from './art-canvas.js';
export { ArtGroup } from './art-group.js';
export { ArtHexagon } from './art-hexagon.js';
export { ArtImage } from './art-image.js';
export { ArtLine } from './art-line.js';
export { ArtPolygon } from './art-polygon.js';
export { ArtRect } from './art-rect.js';
export { ArtRepeat } from './art-repeat.js';
export { ArtShape } from './art-shape.js';
export { ArtText } from './art-text.js';
export { RenderLoop } from './render-loop.js';
export type { ArtNode } from './art-node.js';
export {
  type Controller,
  type ControllerEvent,
  type ControllerFrame,
  type ControllerOptions,
  type ControllerValues,
  createController,
} from './controller.js';
export type { ArtHit } from './picking.js';
export type { ArtChange } from './editor/change.js';
