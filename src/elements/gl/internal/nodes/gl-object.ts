import { type DirectionalLight, type Object3D, Vector3 } from 'three';
import type { Derived } from '../../../../core/reactive/derived.js';
import { booleanType } from '../../../base/attributes/boolean.js';
import { attribute, type Live } from '../../../base/attributes/declaration.js';
import { keyword } from '../../../base/attributes/keyword.js';
import {
  labelAttributes,
  type LabelAttributes,
  spokenLabel,
} from '../../../base/attributes/label.js';
import { numberType } from '../../../base/attributes/number.js';
import { type Vector, type VectorLike, vectorType } from '../../../base/attributes/vector.js';
import { visibleType } from '../../../base/attributes/visible.js';
import type { Instance } from '../runtime/instance.js';
import { aimType, type ObjectReference, sets } from '../runtime/kinds.js';
import { GlNode } from './gl-node.js';

const triple = (initial: number, broadcast = false) =>
  attribute(sets(vectorType({ length: 3, broadcast })), { default: [initial, initial, initial] });
const part = (initial: number) => attribute(sets(numberType()), { default: initial });
const toggle = (name: string) => attribute(sets(booleanType(name)));

const goal = /* @__PURE__ */ new Vector3();

/** Something with a place in the scene. Formulas know a named one as `name.x`, `name.rotation.y`… */
@labelAttributes
export class GlObject<Made extends Object3D = Object3D> extends GlNode<Made> {
  /** Where it is within its parent. */
  @triple(0) position?: Live<Vector, VectorLike>;
  /** The x of `position` alone. */
  @part(0) positionX?: Live<number>;
  /** The y of `position` alone. */
  @part(0) positionY?: Live<number>;
  /** The z of `position` alone. */
  @part(0) positionZ?: Live<number>;
  /** Its turns about x, y and z, in radians or with a unit such as `45deg`. */
  @triple(0) rotation?: Live<Vector, VectorLike>;
  /** The turn about x alone. */
  @part(0) rotationX?: Live<number>;
  /** The turn about y alone. */
  @part(0) rotationY?: Live<number>;
  /** The turn about z alone. */
  @part(0) rotationZ?: Live<number>;
  /** Its size along x, y and z, or one number for all. */
  @triple(1, true) scale?: Live<Vector, VectorLike | number>;
  /** The x of `scale` alone. */
  @part(1) scaleX?: Live<number>;
  /** The y of `scale` alone. */
  @part(1) scaleY?: Live<number>;
  /** The z of `scale` alone. */
  @part(1) scaleZ?: Live<number>;
  /** A point of the scene, or an object's name, to keep facing or shining at. */
  @attribute(aimType) lookAt?: Live<Vector | ObjectReference | undefined, VectorLike | Object3D>;
  /** False hides it and all that is in it. A formula needs no `=`. */
  @attribute(sets(visibleType)) override visible?: Live<boolean | undefined>;
  /** Whether it casts shadows, in a scene that has `shadows`. */
  @toggle('cast-shadow') castShadow?: Live<boolean | undefined>;
  /** Whether shadows fall on it. */
  @toggle('receive-shadow') receiveShadow?: Live<boolean | undefined>;
  /** The layers that it is on, from 0 to 31. A camera sees those that it shares. */
  @attribute(sets(vectorType({ integer: true, min: 0, max: 31 })))
  layers?: Live<Vector | undefined, VectorLike | number>;
  /** What a screen reader calls it. With one, it can be focused, and clicked by key. */
  declare label?: Live<string | undefined>;
  /** `none` lets the pointer pass through it and all that is in it. */
  @keyword(['auto', 'none'], { default: 'auto' }) pointerEvents?: Live<'auto' | 'none'>;

  #transform?: Derived<object>;

  /** @internal */
  override get formulaValue(): unknown {
    return this.#transform?.value;
  }

  /** Sends this element all further events of a pointer, until it is lifted. */
  override setPointerCapture(pointerId: number): void {
    this.hostElement?.pointers.capture(pointerId, this);
  }

  /** Ends what `setPointerCapture` began. */
  override releasePointerCapture(pointerId: number): void {
    this.hostElement?.pointers.release(pointerId, this);
  }

  /** Whether this element has captured the pointer. */
  override hasPointerCapture(pointerId: number): boolean {
    return this.hostElement?.pointers.holderOf(pointerId) === this;
  }

  /** Focuses it, if it has a `label`. */
  override focus(options?: FocusOptions): void {
    this.hostElement?.runtime.catchUp();
    this.hostElement?.proxies.focus(this.firstInstance, options);
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const { pointerEvents, lookAt } = this.inputs;
    const label = spokenLabel(this);
    const isPlain = !label && pointerEvents !== 'none' && !lookAt;
    if (isPlain && !instance.isKeeping) return instance.report('lookAt', undefined);
    const { runtime } = instance;
    const object = instance.object as Object3D;
    instance.keep('label', label ? [label] : undefined, () =>
      runtime.host.proxies.add(instance, label!),
    );
    instance.keep('unpickable', pointerEvents === 'none' ? [] : undefined, () => {
      runtime.unpickable.add(object);
      return () => void runtime.unpickable.delete(object);
    });
    const target = instance.attempt('lookAt', () =>
      typeof lookAt === 'string' ? runtime.find(lookAt, 'object') : lookAt,
    );
    instance.keep('aiming', target ? [target] : undefined, () =>
      keepAiming(instance, target as Vector | Object3D),
    );
  }

  protected override moved(): void {
    super.moved();
    if (this.name !== undefined) this.#transform ??= this.derive(() => this.#readTransform());
  }

  protected override detached(): void {
    super.detached();
    this.#transform = undefined;
  }

  #readTransform(): object | undefined {
    if (this.holdsTemplate) return undefined;
    const [position, rotation, scale] = (['position', 'rotation', 'scale'] as const).map((name) => {
      const [x, y, z] = (['X', 'Y', 'Z'] as const).map((axis, index) =>
        this.attributeStore.isSet(name + axis)
          ? this.inputs[`${name}${axis}`]
          : this.inputs[name][index],
      );
      return { x, y, z };
    });
    return { ...position, position, rotation, scale };
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must match the class to merge
export interface GlObject<Made> extends LabelAttributes {}

function keepAiming(instance: Instance, target: Vector | Object3D): () => void {
  const object = instance.object as Object3D;
  // A spotlight or a sun shines at a second object, however it is turned itself.
  const { isLight, target: spot } = object as Partial<DirectionalLight>;
  const [turn, place] = [object.quaternion.clone(), spot?.position?.clone()];
  const stop = instance.runtime.each('aim', () => {
    if ('isObject3D' in target) target.getWorldPosition(goal);
    else goal.fromArray(target);
    if (!(isLight && spot)) return object.lookAt(goal);
    spot.position.copy(goal);
    spot.updateMatrixWorld();
  });
  return () => {
    stop();
    object.quaternion.copy(turn);
    if (place) spot!.position.copy(place);
    spot?.updateMatrixWorld?.();
    instance.rewrite(/^(rotation|quaternion)/);
  };
}
