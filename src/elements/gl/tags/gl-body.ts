import type { Object3D } from 'three';
import {
  Body,
  BODY_TYPES,
  type BodyType,
  STRONGEST,
  vectorFrom,
  type XYZ,
} from '../../../core/gl/physics/body.js';
import { type ColliderKind, COLLIDERS } from '../../../core/gl/physics/colliders.js';
import { sameItems } from '../../../core/lists.js';
import { Revision } from '../../../core/reactive/signals.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { number } from '../../base/attributes/number.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { GlContainer } from '../internal/nodes/gl-drawable.js';
import { NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import { runnerOf } from '../internal/physics-runner.js';
import type { GlHit } from '../internal/pointer/hits.js';
import { Instance, instancesByObject, type Made } from '../internal/runtime/instance.js';
import type { ObjectOwner } from '../internal/runtime/object-owner.js';
import { GlPhysics } from './gl-physics.js';

const BOUNDED = { length: 3, min: -STRONGEST, max: STRONGEST, still: true };

/** What the attributes give each body, which in a repeat can only be read as its copy is made. */
const starts = new WeakMap<Body, Record<'velocity' | 'angularVelocity', Vector>>();
const clickImpulses = new WeakMap<Body, Vector | undefined>();

function worldAround(owner: ObjectOwner | undefined): Instance | undefined {
  if (!(owner instanceof Instance)) return undefined;
  return owner.node instanceof GlPhysics ? owner : worldAround(owner.parent);
}

const plain = ({ x, y, z }: { x: number; y: number; z: number }) => ({ x, y, z });

/**
 * Makes the meshes in it one rigid body of the `<gl-physics>` around it. `position` and `rotation`
 * say where it starts. Formulas read where a named one is now, and its `velocity` and `speed`.
 * @fires shapley-collide - It has met another body. `detail` is `{other, body, otherBody, point, speed}`.
 */
@tag('gl-body')
export class GlBody extends GlContainer<Body> {
  /** `dynamic` falls and is pushed, `fixed` stays, and `kinematic` follows its attributes and pushes. */
  @keyword(BODY_TYPES, { default: 'dynamic' }) type?: Live<BodyType>;
  /** The shape that each of its meshes collides as. `auto` goes by the geometry. */
  @keyword(COLLIDERS, { default: 'auto' }) collider?: Live<ColliderKind>;
  /** How heavy it is. */
  @number({ min: 1e-6, max: 1e6, default: 1 }) mass?: Live<number>;
  /** How well it grips: 0 is ice. Of two bodies, the lower counts. */
  @number({ min: 0, max: 100, default: 0.5 }) friction?: Live<number>;
  /** The share of its speed that it keeps in a bounce. Of two bodies, the higher counts. */
  @number({ min: 0, max: 1, default: 0 }) restitution?: Live<number>;
  /** How quickly its motion dies down, as in thick air. */
  @number({ min: 0, max: 1000, default: 0 }) linearDamping?: Live<number>;
  /** How quickly its spin dies down. */
  @number({ min: 0, max: 1000, default: 0.1 }) angularDamping?: Live<number>;
  /** The velocity that it starts with, and takes whenever this changes. */
  @vector({ ...BOUNDED, default: [0, 0, 0] }) velocity?: Live<Vector, VectorLike>;
  /** The same for its spin, in radians a second about each axis. */
  @vector({ ...BOUNDED, default: [0, 0, 0] }) angularVelocity?: Live<Vector, VectorLike>;
  /** An impulse that it gets where it is clicked. */
  @vector(BOUNDED) clickImpulse?: Live<Vector | undefined, VectorLike>;

  readonly #moves = new Revision();

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      const { hit } = event as { hit?: GlHit };
      const body = hit && this.#bodyAround(hit.object);
      const impulse = body && clickImpulses.get(body);
      if (impulse) body.applyImpulse(impulse, hit.point);
    });
  }

  /** @internal */
  override get formulaValue(): unknown {
    const body = this.followObject() as Body | undefined;
    this.#moves.track();
    if (!body) return super.formulaValue && { ...super.formulaValue, ...motionOf() };
    const [position, rotation, scale] = [body.position, body.rotation, body.scale].map(plain);
    return { ...position, position, rotation, scale, ...motionOf(body) };
  }

  /**
   * Gives it a blow: at its centre of mass, at a point of the scene, or where an `event.hit` is.
   * In a repeat a hit picks one copy. Otherwise all get it.
   */
  applyImpulse(impulse: XYZ, at?: XYZ | GlHit): void {
    const hit = at && typeof at === 'object' && 'object' in at ? at : undefined;
    const blow = vectorFrom(impulse, 'applyImpulse');
    const struck = hit && this.#bodyAround(hit.object);
    for (const body of struck ? [struck] : this.#bodies)
      body.applyImpulse(blow, hit?.point ?? (at as XYZ | undefined));
  }

  /** Gives it a twist about each axis. */
  applyTorqueImpulse(impulse: XYZ): void {
    for (const body of this.#bodies) body.applyTorqueImpulse(impulse);
  }

  /** Sets its velocity now. `object.velocity` is the current one. */
  setVelocity(velocity: XYZ): void {
    for (const body of this.#bodies) body.setVelocity(velocity);
  }

  /** Sets its spin now. `object.angularVelocity` is the current one. */
  setAngularVelocity(velocity: XYZ): void {
    for (const body of this.#bodies) body.setAngularVelocity(velocity);
  }

  /** Puts it back as its attributes have it. */
  reset(): void {
    for (const body of this.#bodies) restart(instancesByObject.get(body)!);
  }

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    return { object: new Body(), free() {} };
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    super.updateInstance(instance);
    const body = instance.object as Body;
    const { velocity, angularVelocity, clickImpulse } = this.inputs;
    const settings = this.#settingsOf(instance);
    instance.keep('settings', Object.values(settings), () => void (body.settings = settings));
    const former = starts.get(body);
    const differs = (a: Vector, b: Vector = [0, 0, 0]) => !sameItems(a, b);
    if (differs(velocity, former?.velocity)) body.setVelocity(velocity);
    if (differs(angularVelocity, former?.angularVelocity)) body.setAngularVelocity(angularVelocity);
    starts.set(body, { velocity, angularVelocity });
    clickImpulses.set(body, clickImpulse);
    this.#join(instance, body);
  }

  #settingsOf(instance: Instance): Body['settings'] {
    const { type, collider, mass, friction, restitution, linearDamping, angularDamping } =
      this.inputs;
    const isUnfit = collider === 'plane' && type === 'dynamic';
    instance.report(
      'collider',
      isUnfit ? 'A plane has no end, so it cannot fall. Add type="fixed".' : undefined,
    );
    const shape = isUnfit ? 'auto' : collider;
    return { type, collider: shape, mass, friction, restitution, linearDamping, angularDamping };
  }

  #join(instance: Instance, body: Body): void {
    const world = worldAround(instance.parent);
    const runner = world && runnerOf(world).value;
    instance.report('world', world ? undefined : 'Put it inside <gl-physics>.');
    instance.keep('member', runner && [runner], () => {
      body.onPush = () => instance.runtime.host.drawQueue.redraw();
      const leave = instance.attempt('count', () =>
        runner!.add(body, {
          moved: () => this.#moves.bump(),
          failed: (problem) => instance.report('size', problem),
          reset: () => restart(instance),
        }),
      );
      return () => {
        body.onPush = undefined;
        leave?.();
      };
    });
  }

  get #bodies(): Body[] {
    this.hostElement?.bringUpToDate();
    return [...this.instances].flatMap(({ object }) => (object as Body | undefined) ?? []);
  }

  #bodyAround(object: Object3D | null): Body | undefined {
    if (!object) return undefined;
    const isOwn = instancesByObject.get(object)?.node === this;
    return isOwn ? (object as Body) : this.#bodyAround(object.parent);
  }
}

function motionOf(body?: Body) {
  const velocity = plain(body?.velocity ?? { x: 0, y: 0, z: 0 });
  return { velocity, speed: body?.velocity.length() ?? 0 };
}

function restart(instance: Instance): void {
  const body = instance.object as Body;
  const { velocity, angularVelocity } = starts.get(body)!;
  instance.rewrite(/^(position|rotation|quaternion)/);
  body.position.setScalar(0);
  body.quaternion.identity();
  body.pushes.length = 0;
  body.setVelocity(velocity);
  body.setAngularVelocity(angularVelocity);
}
