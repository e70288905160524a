import type { Object3D } from 'three';
import { onlyReading } from '../../../../core/gl/sharing-mesh.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import type { Instance, Made } from '../runtime/instance.js';
import { type ObjectReference, referenceType } from '../runtime/kinds.js';
import type { Footprint } from '../runtime/vertex-budget.js';
import { checkCells } from './gl-geometry.js';
import { GlObject } from './gl-object.js';

/** Lines that help while a scene is built. The pointer passes through them. */
export class GlHelper<Lines extends Object3D = Object3D> extends GlObject<Lines> {
  /** The properties that stand for the constructor's arguments, in their order. @internal */
  static parameters: readonly string[] = [];
  /** Turns plain values into what the constructor takes. @internal */
  static adapt?: (constructorArgs: readonly unknown[]) => readonly unknown[];

  /** Only the grids have many lines. @internal */
  override footprintOf(instance: Instance): Footprint {
    const { parameters } = this.constructor as typeof GlHelper;
    if (!parameters.includes('divisions')) return { vertices: 0 };
    const given = this.argumentsFor(instance)!;
    const countOf = (name: string, usual: number) =>
      Number(given[parameters.indexOf(name)] ?? usual) || 0;
    if (!parameters.includes('rings')) return { vertices: 4 * (countOf('divisions', 10) + 1) };
    return {
      vertices: 2 * (countOf('sectors', 16) + countOf('rings', 8) * countOf('divisions', 64)),
    };
  }

  /** @internal */
  override argumentsFor({ runtime }: Instance): readonly unknown[] | undefined {
    const { parameters } = this.constructor as typeof GlHelper;
    const inputs = this.inputs as unknown as Record<string, unknown>;
    const { args = [] } = this.inputs;
    const constructorArgs = parameters.map((name, index) => {
      const value = inputs[name] ?? args[index] ?? undefined;
      return /color/i.test(name) && typeof value === 'string' ? runtime.cssColor(value) : value;
    });
    checkCells(
      constructorArgs.filter(
        (value, at) => value && /divisions|rings|sectors/.test(parameters[at]),
      ) as number[],
    );
    return [...constructorArgs, ...args.slice(constructorArgs.length)];
  }

  /** @internal */
  override make(constructorArgs: readonly unknown[], instance: Instance): Made {
    const { adapt } = this.constructor as typeof GlHelper;
    const given = constructorArgs.map((value) =>
      typeof value === 'string' ? instance.runtime.colorOf(value) : value,
    );
    return onlyReading(() => super.make(adapt?.(given) ?? given, instance));
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    instance.runtime.unpickable.add(instance.object as Object3D);
  }
}

/** Lines that show another object, and follow it. */
export class GlMarker<Lines extends Object3D = Object3D> extends GlHelper<Lines> {
  /** The three.js mark of what it can show, and that in words. @internal */
  static shows: readonly [mark: string, words: string] = ['isObject3D', 'an object'];

  /** The name of the object to show, if that is not the one that this tag is in. */
  @attribute(referenceType('object')) target?: Live<ObjectReference | undefined, Object3D>;

  /** @internal */
  override get argumentsSubject(): string {
    return 'target';
  }

  /** @internal */
  override argumentsFor(instance: Instance): readonly unknown[] | undefined {
    const [given, ...rest] = super.argumentsFor(instance)!;
    const target = given
      ? instance.runtime.find(given as ObjectReference, 'object')
      : instance.parent!.object;
    if (!target) return undefined;
    const [mark, words] = (this.constructor as typeof GlMarker).shows;
    if (!(mark in Object(target)) || 'isScene' in (target as object))
      throw new TypeError(`Put it inside ${words}, or name one as its target.`);
    return [target, ...rest];
  }

  /** These helpers work in the scene's own coordinates. @internal */
  override containerFor(instance: Instance): Object3D | undefined {
    return instance.enclosingLayer?.scene;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const helper = instance.object as Object3D & { update?(): void };
    const target = instance.constructorArgs![0] as Object3D;
    instance.keep('following', [], () =>
      instance.runtime.each('follow', () => {
        target.updateWorldMatrix(true, true);
        onlyReading(() => helper.update?.());
      }),
    );
  }
}
