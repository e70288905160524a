// The tags that nearly every board has. A board fetches the others when it meets one.
import { defineFunction } from '../../core/formula/built-ins.js';
import { MEASURES } from '../../core/geometry/measures.js';
import { define } from '../base/define.js';
import {
  GeoCentroid,
  GeoCircumcenter,
  GeoIncenter,
  GeoMidpoint,
  GeoOrthocenter,
} from './centers.js';
import { GeoCircle, GeoCircumcircle, GeoIncircle } from './circles.js';
import { GeoPoint } from './geo-point.js';
import { GeometryBoard } from './geometry-board.js';
import {
  GeoAngleBisector,
  GeoLine,
  GeoParallelLine,
  GeoPerpendicularBisector,
  GeoPerpendicularLine,
  GeoRay,
  GeoSegment,
  GeoVector,
} from './lines.js';
import { GeoPolygon, GeoRegularPolygon } from './polygons.js';
import { GeoAxes, GeoGrid } from './rulings.js';

for (const [name, measure] of MEASURES) defineFunction(name, measure);

define('geometry-board', GeometryBoard);
define('geo-angle-bisector', GeoAngleBisector);
define('geo-axes', GeoAxes);
define('geo-centroid', GeoCentroid);
define('geo-circle', GeoCircle);
define('geo-circumcenter', GeoCircumcenter);
define('geo-circumcircle', GeoCircumcircle);
define('geo-grid', GeoGrid);
define('geo-incenter', GeoIncenter);
define('geo-incircle', GeoIncircle);
define('geo-line', GeoLine);
define('geo-midpoint', GeoMidpoint);
define('geo-orthocenter', GeoOrthocenter);
define('geo-parallel-line', GeoParallelLine);
define('geo-perpendicular-bisector', GeoPerpendicularBisector);
define('geo-perpendicular-line', GeoPerpendicularLine);
define('geo-point', GeoPoint);
define('geo-polygon', GeoPolygon);
define('geo-ray', GeoRay);
define('geo-regular-polygon', GeoRegularPolygon);
define('geo-segment', GeoSegment);
define('geo-vector', GeoVector);

export { LATE_TAGS } from './late-tags.js';

declare global {
  interface HTMLElementTagNameMap {
    'geometry-board': GeometryBoard;
    'geo-angle-bisector': GeoAngleBisector;
    'geo-axes': GeoAxes;
    'geo-centroid': GeoCentroid;
    'geo-circle': GeoCircle;
    'geo-circumcenter': GeoCircumcenter;
    'geo-circumcircle': GeoCircumcircle;
    'geo-grid': GeoGrid;
    'geo-incenter': GeoIncenter;
    'geo-incircle': GeoIncircle;
    'geo-line': GeoLine;
    'geo-midpoint': GeoMidpoint;
    'geo-orthocenter': GeoOrthocenter;
    'geo-parallel-line': GeoParallelLine;
    'geo-perpendicular-bisector': GeoPerpendicularBisector;
    'geo-perpendicular-line': GeoPerpendicularLine;
    'geo-point': GeoPoint;
    'geo-polygon': GeoPolygon;
    'geo-ray': GeoRay;
    'geo-regular-polygon': GeoRegularPolygon;
    'geo-segment': GeoSegment;
    'geo-vector': GeoVector;
  }
}
