import type { RigidBody, World } from '@dimforge/rapier3d-compat';
import { BoxGeometry, Matrix4, type Object3D, Quaternion, Vector3 } from 'three';
import { Body, type BodySettings } from './body.js';
import { addColliders, type Piece, PLANE_REACH } from './colliders.js';
import type { Engine } from './engine.js';
import { areSameParts, isSameMatrix, localMatrixOf, type ColliderPart, partsOf } from './parts.js';

/** What a member needs of its simulation. */
export interface Surround {
  readonly engine: Engine;
  readonly world: World;
  /** The object in whose coordinates all is worked out. */
  readonly space: Object3D;
  isLeftOut(object: Object3D): boolean;
}

/** What a simulation tells of one body. */
export interface BodyListener {
  /** It has a new place or velocity. */
  moved(): void;
  failed(problem: Error | undefined): void;
}

const pose = () => ({ position: new Vector3(), turn: new Quaternion() });
const matrix = /* @__PURE__ */ new Matrix4();
const shown = /* @__PURE__ */ pose();
const spare = /* @__PURE__ */ new Vector3();
let unitCube: BoxGeometry | undefined;

/** Keeps a body's object and its counterpart in the engine in step, whichever of them changes. */
export class Member {
  /** There is none while the body is hidden, empty or out of reach. */
  rigid?: RigidBody;
  /** Its velocity before the last step. */
  readonly approach = new Vector3();
  #pieces: Piece[] = [];
  #parts: readonly ColliderPart[] = [];
  #settings?: BodySettings;
  /** From its parent's coordinates to those of the space. */
  readonly #outer = new Matrix4();
  /** Where the object was last seen, or put. */
  readonly #seen = new Matrix4().multiplyScalar(NaN);
  readonly #scale = new Vector3();
  /** Before the last step, and after it. A kinematic body is on its way to the latter. */
  readonly #from = pose();
  readonly #to = pose();
  #isUnderWay = false;

  constructor(
    readonly body: Body,
    private readonly surround: Surround,
    private readonly listener: BodyListener,
  ) {}

  get isAwake(): boolean {
    return this.rigid !== undefined && this.#isUnderWay;
  }

