import { defineAll } from '../define-all.js';
import { GlMeshLine } from './gl-mesh-line.js';

defineAll({ GlMeshLine });

declare global {
  interface HTMLElementTagNameMap {
    'gl-mesh-line': GlMeshLine;
  }
}
