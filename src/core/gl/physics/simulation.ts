import type { Collider, EventQueue, World } from '@dimforge/rapier3d-compat';
import { type Object3D, Quaternion, Vector3 } from 'three';
import type { Body } from './body.js';
import type { Engine } from './engine.js';
import { type BodyListener, Member, type Surround } from './member.js';

const MAX_BODIES = 10_000;

/** Two bodies have begun to touch. */
export interface Collision {
  readonly bodies: readonly [Body, Body];
  /** Where, in the scene's coordinates. */
  readonly point: Vector3;
  /** How fast they were closing in on each other. */
  readonly speed: number;
}

const memberOf = (collider: Collider | undefined) =>
  collider?.parent()?.userData as Member | undefined;

function turnOf(collider: Collider): Quaternion {
  const { x, y, z, w } = collider.rotation();
  return new Quaternion(x, y, z, w);
}

/** Moves bodies in steps of one length, so that the outcome does not depend on the frame rate. */
export class Simulation implements Surround {
  readonly world: World;
  /** Steps a second. */
  rate = 60;
  readonly #events: EventQueue;
  readonly #members = new Map<Body, Member>();
  /** The steps that the engine is ahead of the picture: from 0 to 1. */
  #lead = 0;
  #isShaken = false;

  constructor(
    readonly engine: Engine,
    readonly space: Object3D,
    readonly isLeftOut: (object: Object3D) => boolean,
  ) {
    this.world = new engine.World(new Vector3());
    this.#events = new engine.EventQueue(true);
  }

  /** False once all bodies sleep. */
  get isAwake(): boolean {
    for (const member of this.#members.values()) if (member.isAwake) return true;
    return false;
  }

  setGravity(gravity: readonly number[]): void {
    this.world.gravity = new Vector3().fromArray(gravity);
    this.#isShaken = true;
  }

  /** Returns the undo. */
  add(body: Body, listener: BodyListener): () => void {
    if (this.#members.size >= MAX_BODIES)
      throw new RangeError(`A world has at most ${MAX_BODIES} bodies. Give fewer.`);
    const member = new Member(body, this, listener);
    this.#members.set(body, member);
    return () => {
      if (this.#members.delete(body) && member.remove()) this.#isShaken = true;
    };
  }

  /** Takes over all that has been done to the bodies from outside. */
  read(): void {
    for (const member of this.#members.values()) if (member.read()) this.#isShaken = true;
    if (this.#isShaken) for (const member of this.#members.values()) member.wake();
    this.#isShaken = false;
  }

  /** Lets time pass, and moves the objects. */
  advance(seconds: number): Collision[] {
    this.read();
    const members = [...this.#members.values()];
    const collisions: Collision[] = [];
    const due = Math.max(0, seconds) * this.rate - this.#lead;
    const steps = Math.max(0, Math.ceil(due - 1e-6));
    this.#lead = Math.max(0, steps - due);
    this.world.timestep = 1 / this.rate;
    for (let left = steps; left > 0 && this.isAwake; left--) {
      for (const member of members) member.beforeStep(left);
      this.world.step(this.#events);
      for (const member of members) member.afterStep();
      collisions.push(...this.#takeCollisions());
    }
    if (!this.isAwake) this.#lead = 0;
    if (seconds > 0) for (const member of members) member.write(1 - this.#lead);
    return collisions;
  }

  dispose(): void {
    this.#members.clear();
    this.#events.free();
    this.world.free();
  }

  /** One for each pair of bodies, however many of their parts have met. */
  #takeCollisions(): Collision[] {
    const pairs = new Map<string, Collider[]>();
    this.#events.drainCollisionEvents((first, second, hasStarted) => {
      const pair = [first, second].map((handle) => this.world.getCollider(handle));
      const handles = pair.map((collider) => memberOf(collider)?.rigid?.handle);
      if (hasStarted && !handles.includes(undefined)) pairs.set(handles.sort().join(), pair);
    });
    return [...pairs.values()].map(([one, other]) => {
      const [first, second] = [memberOf(one)!, memberOf(other)!];
      const closing = first.approach.clone().sub(second.approach);
      const point = new Vector3();
      let [speed, count] = [closing.length(), 0];
      this.world.contactPair(one, other, (manifold, isFlipped) => {
        for (let index = 0; index < manifold.numContacts(); index++, count++)
          point.add(manifold[isFlipped ? 'localContactPoint2' : 'localContactPoint1'](index)!);
        if (manifold.numContacts() > 0) speed = Math.abs(closing.dot(manifold.normal()));
      });
      point.divideScalar(count || 1);
      point.applyQuaternion(turnOf(one)).add(one.translation());
      return { bodies: [first.body, second.body], point: this.space.localToWorld(point), speed };
    });
  }
}
