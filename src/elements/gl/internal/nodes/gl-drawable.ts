import { type BufferGeometry, type Line, type Material, Mesh, type Object3D } from 'three';
import { SharingMesh } from '../../../../core/gl/sharing-mesh.js';
import { boolean } from '../../../base/attributes/boolean.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { number } from '../../../base/attributes/number.js';
import type { Instance, Made } from '../runtime/instance.js';
import { type ObjectReference, referenceType, sets } from '../runtime/kinds.js';
import type { Footprint } from '../runtime/vertex-budget.js';
import { disposable, type GlNode } from './gl-node.js';
import { GlObject } from './gl-object.js';

export const MAX_INSTANCES = 1_000_000;

/** An object that holds others. */
export class GlContainer<Made extends Object3D = Object3D> extends GlObject<Made> {
  /** The name of a material, or one for each side. On a group it serves the meshes that have none. */
  @attribute(sets(referenceType('material')))
  material?: Live<ObjectReference | undefined, Material | readonly (Material | string)[]>;
}

/** An object that draws a geometry with a material. */
export class GlDrawable<Drawn extends Object3D = Object3D> extends GlContainer<Drawn> {
  /** The name of a geometry to use. */
  @attribute(sets(referenceType('geometry'))) geometry?: Live<
    ObjectReference | undefined,
    BufferGeometry
  >;
  /** Draws it by itself, never instanced with others of its kind. */
  @boolean() noBatch?: Live<boolean>;

  /** @internal */
  override make(constructorArgs: readonly unknown[], instance: Instance): Made {
    if ((this.constructor as typeof GlNode).threeClass === Mesh) {
      const mesh = new SharingMesh(
        constructorArgs[0] as BufferGeometry,
        constructorArgs[1] as Material,
      );
      mesh.keeper = instance;
      return disposable(mesh);
    }
    const object = this.construct(constructorArgs.map((argument) => argument ?? undefined));
    // What the constructor made in place of missing arguments is ours to free. Sprites share a geometry.
    const { geometry, material } = object as { geometry?: BufferGeometry; material?: Material };
    const parts = 'isSprite' in object ? [material] : [geometry, material];
    const defaults = parts.filter((part) => !constructorArgs.includes(part));
    return { object, free: () => [object, ...defaults].forEach((part) => part?.dispose?.()) };
  }

  /** @internal */
  override takesServedMaterial({ object, constructorArgs }: Instance): boolean {
    const { type } = object as Object3D;
    const isPlain =
      object instanceof SharingMesh || (type === 'Mesh' && 'isInstancedMesh' in object!);
    // A program, unlike the material of a group, suits any kind of primitive.
    const isProgrammed = /^(Line|Points)/.test(type) && this.closest('gl-program') !== null;
    return (isPlain || isProgrammed) && !constructorArgs?.[1];
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const { object, runtime } = instance;
    if (object instanceof SharingMesh) object.noBatch = this.inputs.noBatch;
    else if ('isLine' in object!)
      instance.keep('dashes', [], () =>
        runtime.each('follow', () => measureDashes(object as Line)),
      );
  }
}

/** three.js draws a dashed line solid until it has been measured. */
function measureDashes(line: Line): void {
  const { attributes, index } = line.geometry;
  const isNeeded = attributes.position && !attributes.lineDistance && !index;
  if (isNeeded && 'isLineDashedMaterial' in line.material) line.computeLineDistances();
}

/** An object that draws its geometry many times. */
export class GlInstanced<Drawn extends Object3D = Object3D> extends GlDrawable<Drawn> {
  /** How many instances it has. Place them with `object.setMatrixAt`. */
  @number({ integer: true, min: 0, max: MAX_INSTANCES }) count?: Live<number | undefined>;

  /** The matrix of an instance is about the size of a vertex. @internal */
  override footprintOf(): Footprint {
    return { vertices: this.argumentsFor()[2] as number };
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    const [geometry, material, given = 1] = this.inputs.args ?? [];
    const count = this.inputs.count ?? (given as number);
    if (!Number.isInteger(count) || count < 0 || count > MAX_INSTANCES)
      throw new RangeError(`Give a whole number of instances, up to ${MAX_INSTANCES}.`);
    return [geometry, material, count];
  }
}
