import {
  type BufferAttribute,
  type BufferGeometry,
  type InstancedBufferGeometry,
  Sphere,
  type TypedArray,
} from 'three';
import { indexFor } from './draw-mode.js';

/** An attribute, or with the name `index` the index, that something has put on a geometry. */
export interface GeometryPart {
  readonly name: string;
  readonly attribute: BufferAttribute;
  /** Hears why the part was left out, or with `undefined` that it fits. */
  report(problem: string | undefined): void;
}

const assemblies = new WeakMap<BufferGeometry, Assembly>();

const isPerInstance = (attribute: object) => 'isInstancedBufferAttribute' in attribute;
const largest = (numbers: TypedArray) =>
  (numbers as Uint32Array).reduce((a, b) => Math.max(a, b), -1);

/** A geometry as it was made, with parts laid over it. One that would have the GPU read past an end is left out. */
export class Assembly {
  /** How many instances to draw. Else, as many as the attributes have values for. */
  instanceCount?: number;
  readonly #own: Pick<BufferGeometry, 'attributes' | 'index'>;
  #hasNormals = true;

  private constructor(private readonly geometry: BufferGeometry) {
    this.#own = { attributes: { ...geometry.attributes }, index: geometry.index };
  }

  static of(geometry: BufferGeometry): Assembly {
    if (!assemblies.has(geometry)) assemblies.set(geometry, new Assembly(geometry));
    return assemblies.get(geometry)!;
  }

  /** Of two parts with one name, the later wins. */
  build(parts: readonly GeometryPart[]): void {
    const { geometry } = this;
    const placing = parts.findLast(({ name }) => name === 'position')?.attribute;
    const vertices = (placing ?? this.#own.attributes.position)?.count;
    const fitting = parts.filter((part) => {
      const problem = misfit(part, vertices);
      part.report(problem);
      return !problem;
    });
    const kept = Object.entries(this.#own.attributes).filter(([, { count }]) => count >= vertices);
    const { index: given, ...attributes } = Object.fromEntries([
      ...kept,
      ...fitting.map(({ name, attribute }) => [name, attribute] as const),
    ]);
    const index = given as BufferAttribute | undefined;

    // This frees the former buffers on the GPU.
    geometry.dispose();
    geometry.attributes = attributes;
    const joined = indexFor(geometry.userData.mode, index?.count ?? vertices ?? 0);
    const own =
      this.#own.index && largest(this.#own.index.array) < vertices ? this.#own.index : null;
    geometry.setIndex(joined?.map((at) => index?.getX(at) ?? at) ?? index ?? own);
    this.#hasNormals = 'normal' in attributes;
    if ('isInstancedBufferGeometry' in geometry) {
      const counts = Object.values(attributes)
        .filter(isPerInstance)
        .map(({ count }) => count);
      const wanted = this.instanceCount ?? (counts.length > 0 ? Infinity : 1);
      (geometry as InstancedBufferGeometry).instanceCount = Math.min(wanted, ...counts);
    }
    this.moved();
  }

  /** Works out what follows from the positions. */
  moved(): void {
    const { geometry } = this;
    const { position } = geometry.attributes;
    const isSolid = position?.itemSize === 3 && !isPerInstance(position);
    const isTriangles = isSolid && (geometry.index ?? position).count % 3 === 0;
    if (isTriangles && !this.#hasNormals) geometry.computeVertexNormals();
    // Otherwise only the shader knows where it is drawn.
    const isBounded = isSolid && !('isInstancedBufferGeometry' in geometry);
    geometry.boundingBox = null;
    geometry.boundingSphere = isBounded ? null : new Sphere(undefined, Infinity);
  }
}

function misfit(
  { name, attribute }: GeometryPart,
  vertices: number | undefined,
): string | undefined {
  if (vertices === undefined || isPerInstance(attribute)) return undefined;
  if (name !== 'index')
    return attribute.count < vertices
      ? `It has ${attribute.count} items for ${vertices} vertices. Give one for each.`
      : undefined;
  const last = largest(attribute.array);
  return last >= vertices
    ? `It names vertex ${last}, and the last is ${vertices - 1}. Count from 0.`
    : undefined;
}
