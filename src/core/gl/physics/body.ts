import type { RigidBody, Vector } from '@dimforge/rapier3d-compat';
import { Group, Vector3 } from 'three';
import { describe } from '../../text.js';
import type { ColliderKind } from './colliders.js';

export const BODY_TYPES = ['dynamic', 'fixed', 'kinematic'] as const;
export type BodyType = (typeof BODY_TYPES)[number];

/** The most that any part of a velocity, a gravity or an impulse can be. */
export const STRONGEST = 1e6;

export interface BodySettings {
  readonly type: BodyType;
  readonly collider: ColliderKind;
  readonly mass: number;
  readonly friction: number;
  readonly restitution: number;
  readonly linearDamping: number;
  readonly angularDamping: number;
}

/** Three numbers, as a list or as `{x, y, z}`. */
export type XYZ = readonly number[] | Readonly<Vector>;

/** Checks what a method was given. */
export function vectorFrom(given: XYZ, method: string): Vector3 {
  const { x, y, z } = (given ?? {}) as Vector;
  const parts: readonly number[] = Array.isArray(given) ? given : [x, y, z];
  if (parts.length === 3 && parts.every((n) => typeof n === 'number' && Math.abs(n) <= STRONGEST))
    return new Vector3().fromArray(parts);
  throw new RangeError(
    `${method}: give three numbers of at most ${STRONGEST}, as a list or {x, y, z}, not ${describe(given)}.`,
  );
}

/** Something to do to a body before the next step. `toSpace` takes a point of the scene. */
export type Push = (rigid: RigidBody, toSpace: (point: Vector3) => Vector3) => void;

/** A group that a simulation moves. It can be pushed before there is one. */
export class Body extends Group {
  /** In units a second. */
  readonly velocity = new Vector3();
  /** In radians a second about each axis. */
  readonly angularVelocity = new Vector3();
  isSleeping = false;
  /** @internal */
  settings!: BodySettings;
  /** @internal */
  readonly pushes: Push[] = [];
  /** Hears of each push. @internal */
  onPush?: () => void;

  /** Gives it a blow: at its centre of mass, or at a point of the scene. */
  applyImpulse(impulse: XYZ, point?: XYZ): void {
    const blow = vectorFrom(impulse, 'applyImpulse');
    const place = point && vectorFrom(point, 'applyImpulse');
    this.#push((rigid, toSpace) =>
      place
        ? rigid.applyImpulseAtPoint(blow, toSpace(place), true)
        : rigid.applyImpulse(blow, true),
    );
  }

  /** Gives it a twist. */
  applyTorqueImpulse(impulse: XYZ): void {
    const twist = vectorFrom(impulse, 'applyTorqueImpulse');
    this.#push((rigid) => rigid.applyTorqueImpulse(twist, true));
  }

  setVelocity(velocity: XYZ): void {
    const value = vectorFrom(velocity, 'setVelocity');
    this.#push((rigid) => rigid.setLinvel(value, true));
  }

  setAngularVelocity(velocity: XYZ): void {
    const value = vectorFrom(velocity, 'setAngularVelocity');
    this.#push((rigid) => rigid.setAngvel(value, true));
  }

  #push(push: Push): void {
    this.pushes.push(push);
    this.onPush?.();
  }
}
