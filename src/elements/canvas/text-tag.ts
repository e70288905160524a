import { define } from '../base/define.js';
import { ArtText } from './art-text.js';

define('art-text', ArtText);

declare global {
  interface HTMLElementTagNameMap {
    'art-text': ArtText;
  }
}
