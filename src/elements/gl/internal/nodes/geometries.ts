import {
  type BufferGeometry,
  CatmullRomCurve3,
  ExtrudeGeometry,
  type ExtrudeGeometryOptions,
  Float32BufferAttribute,
  type Shape,
  ShapeGeometry,
  Vector2,
  Vector3,
} from 'three';
import { countPoints, shapesOf } from '../../../../core/gl/flat-shapes.js';
import { DRAW_MODES, type DrawMode, indexFor } from '../../../../core/gl/programs/draw-mode.js';
import { isObject } from '../../../../core/gl/property-ref.js';
import type { Path } from '../../../../core/path/segment.js';
import type { Outline, ShapeSource } from '../../../../core/shapes/outline.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { keyword } from '../../../base/attributes/keyword.js';
import { number } from '../../../base/attributes/number.js';
import { pathData, type PathValue, shapeName } from '../../../base/attributes/shape.js';
import type { Vector, VectorLike } from '../../../base/attributes/vector.js';
import type { Instance } from '../runtime/instance.js';
import { isOfKind, type ObjectReference, pointsType, referenceType } from '../runtime/kinds.js';
import { checkCells, GlGeometry } from './gl-geometry.js';
import type { GlNode } from './gl-node.js';

// Geometries that are made from more than numbers.

type Points = Live<Vector | undefined, ArrayLike<number> | readonly VectorLike[]>;

const chunks = (numbers: Vector, size: number) =>
  Array.from({ length: numbers.length / size }, (_, at) =>
    numbers.slice(at * size, (at + 1) * size),
  );

const isNumbers = (value: unknown): value is Vector =>
  Array.isArray(value) && typeof value[0] === 'number';

function pointsIn(numbers: Vector, size: number): number[][] {
  if (numbers.length < 2 * size) throw new RangeError('Give two points or more.');
  return chunks(numbers, size);
}

const cornersOf = ({ index, attributes }: BufferGeometry) =>
  (index ?? attributes.position)?.count ?? 0;

/** The geometry that another is made from: the named one, else the last inside it. */
export function childArgumentOf(instance: Instance, named: ObjectReference | undefined): unknown {
  const found = instance.attempt(
    'geometry',
    () => named && instance.runtime.find(named, 'geometry'),
  );
  if (found) return found;
  for (const node of instance.node.childRegistry.inOrder) (node as GlNode).followObject();
  const inner = instance.inOrder(instance.children ?? []).map(({ object }) => object);
  return inner.findLast((object) => isOfKind(object, 'geometry'));
}

/** A geometry of plain vertices. */
export class GlVertices<Made extends BufferGeometry = BufferGeometry> extends GlGeometry<Made> {
  /** The vertices, three numbers to each. A mesh takes every three of them for a triangle. */
  @attribute(pointsType(3)) points?: Points;
  /** How a mesh joins the vertices into triangles. */
  @keyword(DRAW_MODES, { default: 'triangles' }) mode?: Live<DrawMode>;

  protected override shapeArguments(): readonly unknown[] {
    return [this.inputs.points, this.inputs.mode];
  }

  protected override verticesOf([points]: readonly unknown[]): number {
    return isNumbers(points) ? points.length / 3 : 0;
  }

  protected override construct([points, mode]: readonly unknown[]): Made {
    const geometry = super.construct([]);
    geometry.userData.mode = mode;
    if (!isNumbers(points)) return geometry;
    geometry.setAttribute('position', new Float32BufferAttribute(points as number[], 3));
    geometry.setIndex(indexFor(mode as DrawMode, points.length / 3));
    if (geometry.index || points.length % 9 === 0) geometry.computeVertexNormals();
    return geometry;
  }
}

/** A geometry that turns a profile about the y axis. */
export class GlProfile<Made extends BufferGeometry = BufferGeometry> extends GlGeometry<Made> {
  /** The profile, from the bottom up: a radius and a height for each point. */
  @attribute(pointsType(2)) points?: Points;

  protected override construct([points, ...rest]: readonly unknown[]): Made {
    const profile = isNumbers(points) && pointsIn(points, 2).map((point) => new Vector2(...point));
    const given = profile || points;
    // It is also divided along the profile.
    if (Array.isArray(given)) checkCells([given.length - 1, (rest[0] as number | undefined) ?? 12]);
    return super.construct([given, ...rest]);
  }
}

/** A geometry that follows a curve. */
export class GlCurved<Made extends BufferGeometry = BufferGeometry> extends GlGeometry<Made> {
  /** Points for a smooth curve to pass through, three numbers to each. */
  @attribute(pointsType(3)) points?: Points;

  protected override construct([points, ...rest]: readonly unknown[]): Made {
    const route = isNumbers(points) && pointsIn(points, 3).map((point) => new Vector3(...point));
    return super.construct([
      route ? new CatmullRomCurve3(route, Boolean(rest[3])) : points,
      ...rest,
    ]);
  }
}

