import { listType } from '../../../base/attributes/list.js';
import { numberType } from '../../../base/attributes/number.js';
import { parameters } from '../tag-class.js';
import { amount, count, toggle, signed } from './kinds.js';

export const GEOMETRY = parameters({
  /** Its size along x. */
  width: amount,
  /** Its size along y. */
  height: amount,
  /** Its size along z. */
  depth: amount,
  /** Its radius. */
  radius: amount,
  /** Its radius at the top. */
  radiusTop: amount,
  /** Its radius at the bottom. */
  radiusBottom: amount,
  /** The radius of its hole. */
  innerRadius: amount,
  /** Its radius at the rim. */
  outerRadius: amount,
  /** The radius of its tube. */
  tube: amount,
  /** How many pieces go around it. */
  segments: count,
  /** How many pieces go across or around it. */
  widthSegments: count,
  /** How many pieces go up it. */
  heightSegments: count,
  /** How many pieces go along z. */
  depthSegments: count,
  /** How many pieces make the curve of each end. */
  capSegments: count,
  /** How many sides it has. */
  radialSegments: count,
  /** How many pieces go along its tube. */
  tubularSegments: count,
  /** How many pieces go around it. */
  thetaSegments: count,
  /** How many pieces go from the hole to the rim. */
  phiSegments: count,
  /** How many times more each edge is divided, which makes it rounder. */
  detail: numberType({ min: 0, max: 300 }),
  /** The angle theta at which it starts. */
  thetaStart: signed,
  /** The angle theta that it spans. */
  thetaLength: signed,
  /** The angle about y at which it starts. */
  phiStart: signed,
  /** The angle about y that it spans. */
  phiLength: signed,
  /** The angle that its ring spans. */
  arc: signed,
  /** How many times it winds about its axis. */
  p: signed,
  /** How many times it winds through its hole. */
  q: signed,
  /** Leaves its ends open. */
  openEnded: toggle,
  /** Joins its end to its start. */
  closed: toggle,
  /** Its corners, three numbers to each. */
  vertices: listType,
  /** Its triangles, three corners to each. */
  indices: listType,
  /** The least angle between two faces, in degrees, that makes an edge. */
  thresholdAngle: numberType({ min: 0, max: 180, angles: 'degrees' }),
  /** How many pieces go along its depth. */
  steps: numberType({ min: 1, max: 1000, integer: true }),
  /** Rounds its edges. Any other `bevel-` attribute turns this on. */
  bevelEnabled: toggle,
  /** How far the bevel reaches out from the outline. */
  bevelSize: amount,
  /** How far the bevel reaches out from each face. */
  bevelThickness: amount,
  /** How many pieces make the bevel. */
  bevelSegments: numberType({ min: 1, max: 100, integer: true }),
});
