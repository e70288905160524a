import { define } from '../base/define.js';
import { ArtShape } from './art-shape.js';

define('art-shape', ArtShape);

declare global {
  interface HTMLElementTagNameMap {
    'art-shape': ArtShape;
  }
}
