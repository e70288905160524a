// The tags that nearly every board has. A board fetches the others when it meets one.
import { defineFunction } from '../../core/formula/built-ins.js';
import { MEASURES } from '../../core/geometry/measures.js';
import { define } from '../base/define.js';
import { GeoAxes } from './geo-axes.js';
import { GeoCircle } from './geo-circle.js';
import { GeoGrid } from './geo-grid.js';
import { GeoMidpoint } from './geo-midpoint.js';
import { GeoPoint } from './geo-point.js';
import { GeometryBoard } from './geometry-board.js';
import { GeoLine, GeoRay, GeoSegment, GeoVector } from './lines.js';

for (const [name, measure] of MEASURES) defineFunction(name, measure);

define('geometry-board', GeometryBoard);
define('geo-axes', GeoAxes);
define('geo-circle', GeoCircle);
define('geo-grid', GeoGrid);
define('geo-line', GeoLine);
define('geo-midpoint', GeoMidpoint);
define('geo-point', GeoPoint);
define('geo-ray', GeoRay);
define('geo-segment', GeoSegment);
define('geo-vector', GeoVector);

export { LATE_TAGS } from './late-tags.js';

declare global {
  interface HTMLElementTagNameMap {
    'geometry-board': GeometryBoard;
    'geo-axes': GeoAxes;
    'geo-circle': GeoCircle;
    'geo-grid': GeoGrid;
    'geo-line': GeoLine;
    'geo-midpoint': GeoMidpoint;
    'geo-point': GeoPoint;
    'geo-ray': GeoRay;
    'geo-segment': GeoSegment;
    'geo-vector': GeoVector;
  }
}
