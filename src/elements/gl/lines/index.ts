import './tags.js';

export { MeshLineGeometry, type WidthCallback } from '../../../core/gl/lines/geometry.js';
export {
  MeshLineMaterial,
  type MeshLineMaterialParameters,
} from '../../../core/gl/lines/material.js';
export type { LinePoint, LinePoints } from '../../../core/gl/lines/points.js';
export { raycast } from '../../../core/gl/lines/raycast.js';
export { GlMeshLine } from './gl-mesh-line.js';
