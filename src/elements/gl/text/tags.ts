import { defineAll } from '../define-all.js';
import { GlText } from './gl-text.js';

defineAll({ GlText });

declare global {
  interface HTMLElementTagNameMap {
    'gl-text': GlText;
  }
}
