import './tags.js';
import './construction-tags.js';
import './curve-tags.js';

export { GeoArc, GeoSector } from './arcs.js';
export {
  GeoMidpoint,
  GeoCentroid,
  GeoIncenter,
  GeoCircumcenter,
  GeoOrthocenter,
} from './centers.js';
export { GeoCircle, GeoIncircle, GeoCircumcircle } from './circles.js';
export { GeoParabola, GeoEllipse, GeoHyperbola } from './conics.js';
export { GeoAngle } from './geo-angle.js';
export { GeoGlider } from './geo-glider.js';
export { GeoIntersection } from './geo-intersection.js';
export { GeoLocus } from './geo-locus.js';
export { GeoPoint } from './geo-point.js';
export { GeoTangent } from './geo-tangent.js';
export { GeoText } from './geo-text.js';
export { GeometryBoard } from './geometry-board.js';
export {
  GeoLine,
  GeoSegment,
  GeoRay,
  GeoVector,
  GeoPerpendicularBisector,
  GeoParallelLine,
  GeoPerpendicularLine,
  GeoAngleBisector,
} from './lines.js';
export { GeoFunctionGraph, GeoCurve } from './plots.js';
export { GeoPolygon, GeoRegularPolygon } from './polygons.js';
export { GeoGrid, GeoAxes } from './rulings.js';
export { GeoReflection, GeoRotation, GeoTranslation, GeoDilation } from './transformations.js';
export type {
  Build,
  Builder,
  BuildKind,
  BuildOptions,
  Built,
  LiveNumber,
} from './builder-types.js';
