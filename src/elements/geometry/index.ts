import type { TagsOf } from '../base/element/define.js';
import type * as family from './index.js';

export { GeoArc, GeoSector } from './tags/arcs.js';
export { GeoParabola, GeoEllipse, GeoHyperbola } from './tags/conics.js';
export {
  GeoPerpendicularBisector,
  GeoParallelLine,
  GeoPerpendicularLine,
  GeoAngleBisector,
} from './tags/derived-lines.js';
export { GeoAngle } from './tags/geo-angle.js';
export { GeoAxes } from './tags/geo-axes.js';
export { GeoCircle } from './tags/geo-circle.js';
export { GeoGlider } from './tags/geo-glider.js';
export { GeoGrid } from './tags/geo-grid.js';
export { GeoIntersection } from './tags/geo-intersection.js';
export { GeoLocus } from './tags/geo-locus.js';
export { GeoMidpoint } from './tags/geo-midpoint.js';
export { GeoPoint } from './tags/geo-point.js';
export { GeoTangent } from './tags/geo-tangent.js';
export { GeoText } from './tags/geo-text.js';
export { GeoLine, GeoSegment, GeoRay, GeoVector } from './tags/lines.js';
export { GeoFunctionGraph, GeoCurve } from './tags/plots.js';
export { GeoPolygon, GeoRegularPolygon, GeoCentroid } from './tags/polygons.js';
export { GeoReflection, GeoRotation, GeoTranslation, GeoDilation } from './tags/transformations.js';
export {
  GeoIncenter,
  GeoCircumcenter,
  GeoOrthocenter,
  GeoIncircle,
  GeoCircumcircle,
} from './tags/triangles.js';
// Last, so that every node is defined when a host on the page is upgraded.
export { GeometryBoard } from './tags/geometry-board.js';

export type {
  Build,
  Builder,
  BuildKind,
  BuildOptions,
  Built,
  LiveNumber,
} from './internal/builder-types.js';

declare global {
  interface HTMLElementTagNameMap extends TagsOf<typeof family, 'Geo'> {}
}
