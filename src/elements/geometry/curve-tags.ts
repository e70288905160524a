import { define } from '../base/define.js';
import { GeoEllipse, GeoHyperbola, GeoParabola } from './conics.js';
import { GeoLocus } from './geo-locus.js';
import { GeoTangent } from './geo-tangent.js';
import { GeoCurve, GeoFunctionGraph } from './plots.js';
import { tagsArrived } from './late-tags.js';
import './tags.js';

define('geo-curve', GeoCurve);
define('geo-ellipse', GeoEllipse);
define('geo-function-graph', GeoFunctionGraph);
define('geo-hyperbola', GeoHyperbola);
define('geo-locus', GeoLocus);
define('geo-parabola', GeoParabola);
define('geo-tangent', GeoTangent);
tagsArrived.bump();

declare global {
  interface HTMLElementTagNameMap {
    'geo-curve': GeoCurve;
    'geo-ellipse': GeoEllipse;
    'geo-function-graph': GeoFunctionGraph;
    'geo-hyperbola': GeoHyperbola;
    'geo-locus': GeoLocus;
    'geo-parabola': GeoParabola;
    'geo-tangent': GeoTangent;
  }
}
