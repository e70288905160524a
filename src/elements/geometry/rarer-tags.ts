// One script, since several would share code, and fetching that would take a second round trip.
import { define } from '../base/define.js';
import { GeoArc, GeoSector } from './arcs.js';
import { GeoEllipse, GeoHyperbola, GeoParabola } from './conics.js';
import {
  GeoAngleBisector,
  GeoParallelLine,
  GeoPerpendicularBisector,
  GeoPerpendicularLine,
} from './derived-lines.js';
import { GeoAngle } from './geo-angle.js';
import { GeoGlider } from './geo-glider.js';
import { GeoIntersection } from './geo-intersection.js';
import { GeoLocus } from './geo-locus.js';
import { GeoTangent } from './geo-tangent.js';
import { GeoText } from './geo-text.js';
import { tagsArrived } from './late-tags.js';
import { GeoCurve, GeoFunctionGraph } from './plots.js';
import { GeoCentroid, GeoPolygon, GeoRegularPolygon } from './polygons.js';
import { GeoDilation, GeoReflection, GeoRotation, GeoTranslation } from './transformations.js';
import {
  GeoCircumcenter,
  GeoCircumcircle,
  GeoIncenter,
  GeoIncircle,
  GeoOrthocenter,
} from './triangles.js';
import './tags.js';

define('geo-angle', GeoAngle);
define('geo-angle-bisector', GeoAngleBisector);
define('geo-arc', GeoArc);
define('geo-centroid', GeoCentroid);
define('geo-circumcenter', GeoCircumcenter);
define('geo-circumcircle', GeoCircumcircle);
define('geo-curve', GeoCurve);
define('geo-dilation', GeoDilation);
define('geo-ellipse', GeoEllipse);
define('geo-function-graph', GeoFunctionGraph);
define('geo-glider', GeoGlider);
define('geo-hyperbola', GeoHyperbola);
define('geo-incenter', GeoIncenter);
define('geo-incircle', GeoIncircle);
define('geo-intersection', GeoIntersection);
define('geo-locus', GeoLocus);
define('geo-orthocenter', GeoOrthocenter);
define('geo-parabola', GeoParabola);
define('geo-parallel-line', GeoParallelLine);
define('geo-perpendicular-bisector', GeoPerpendicularBisector);
define('geo-perpendicular-line', GeoPerpendicularLine);
define('geo-polygon', GeoPolygon);
define('geo-reflection', GeoReflection);
define('geo-regular-polygon', GeoRegularPolygon);
define('geo-rotation', GeoRotation);
define('geo-sector', GeoSector);
define('geo-tangent', GeoTangent);
define('geo-text', GeoText);
define('geo-translation', GeoTranslation);
tagsArrived.bump();

declare global {
  interface HTMLElementTagNameMap {
    'geo-angle': GeoAngle;
    'geo-angle-bisector': GeoAngleBisector;
    'geo-arc': GeoArc;
    'geo-centroid': GeoCentroid;
    'geo-circumcenter': GeoCircumcenter;
    'geo-circumcircle': GeoCircumcircle;
    'geo-curve': GeoCurve;
    'geo-dilation': GeoDilation;
    'geo-ellipse': GeoEllipse;
    'geo-function-graph': GeoFunctionGraph;
    'geo-glider': GeoGlider;
    'geo-hyperbola': GeoHyperbola;
    'geo-incenter': GeoIncenter;
    'geo-incircle': GeoIncircle;
    'geo-intersection': GeoIntersection;
    'geo-locus': GeoLocus;
    'geo-orthocenter': GeoOrthocenter;
    'geo-parabola': GeoParabola;
    'geo-parallel-line': GeoParallelLine;
    'geo-perpendicular-bisector': GeoPerpendicularBisector;
    'geo-perpendicular-line': GeoPerpendicularLine;
    'geo-polygon': GeoPolygon;
    'geo-reflection': GeoReflection;
    'geo-regular-polygon': GeoRegularPolygon;
    'geo-rotation': GeoRotation;
    'geo-sector': GeoSector;
    'geo-tangent': GeoTangent;
    'geo-text': GeoText;
    'geo-translation': GeoTranslation;
  }
}
