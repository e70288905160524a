import { define } from '../base/define.js';
import { tagsArrived } from './late-tags.js';
import { GeoCentroid, GeoPolygon, GeoRegularPolygon } from './polygons.js';
import {
  GeoAngleBisector,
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
    'geo-polygon': GeoPolygon;
    'geo-regular-polygon': GeoRegularPolygon;
  }
}
