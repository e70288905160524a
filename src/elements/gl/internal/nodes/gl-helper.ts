import type { Object3D } from 'three';
import { onlyReading } from '../../../../core/gl/sharing-mesh.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { checkCells } from './gl-geometry.js';
import { GlObject } from './gl-object.js';
import { type Instance, type Made } from '../runtime/instance.js';
import { type Reference, referenceType } from '../runtime/kinds.js';

/** Lines that help while a scene is built. The pointer passes through them. */
export class GlHelper<Lines extends Object3D = Object3D> extends GlObject<Lines> {
  /** The properties that stand for the constructor's arguments, in their order. @internal */
  static parameters: readonly string[] = [];
  /** Turns plain values into what the constructor takes. @internal */
  static adapt?: (recipe: readonly unknown[]) => readonly unknown[];

  /** @internal */
  override recipeFor({ stage }: Instance): readonly unknown[] | undefined {
    const { parameters } = this.constructor as typeof GlHelper;
    const inputs = this.inputs as unknown as Record<string, unknown>;
    const { args = [] } = this.inputs;
    const recipe = parameters.map((name, index) => {
      const value = inputs[name] ?? args[index] ?? undefined;
      return /color/i.test(name) && typeof value === 'string' ? stage.cssColor(value) : value;
    });
    checkCells(
      recipe.filter(
        (value, at) => value && /divisions|rings|sectors/.test(parameters[at]),
      ) as number[],
    );
    return [...recipe, ...args.slice(recipe.length)];
  }

  /** @internal */
  override make(recipe: readonly unknown[], instance: Instance): Made {
    const { adapt } = this.constructor as typeof GlHelper;
    const given = recipe.map((value) =>
      typeof value === 'string' ? instance.stage.colorOf(value) : value,
    );
    return onlyReading(() => super.make(adapt?.(given) ?? given, instance));
  }

  /** @internal */
  override tend(instance: Instance): void {
    super.tend(instance);
    instance.stage.unpickable.add(instance.object as Object3D);
  }
}

/** Lines that show another object, and follow it. */
export class GlMarker<Lines extends Object3D = Object3D> extends GlHelper<Lines> {
  /** The three.js mark of what it can show, and that in words. @internal */
  static shows: readonly [mark: string, words: string] = ['isObject3D', 'an object'];

  /** The name of the object to show, if that is not the one that this tag is in. */
  @attribute(referenceType('object')) target?: Live<Reference | undefined, Object3D>;

  /** @internal */
  override get recipeSubject(): string {
    return 'target';
  }

  /** @internal */
  override recipeFor(instance: Instance): readonly unknown[] | undefined {
    const [given, ...rest] = super.recipeFor(instance)!;
    const target = given
      ? instance.stage.find(given as Reference, 'object')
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
  override tend(instance: Instance): void {
    super.tend(instance);
    const helper = instance.object as Object3D & { update?(): void };
    const target = instance.recipe![0] as Object3D;
    instance.keep('following', [], () =>
      instance.stage.each('follow', () => {
        target.updateWorldMatrix(true, true);
        onlyReading(() => helper.update?.());
      }),
    );
  }
}
