import { define } from '../base/define.js';
import { ArtImage } from './art-image.js';

define('art-image', ArtImage);

declare global {
  interface HTMLElementTagNameMap {
    'art-image': ArtImage;
  }
}
