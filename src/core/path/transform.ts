import { mat2d } from 'gl-matrix';
import { type Affine, identity } from '../matrix.js';
import { ellipseExtremes, ellipseOf } from './ellipse.js';
import { checkNumber } from './limits.js';
import {
  type ArcSegment,
  DEGREE,
  type Path,
  type Position,
  type Segment,
  straight,
} from './segment.js';

/** `[a, b, c, d, e, f]`, as in SVG and gl-matrix: x becomes ax + cy + e, y becomes bx + dy + f. */
export type Matrix = ArrayLike<number>;

/** An ellipse thinner than this share of its length is drawn as lines. */
const FLAT = 1e-6;

/** Returns a copy, or throws unless it is six finite numbers. */
export function checkMatrix(matrix: Matrix): Matrix {
  if (matrix?.length !== 6) throw new TypeError('A matrix is six numbers: [a, b, c, d, e, f].');
  return Array.from(matrix).map((value) => checkNumber('A number of the transform', value));
}

/** Turns clockwise on screen about the origin, then moves by x, y. Quarter turns are exact. */
export function rotationMatrix(degrees: number, x = 0, y = 0): Affine {
  const turn = mat2d.fromRotation(identity(), (degrees % 360) * DEGREE) as Affine;
  const [a, b, c, d] = degrees % 90 === 0 ? turn.map(Math.round) : turn;
  return [a, b, c, d, x, y];
}

/** The image of an arc that ends at x, y, or `undefined` when its ellipse is pressed flat. */
function mapArc(arc: ArcSegment, matrix: Matrix, x: number, y: number): ArcSegment | undefined {
  const affine = matrix as Affine;
  const [a, b, c, d] = affine;
  let { rx, ry, rotate } = arc;
  if (b === 0 && c === 0 && (rotate === 0 || a === d)) {
    rx *= Math.abs(a);
    ry *= Math.abs(d);
  } else {
    const axes = mat2d.rotate(identity(), affine, rotate * DEGREE);
    const [ux, uy, vx, vy] = mat2d.scale(axes, axes, [rx, ry]);
    // The new radii are the singular values of the matrix [u v].
    const turning = Math.hypot(ux + vy, uy - vx) / 2;
    const mirroring = Math.hypot(ux - vy, uy + vx) / 2;
    const tilt = (Math.atan2(uy - vx, ux + vy) + Math.atan2(uy + vx, ux - vy)) / 2;
    rx = turning + mirroring;
    ry = Math.abs(turning - mirroring);
    rotate = tilt / DEGREE;
    if (rx - ry < rx * 1e-14) [ry, rotate] = [rx, 0];
  }
  if (Math.min(rx, ry) <= Math.max(rx, ry) * FLAT) return undefined;
  const clockwise = mat2d.determinant(affine) < 0 ? !arc.clockwise : arc.clockwise;
  return { type: 'A', rx, ry, rotate, large: arc.large, clockwise, x, y };
}

/** The lines that a flattened arc runs along before its end: it may go past that and come back. */
function flatArc(from: Position, arc: ArcSegment, matrix: Matrix): Segment[] {
  const ellipse = ellipseOf(from, arc);
  if (!ellipse) return [];
  const axes: Affine = [ellipse.ux, ellipse.uy, ellipse.vx, ellipse.vy, ellipse.cx, ellipse.cy];
  const [ux, uy, vx, vy, cx, cy] = mat2d.multiply(axes, matrix as Affine, axes);
  return ellipseExtremes({ ...ellipse, ux, uy, vx, vy, cx, cy }).map(([x, y]) =>
    straight('L', x, y),
  );
}

/** Applies any affine map. Arcs stay arcs, unless the map presses them flat. */
export function transformPath(path: Path, matrix: Matrix): Path {
  const a = matrix[0];
  const b = matrix[1];
  const c = matrix[2];
  const d = matrix[3];
  const e = matrix[4];
  const f = matrix[5];
  const result: Segment[] = [];
  for (let index = 0; index < path.length; index++) {
    const segment = path[index];
    const x = a * segment.x + c * segment.y + e;
    const y = b * segment.x + d * segment.y + f;
    if (segment.type === 'A') {
      const arc = mapArc(segment, matrix, x, y);
      if (arc) result.push(arc);
      else result.push(...flatArc(path[index - 1], segment, matrix), straight('L', x, y));
    } else if (segment.type === 'C' || segment.type === 'Q') {
      const x1 = a * segment.x1 + c * segment.y1 + e;
      const y1 = b * segment.x1 + d * segment.y1 + f;
      if (segment.type === 'Q') {
        result.push({ type: 'Q', x1, y1, x, y });
      } else {
        const x2 = a * segment.x2 + c * segment.y2 + e;
        const y2 = b * segment.x2 + d * segment.y2 + f;
        result.push({ type: 'C', x1, y1, x2, y2, x, y });
      }
    } else {
      result.push(straight(segment.type, x, y));
    }
  }
  return result;
}
