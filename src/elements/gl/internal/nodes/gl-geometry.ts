import type { BufferGeometry } from 'three';
import { Pool } from '../../../../core/gl/pool.js';
import type { VertexCount } from '../../../../core/gl/vertex-counts.js';
import { sameItems } from '../../../../core/lists.js';
import { outermostRun } from '../../../../core/reactive/reaction.js';
import { describe } from '../../../../core/text.js';
import type { Instance, Made } from '../runtime/instance.js';
import type { Footprint } from '../runtime/vertex-budget.js';
import { disposable, GlNode, NO_ARGUMENTS } from './gl-node.js';

/** How many cells a geometry may be divided into. */
const MAX_CELLS = 2_000_000;
export const MAX_VERTICES = 4_500_000;
const COUNT = /segments$|^steps$|^detail$/i;

const pool = new Pool<string, BufferGeometry>((geometry) => geometry.dispose());
const ids = new WeakMap<object, number>();
let idCount = 0;

/** Equal for equal arguments. Lists of numbers count by their content, other objects by identity. */
function keyOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(keyOf)}]`;
  if (Object(value) !== value) return JSON.stringify(value) ?? '';
  if (!ids.has(value as object)) ids.set(value as object, idCount++);
  return `#${ids.get(value as object)}`;
}

let latest = { Tag: {}, constructorArgs: NO_ARGUMENTS as readonly unknown[], run: 0, key: '' };

/** Neighbours are mostly alike, and comparing is much cheaper than making and hashing a key. */
function keyFor(Tag: object, constructorArgs: readonly unknown[]): string {
  const isPlain = constructorArgs.every((part) => typeof part !== 'object');
  // A script can change a list in place, but not in the middle of an update.
  const run = outermostRun();
  const isCurrent = isPlain || (run !== 0 && run === latest.run);
  if (!isCurrent || Tag !== latest.Tag || !sameItems(constructorArgs, latest.constructorArgs))
    latest = { Tag, constructorArgs, run, key: keyOf([Tag, constructorArgs]) };
  return latest.key;
}

/** A shape in space. It goes to the mesh that it is in, or by its `name` to any. */
export class GlGeometry<Shape extends BufferGeometry = BufferGeometry> extends GlNode<Shape> {
  /** The properties that stand for the constructor's arguments, in their order. @internal */
  static parameters: readonly string[] = NO_ARGUMENTS;
  /** How many vertices those give. @internal */
  static vertexCount?: VertexCount;

  /** @internal */
  override footprintOf(instance: Instance): Footprint {
    const given = this.shapeArguments(instance);
    // Arguments that are no numbers have an error of their own.
    const vertices = (given && Math.ceil(this.verticesOf(given))) || 0;
    if (vertices > MAX_VERTICES)
      throw new RangeError(
        `It would have ${vertices} vertices, and a geometry can have ${MAX_VERTICES}. Give fewer segments.`,
      );
    if (!given) return { vertices };
    const isShared = this.#isShareable(instance);
    // A copy is counted ahead of time, before it has the mesh that lets it be shared.
    const key = isShared || instance.item ? keyFor(this.constructor, given) : undefined;
    return { vertices, key, isShared, constructorArgs: given.concat(isShared) };
  }

  /** The last part says whether equal meshes can share the geometry. @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    return this.shapeArguments(instance)?.concat(this.#isShareable(instance));
  }

  /** @internal */
  override make(constructorArgs: readonly unknown[]): Made {
    const given = constructorArgs.slice(0, -1);
    const create = () => checked(this.construct(given));
    if (!constructorArgs.at(-1)) return disposable(create());
    const { value, release } = pool.lease(keyFor(this.constructor, given), create);
    return { object: value, isShared: true, free: release };
  }

  /** @internal */
  override exposed(instance: Instance): void {
    if (instance.isShared) instance.remake(instance.constructorArgs!.with(-1, false));
  }

  /** `args`, with each named parameter in its place. */
  protected shapeArguments(_instance: Instance): readonly unknown[] | undefined {
    const { parameters } = this.constructor as typeof GlGeometry;
    const inputs = this.inputs as unknown as Record<string, unknown>;
    const given: unknown[] = this.inputs.args?.slice() ?? [];
    const counts: number[] = [];
    parameters.forEach((name, index) => {
      const value = inputs[name] ?? given[index] ?? undefined;
      if (value === undefined && index >= given.length) return;
      if (typeof value === 'string')
        throw new TypeError(`${name} is ${describe(value)}. Give a number.`);
      while (given.length < index) given.push(undefined);
      given[index] = value;
      if (value === undefined || !COUNT.test(name)) return;
      // A count on a spring passes through fractions, which some constructors would tear open.
      const count = (given[index] = Math.floor((value as number) + 1e-9));
      counts.push(name === 'detail' ? 20 * count ** 2 : count);
    });
    if (counts.length > 0) checkCells(counts);
    return given;
  }

  /** How many vertices it has with these arguments, or 0 if that is not known. */
  protected verticesOf(given: readonly unknown[]): number {
    const { parameters, vertexCount } = this.constructor as typeof GlGeometry;
    const named: Record<string, number | undefined> = {};
    parameters.forEach((name, at) => {
      const value = given[at];
      named[name] = Array.isArray(value) ? value.length : (value as number | undefined);
    });
    return Math.max(vertexCount?.(named) ?? 0, 0);
  }

  protected override replan(): void {
    super.replan();
    // Without properties of its own it can be shared again.
    for (const instance of this.instances) instance.restructure();
  }

  #isShareable(instance: Instance): boolean {
    return (
      instance.isInSharingMesh &&
      !instance.isExposed &&
      !this.setsProperties(instance) &&
      this.inputs.name === undefined &&
      !this.inputs.attach
    );
  }
}

/** Refuses counts of segments that would freeze the page. A surface has two directions. */
export function checkCells(counts: number[]): void {
  const [most = 1, next = 1] = counts.sort((a, b) => b - a);
  if (counts.at(-1)! < 0) throw new RangeError('A count of segments is below 0. Give 1 or more.');
  if (most * Math.max(next, 16) > MAX_CELLS)
    throw new RangeError(`It would have over ${MAX_CELLS} cells. Give fewer segments.`);
}

function checked<Geometry extends BufferGeometry>(geometry: Geometry): Geometry {
  if (geometry.attributes.position?.array.some((part) => !Number.isFinite(part)))
    throw new RangeError('These arguments make no shape. Check for a size or a count of 0.');
  return geometry;
}
