import { Box3, Float32BufferAttribute, InstancedBufferGeometry } from 'three';
import { InstancedInterleavedBuffer, InterleavedBufferAttribute, Sphere, Vector3 } from 'three';
import { describe } from '../../text.js';
import { coordinatesOf, type LinePoint, type LinePoints } from './points.js';

/** The share of the line's width at a point. `p` goes from 0 to 1 with the length. */
export type WidthCallback = (p: number, index: number) => number;

/** What a joint holds: x, y, z, the share of the width, the length up to it, and its `p`. */
export const STRIDE = 6;

/**
 * The triangles of one segment. Each end has a middle and two arcs, which the shader bends into a cap
 * or half a join. A corner is its end, its side, and how far along the arc it is.
 */
function segmentOf(steps: number): { corners: number[]; index: number[] } {
  const [corners, index]: number[][] = [[], []];
  const add = (...corner: number[]) => corners.push(...corner) / 3 - 1;
  const middles = [add(0, 0, 0), add(1, 0, 0)];
  for (const side of [-1, 1]) {
    const rims = middles.map((middle, end) => {
      const rim = add(end, side, 0);
      for (let step = 1; step <= steps; step++)
        index.push(middle, rim + step - 1, add(end, side, step / steps));
      return rim;
    });
    index.push(middles[0], rims[0], rims[1], middles[0], rims[1], middles[1]);
  }
  return { corners, index };
}

/** The path of a thick line, for a `Mesh` with a `MeshLineMaterial`. */
export class MeshLineGeometry extends InstancedBufferGeometry {
  readonly isMeshLine = true;
  override readonly type: string = 'MeshLineGeometry';
  #points: Float32Array = new Float32Array();
  #widthCallback?: WidthCallback;
  #buffer?: InstancedInterleavedBuffer;

  constructor(points: LinePoints = [], widthCallback?: WidthCallback) {
    super();
    this.setPoints(points, widthCallback);
  }

  /** The coordinates, three to a point. It takes all that `setPoints` does. */
  get points(): Float32Array {
    return this.#points;
  }

  set points(points: LinePoints) {
    this.setPoints(points);
  }

  get widthCallback(): WidthCallback | undefined {
    return this.#widthCallback;
  }

  set widthCallback(callback: WidthCallback | undefined) {
    this.#build(this.#points, callback);
  }

  /** The distinct points, from the second `STRIDE` on. A neighbour pads each end. @internal */
  get joints(): Float32Array {
    return this.#buffer!.array as Float32Array;
  }

  /** Replaces the points. A line that ends where it began is joined there. */
  setPoints(points: LinePoints, widthCallback = this.#widthCallback): this {
    this.#build(coordinatesOf(points), widthCallback);
    return this;
  }

  /** Adds a point at the end and drops the first, as a trail does. */
  advance(point: LinePoint): this {
    const added = coordinatesOf([point]);
    const points = new Float32Array(Math.max(3, this.#points.length));
    points.set(this.#points.subarray(3));
    points.set(added, points.length - 3);
    this.#build(points, this.#widthCallback);
    return this;
  }

  override computeBoundingBox(): void {
    (this.boundingBox ??= new Box3()).setFromArray(this.#points);
  }

  /** It has no end, since only the material knows the width, and a line must not be culled early. */
  override computeBoundingSphere(): void {
    this.computeBoundingBox();
    this.boundingSphere = new Sphere(this.boundingBox!.getCenter(new Vector3()), Infinity);
  }

  override copy(source: MeshLineGeometry): this {
    this.name = source.name;
    this.#build(source.points.slice(), source.widthCallback);
    return this;
  }

  #build(points: Float32Array, widthCallback: WidthCallback | undefined): void {
    const joints = jointsOf(points, widthCallback);
    const count = joints.length / STRIDE;
    [this.#points, this.#widthCallback] = [points, widthCallback];
    if (!this.#buffer || count > this.#buffer.count) this.#allocate(count);
    this.joints.set(joints);
    this.#buffer!.needsUpdate = true;
    this.instanceCount = Math.max(0, count - 3);
    this.boundingBox = this.boundingSphere = null;
  }

  #allocate(count: number): void {
    // A buffer cannot grow on the GPU. A line that has grown once will do so again.
    const room = this.#buffer?.count ? Math.ceil(count * 1.5) : count;
    this.dispose();
    const buffer = (this.#buffer = new InstancedInterleavedBuffer(
      new Float32Array(room * STRIDE),
      STRIDE,
    ));
    const view = (name: string, size: number, offset: number) =>
      this.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    ['before', 'start', 'end', 'after'].forEach((name, at) => view(`${name}Point`, 3, at * STRIDE));
    view('startData', 3, STRIDE + 3);
    view('endData', 3, 2 * STRIDE + 3);
    // The corners of a line of very many points are too small to show.
    const { corners, index } = segmentOf(count > 20_000 ? 2 : 8);
    this.setIndex(index);
    this.setAttribute('corner', new Float32BufferAttribute(corners, 3));
    // Any other material, such as that of shadows, sees nothing to draw.
    this.setAttribute('position', new Float32BufferAttribute(corners.length, 3));
  }
}

function jointsOf(points: Float32Array, widthCallback: WidthCallback | undefined): Float32Array {
  if (points.length === 0) return points;
  const joints = new Float32Array((points.length / 3 + 3) * STRIDE);
  const indices: number[] = [];
  const gap = (a: number, b: number) =>
    Math.hypot(points[a] - points[b], points[a + 1] - points[b + 1], points[a + 2] - points[b + 2]);
  let length = 0;
  for (let at = 0; at < points.length; at += 3) {
    const step = gap(at, Math.max(0, at - 3));
    if (at > 0 && step === 0) continue;
    const to = indices.push(at / 3) * STRIDE;
    for (let axis = 0; axis < 3; axis++) joints[to + axis] = points[at + axis];
    joints[to + 4] = length += step;
  }
  for (const [rank, index] of indices.entries()) {
    const to = (rank + 1) * STRIDE;
    const p = length && joints[to + 4] / Math.fround(length);
    const width = widthCallback ? widthCallback(p, index) : 1;
    if (!Number.isFinite(width))
      throw new RangeError(`The width at p = ${p} is ${describe(width)}. Give a finite number.`);
    joints[to + 3] = Math.max(0, width);
    joints[to + 5] = p;
  }
  const copy = (from: number, to: number) =>
    joints.copyWithin(to * STRIDE, from * STRIDE, (from + 1) * STRIDE);
  // A lone point is a segment of no length, which its caps show.
  if (indices.length === 1) copy(1, 2);
  const last = Math.max(2, indices.length);
  const isClosed = last > 3 && gap(0, points.length - 3) <= 1e-7 * length;
  copy(isClosed ? last - 1 : 1, 0);
  copy(isClosed ? 2 : last, last + 1);
  return joints.subarray(0, (last + 2) * STRIDE);
}
