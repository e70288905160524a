import type { TagsOf } from '../base/element/define.js';
import type * as catalogue from './tags/catalogue.js';

export * from './tags/catalogue.js';
export * from './bare.js';

export { MeshLineGeometry, type WidthCallback } from '../../core/gl/lines/geometry.js';
export { MeshLineMaterial, type MeshLineMaterialParameters } from '../../core/gl/lines/material.js';
export type { LinePoint, LinePoints } from '../../core/gl/lines/points.js';
export { raycast } from '../../core/gl/lines/raycast.js';
export { lookAtMatrix, perspectiveMatrix } from '../../core/gl/programs/matrices.js';
export { type Orbit, OrbitCamera } from '../../core/gl/programs/orbit-camera.js';
export { steerCamera } from './internal/pointer/orbit-input.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof catalogue, 'Gl'> {}
}
