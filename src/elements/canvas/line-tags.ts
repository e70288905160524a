import { define } from '../base/define.js';
import { ArtHexagon } from './art-hexagon.js';
import { ArtLine } from './art-line.js';
import { ArtPolygon } from './art-polygon.js';

define('art-hexagon', ArtHexagon);
define('art-line', ArtLine);
define('art-polygon', ArtPolygon);

declare global {
  interface HTMLElementTagNameMap {
    'art-hexagon': ArtHexagon;
    'art-line': ArtLine;
    'art-polygon': ArtPolygon;
  }
}
