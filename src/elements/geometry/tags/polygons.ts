import type { Point } from '../../../core/geometry/figures.js';
import {
  centroid,
  MAX_VERTICES,
  Polygon,
  regularPolygon,
  untangled,
} from '../../../core/geometry/polygons.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { GeoNode } from '../internal/geo-node.js';
import { GeoPointNode } from '../internal/point-node.js';
import { type References, references } from '../internal/reference-lists.js';
import { POINT } from '../internal/references.js';

const vertexList = (least: number) => references(POINT, least, MAX_VERTICES);

/** A polygon. Where the given order would make sides cross, the vertices are reordered. */
@tag('geo-polygon')
export class GeoPolygon extends GeoNode<Polygon> {
  /** Three or more points, with spaces between. */
  @vertexList(3) vertices?: References<Point>;
  /** Joins the vertices in the given order, even if sides cross. */
  @boolean() keepOrder?: Live<boolean>;

  protected construct({ vertices }: Inputs<this>): Polygon {
    return new Polygon(this.inputs.keepOrder ? vertices : untangled(vertices));
  }
}

/**
 * The regular polygon on a given side. It lies to the left, seen from the first point to the second.
 */
@tag('geo-regular-polygon')
export class GeoRegularPolygon extends GeoNode<Polygon> {
  /** The two ends of one side. */
  @references(POINT, 2) points?: References<Point>;
  /** How many sides it has. */
  @number({ default: 3, min: 3, max: MAX_VERTICES, integer: true }) numSides?: Live<number>;

  protected construct({ points }: Inputs<this>): Polygon | undefined {
    return regularPolygon(points, Math.round(this.inputs.numSides));
  }
}

/** The centre of mass of a triangle, or of any polygon. */
@tag('geo-centroid')
export class GeoCentroid extends GeoPointNode {
  /** The corners, with spaces between. */
  @vertexList(2) points?: References<Point>;

  protected construct({ points }: Inputs<this>): Point {
    return centroid(untangled(points));
  }
}