/** A geometry that is made from another, which is named or put inside it. */
export class GlDerived<Made extends BufferGeometry = BufferGeometry> extends GlGeometry<Made> {
  /** The name of the geometry to take the lines from, if that is not inside this one. */
  @attribute(referenceType('geometry')) geometry?: Live<
    ObjectReference | undefined,
    BufferGeometry
  >;

  protected override get takesChildrenAsArguments(): boolean {
    return true;
  }

  protected override shapeArguments(instance: Instance): readonly unknown[] | undefined {
    const [given, ...rest] = super.shapeArguments(instance)!;
    const source = childArgumentOf(instance, given as ObjectReference | undefined);
    if (source && !isOfKind(source, 'geometry')) throw new TypeError('Give a geometry first.');
    return source && source !== instance.object ? [source, ...rest] : undefined;
  }

  /** Each corner of a triangle starts an edge, which has two ends. */
  protected override verticesOf([source]: readonly unknown[]): number {
    return 2 * cornersOf(source as BufferGeometry);
  }
}

/** A geometry that is made from a flat outline, which is centred, with y up. */
export class GlOutlined<Made extends BufferGeometry = BufferGeometry> extends GlGeometry<Made> {
  /** A shape's name, such as `star`, or any path. */
  @shapeName() shape?: Live<Outline | undefined, ShapeSource>;
  /** SVG path data, which wins over `shape`. A subpath inside another is a hole. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;
  /** Its width. With neither this nor `height`, the longer side is 2. */
  @number({ above: 0 }) width?: Live<number | undefined>;
  /** Its height. With only one of the two, it keeps its proportions. */
  @number({ above: 0 }) height?: Live<number | undefined>;
  /** About how many straight pieces make a quarter circle. 12 if not given. */
  @number({ min: 1, max: 200, integer: true }) curveSegments?: Live<number | undefined>;

  protected override shapeArguments(): readonly unknown[] {
    const { shape, d, width, height, curveSegments, args = [] } = this.inputs;
    const { parameters } = this.constructor as typeof GlGeometry;
    const options = parameters.map(
      (name) => (this.inputs as unknown as Record<string, unknown>)[name],
    );
    const [path, ratio] = d ? [d.path] : [shape?.path, shape?.aspectRatio];
    return [args[0], args[1], path, ratio, width, height, curveSegments, ...options];
  }

  protected override verticesOf([, extra, path, , , , curveSegments]: readonly unknown[]): number {
    // three.js's own shape is a square.
    const points = path ? countPoints(path as Path, curveSegments as number | undefined) : 4;
    if ((this.constructor as typeof GlGeometry).threeClass === ShapeGeometry) return points;
    const given: ExtrudeGeometryOptions = { ...(extra as object) };
    const named = this.inputs as ExtrudeGeometryOptions;
    const bevelSegments = named.bevelSegments ?? given.bevelSegments;
    const hasBevel =
      named.bevelEnabled ??
      given.bevelEnabled ??
      (!path || (bevelSegments ?? named.bevelSize ?? named.bevelThickness) !== undefined);
    const layers = (named.steps ?? given.steps ?? 1) + (hasBevel ? 2 * (bevelSegments ?? 3) : 0);
    // Each point has two triangles in each layer, and one in each face.
    return 6 * points * (layers + 1);
  }

  protected override construct([given, extra, path, ...rest]: readonly unknown[]): Made {
    const [aspectRatio, width, height, curveSegments, ...values] = rest as (number | undefined)[];
    if (given !== undefined && !isObject(given))
      throw new TypeError('Give a Shape first, or use shape or d.');
    const shapes = path
      ? shapesOf(path as Path, { aspectRatio, width, height, curveSegments })
      : (given as unknown as Shape);
    const { parameters, threeClass } = this.constructor as typeof GlGeometry;
    if (threeClass === ShapeGeometry) return super.construct([shapes, curveSegments ?? extra]);

    const named = [
      ...parameters.map((name, at) => [name, values[at]]),
      ['curveSegments', curveSegments],
    ];
    const set = Object.fromEntries(named.filter(([, value]) => value !== undefined));
    // three.js's own bevel is as thick as a small shape is wide.
    const usual = path
      ? {
          depth: 0.5,
          bevelThickness: set.bevelSize ?? 0.04,
          bevelSize: 0.04,
          bevelEnabled: Object.keys(set).some((name) => name.startsWith('bevel')),
        }
      : {};
    const options = { ...usual, ...(extra as object), ...set };
    checkCells([options.steps ?? 1, options.bevelSegments ?? 1, 1000]);
    const geometry = new ExtrudeGeometry(shapes, options);
    return (path
      ? geometry.translate(0, 0, -options.depth / 2)
      : geometry) as BufferGeometry as Made;
  }
}
