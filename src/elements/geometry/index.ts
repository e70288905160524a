import './pan-zoom.js';
import './tags.js';
import './rarer-tags.js';

export { GeoArc, GeoSector } from './arcs.js';
export { GeoParabola, GeoEllipse, GeoHyperbola } from './conics.js';
export {
  GeoAngleBisector,
  GeoParallelLine,
  GeoPerpendicularBisector,
  GeoPerpendicularLine,
} from './derived-lines.js';
export { GeoAngle } from './geo-angle.js';
export { GeoAxes } from './geo-axes.js';
export { GeoCircle } from './geo-circle.js';
export { GeoGlider } from './geo-glider.js';
export { GeoGrid } from './geo-grid.js';
export { GeoIntersection } from './geo-intersection.js';
export { GeoLocus } from './geo-locus.js';
export { GeoMidpoint } from './geo-midpoint.js';
export { GeoPoint } from './geo-point.js';
export { GeoTangent } from './geo-tangent.js';
export { GeoText } from './geo-text.js';
export { GeometryBoard } from './geometry-board.js';
export { GeoLine, GeoSegment, GeoRay, GeoVector } from './lines.js';
export { GeoFunctionGraph, GeoCurve } from './plots.js';
export { GeoCentroid, GeoPolygon, GeoRegularPolygon } from './polygons.js';
export { GeoReflection, GeoRotation, GeoTranslation, GeoDilation } from './transformations.js';
export {
  GeoCircumcenter,
  GeoCircumcircle,
  GeoIncenter,
  GeoIncircle,
  GeoOrthocenter,
} from './triangles.js';
export type {
  Build,
  Builder,
  BuildKind,
  BuildOptions,
  Built,
  LiveNumber,
} from './builder-types.js';
