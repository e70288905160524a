// Polygons, and the lines, centres and circles that go with a triangle.
import { define } from '../base/define.js';
import { tagsArrived } from './late-tags.js';
import {
  GeoAngleBisector,
  GeoParallelLine,
  GeoPerpendicularBisector,
  GeoPerpendicularLine,
} from './derived-lines.js';
import { GeoCentroid, GeoPolygon, GeoRegularPolygon } from './polygons.js';
import {
  GeoCircumcenter,
  GeoCircumcircle,
  GeoIncenter,
  GeoIncircle,
  GeoOrthocenter,
} from './triangles.js';
import './tags.js';

define('geo-angle-bisector', GeoAngleBisector);
define('geo-centroid', GeoCentroid);
define('geo-circumcenter', GeoCircumcenter);
define('geo-circumcircle', GeoCircumcircle);
define('geo-incenter', GeoIncenter);
define('geo-incircle', GeoIncircle);
define('geo-orthocenter', GeoOrthocenter);
define('geo-parallel-line', GeoParallelLine);
define('geo-perpendicular-bisector', GeoPerpendicularBisector);
define('geo-perpendicular-line', GeoPerpendicularLine);
define('geo-polygon', GeoPolygon);
define('geo-regular-polygon', GeoRegularPolygon);
tagsArrived.bump();

declare global {
  interface HTMLElementTagNameMap {
    'geo-angle-bisector': GeoAngleBisector;
    'geo-centroid': GeoCentroid;
    'geo-circumcenter': GeoCircumcenter;
    'geo-circumcircle': GeoCircumcircle;
    'geo-incenter': GeoIncenter;
    'geo-incircle': GeoIncircle;
    'geo-orthocenter': GeoOrthocenter;
    'geo-parallel-line': GeoParallelLine;
    'geo-perpendicular-bisector': GeoPerpendicularBisector;
    'geo-perpendicular-line': GeoPerpendicularLine;
    'geo-polygon': GeoPolygon;
    'geo-regular-polygon': GeoRegularPolygon;
  }
}
