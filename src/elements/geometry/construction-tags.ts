import { define } from '../base/define.js';
import { GeoArc, GeoSector } from './arcs.js';
import { GeoAngle } from './geo-angle.js';
import { GeoGlider } from './geo-glider.js';
import { GeoIntersection } from './geo-intersection.js';
import { GeoText } from './geo-text.js';
import { GeoDilation, GeoReflection, GeoRotation, GeoTranslation } from './transformations.js';
import { tagsArrived } from './late-tags.js';
import './tags.js';

define('geo-angle', GeoAngle);
define('geo-arc', GeoArc);
define('geo-dilation', GeoDilation);
define('geo-glider', GeoGlider);
define('geo-intersection', GeoIntersection);
define('geo-reflection', GeoReflection);
define('geo-rotation', GeoRotation);
define('geo-sector', GeoSector);
define('geo-text', GeoText);
define('geo-translation', GeoTranslation);
tagsArrived.bump();

declare global {
  interface HTMLElementTagNameMap {
    'geo-angle': GeoAngle;
    'geo-arc': GeoArc;
    'geo-dilation': GeoDilation;
    'geo-glider': GeoGlider;
    'geo-intersection': GeoIntersection;
    'geo-reflection': GeoReflection;
    'geo-rotation': GeoRotation;
    'geo-sector': GeoSector;
    'geo-text': GeoText;
    'geo-translation': GeoTranslation;
  }
}