  /** Takes over what has changed of the object. Returns whether others may have lost their footing. */
  read(): boolean {
    const { body, surround } = this;
    const { settings } = body;
    if (!this.#locate()) return this.remove();
    const isMoved = !isSameMatrix(matrix, this.#seen);
    if (isMoved) {
      this.#seen.copy(matrix).decompose(this.#to.position, this.#to.turn, this.#scale);
      this.#to.turn.normalize();
    }
    const parts = partsOf(
      body,
      this.#scale,
      (part) => part instanceof Body || surround.isLeftOut(part),
    );
    if (parts.length === 0 && /box|sphere|plane/.test(settings.collider)) {
      const geometry = (unitCube ??= new BoxGeometry());
      parts.push({ geometry, version: 0, matrix: new Matrix4().scale(this.#scale) });
    }
    if (parts.length === 0 || !(this.#to.position.length() <= PLANE_REACH)) return this.remove();

    const former = this.#settings;
    const isReshaped =
      former?.type !== settings.type ||
      former.collider !== settings.collider ||
      !areSameParts(parts, this.#parts);
    [this.#parts, this.#settings] = [parts, settings];
    if (isReshaped) this.#build();
    if (!this.rigid) return isReshaped;
    if (isReshaped || settings !== former) this.#tune(this.rigid);
    if (isMoved) this.#place(this.rigid);
    if (body.pushes.length > 0) this.#takePushes(this.rigid);
    return isReshaped || settings !== former || (isMoved && settings.type !== 'kinematic');
  }

  wake(): void {
    if (this.#settings?.type !== 'dynamic') return;
    this.rigid?.wakeUp();
    this.#isUnderWay = true;
  }

  /** A kinematic body spreads its way over the steps that are left of this frame. */
  beforeStep(stepsLeft: number): void {
    const { rigid } = this;
    if (!rigid || !this.#isUnderWay) return;
    if (this.#settings!.type === 'dynamic') return void this.approach.copy(this.body.velocity);
    const { position, turn } = this.#from;
    rigid.setNextKinematicTranslation(position.lerp(this.#to.position, 1 / stepsLeft));
    rigid.setNextKinematicRotation(turn.slerp(this.#to.turn, 1 / stepsLeft));
  }

  afterStep(): void {
    const { rigid, body } = this;
    const type = this.#settings?.type;
    if (!rigid || type === 'fixed' || (!this.#isUnderWay && rigid.isSleeping())) return;
    this.#readVelocities(rigid);
    if (type === 'kinematic') {
      this.approach.copy(body.velocity);
      this.#isUnderWay = body.velocity.length() + body.angularVelocity.length() > 1e-4;
      return;
    }
    this.#from.position.copy(this.#to.position);
    this.#from.turn.copy(this.#to.turn);
    const { x, y, z, w } = rigid.rotation();
    this.#to.position.copy(rigid.translation());
    this.#to.turn.set(x, y, z, w).normalize();
    this.#isUnderWay = !rigid.isSleeping();
    if (!this.#isUnderWay) this.#show(1);
  }

  /** Puts the object at a share of the way through the last step. */
  write(share: number): void {
    if (this.isAwake && this.#settings!.type === 'dynamic') this.#show(share);
  }

  /** Returns whether it was in the engine. */
  remove(): boolean {
    const { rigid } = this;
    if (rigid) this.surround.world.removeRigidBody(rigid);
    this.rigid = this.#settings = undefined;
    this.#pieces = [];
    return rigid !== undefined;
  }

  /** Works out `matrix`, its place in the space. False if it has none. */
  #locate(): boolean {
    const { space, isLeftOut } = this.surround;
    const outer = this.#outer.identity();
    let object: Object3D | null = this.body;
    for (; object && object !== space; object = object.parent) {
      if (isLeftOut(object)) return false;
      if (object !== this.body) outer.premultiply(localMatrixOf(object));
    }
    matrix.multiplyMatrices(outer, localMatrixOf(this.body));
    return object !== null && Math.abs(matrix.determinant()) > 0;
  }

  #build(): void {
    const { engine, world } = this.surround;
    const { body } = this;
    const settings = this.#settings!;
    const { position, turn } = this.#to;
    const kinds = {
      dynamic: 'dynamic',
      fixed: 'fixed',
      kinematic: 'kinematicPositionBased',
    } as const;
    const isDynamic = settings.type === 'dynamic';
    // With the same rigid body, a growing one keeps its place and its speed.
    if (this.rigid?.bodyType() !== engine.RigidBodyDesc[kinds[settings.type]]().status) {
      this.remove();
      if (!isDynamic) for (const part of [body.velocity, body.angularVelocity]) part.setScalar(0);
      this.rigid = world.createRigidBody(
        engine.RigidBodyDesc[kinds[settings.type]]()
          .setTranslation(position.x, position.y, position.z)
          .setRotation(turn)
          .setLinvel(body.velocity.x, body.velocity.y, body.velocity.z)
          .setAngvel(body.angularVelocity)
          .setCcdEnabled(isDynamic)
          .setUserData(this),
      );
      this.#from.position.copy(position);
      this.#from.turn.copy(turn);
      this.approach.setScalar(0);
      this.#isUnderWay = isDynamic;
    }
    for (const { collider } of this.#pieces) world.removeCollider(collider, true);
    try {
      this.#pieces = addColliders(engine, world, this.rigid!, this.#parts, settings.collider);
      this.listener.failed(undefined);
    } catch (error) {
      this.remove();
      this.listener.failed(error as Error);
    }
    this.#settings = settings;
  }

  #tune(rigid: RigidBody): void {
    const { mass, friction, restitution, linearDamping, angularDamping } = this.#settings!;
    for (const { collider, share } of this.#pieces) {
      if (rigid.isDynamic()) collider.setMass(mass * share);
      collider.setFriction(friction);
      collider.setRestitution(restitution);
    }
    rigid.setLinearDamping(linearDamping);
    rigid.setAngularDamping(angularDamping);
    rigid.recomputeMassPropertiesFromColliders();
  }

  #place(rigid: RigidBody): void {
    const { position, turn } = this.#to;
    if (this.#settings!.type === 'kinematic') this.#isUnderWay = true;
    else {
      rigid.setTranslation(position, true);
      rigid.setRotation(turn, true);
      this.#from.position.copy(position);
      this.#from.turn.copy(turn);
    }
    this.listener.moved();
  }

  #takePushes(rigid: RigidBody): void {
    const pushes = this.body.pushes.splice(0);
    if (!rigid.isDynamic()) return;
    for (const push of pushes) push(rigid, (point) => this.surround.space.worldToLocal(point));
    this.#readVelocities(rigid);
    this.wake();
    this.listener.moved();
  }

  #readVelocities(rigid: RigidBody): void {
    this.body.velocity.copy(rigid.linvel());
    this.body.angularVelocity.copy(rigid.angvel());
    this.body.isSleeping = rigid.isSleeping();
  }

  #show(share: number): void {
    const { body } = this;
    shown.position.lerpVectors(this.#from.position, this.#to.position, share);
    shown.turn.slerpQuaternions(this.#from.turn, this.#to.turn, share);
    this.#seen.compose(shown.position, shown.turn, this.#scale);
    matrix.copy(this.#outer).invert().multiply(this.#seen);
    matrix.decompose(body.position, body.quaternion, spare);
    body.quaternion.normalize();
    this.#seen.multiplyMatrices(this.#outer, localMatrixOf(body));
    this.listener.moved();
  }
}
