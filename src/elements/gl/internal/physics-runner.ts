import type { Object3D, Vector3 } from 'three';
import type { Body } from '../../../core/gl/physics/body.js';
import type { Engine } from '../../../core/gl/physics/engine.js';
import type { BodyListener } from '../../../core/gl/physics/member.js';
import { type Collision, Simulation } from '../../../core/gl/physics/simulation.js';
import { clock } from '../../../core/motion/clock.js';
import { type Signal, signal } from '../../../core/reactive/signals.js';
import { ShapleyEvent } from '../../base/events/events.js';
import { type Instance, instancesByObject } from './runtime/instance.js';
import type { SceneRuntime } from './runtime/scene-runtime.js';

/** After a slower frame the world falls behind, or catching up would make the next slower still. */
const LONGEST_FRAME = 0.1;
/** The same, where a script sets the time. */
const LONGEST_JUMP = 60;

/** What `shapley-collide` carries. */
export interface CollideDetail {
  /** The `<gl-body>` that it met. */
  other: Element;
  /** Its own object, which in a repeat tells the copies apart. */
  body: Body;
  /** The object of the other. */
  otherBody: Body;
  /** Where they met, in the scene's coordinates. */
  point: Vector3;
  /** How fast they were closing in on each other. */
  speed: number;
}

interface Joiner extends BodyListener {
  reset(): void;
}

const runners = new WeakMap<Instance, Signal<Runner | undefined>>();

/** The runner of a `<gl-physics>`, which it has once the engine has loaded. */
export function runnerOf(world: Instance): Signal<Runner | undefined> {
  if (!runners.has(world)) runners.set(world, signal<Runner | undefined>(undefined));
  return runners.get(world)!;
}

const isHidden = (object: Object3D) => instancesByObject.get(object)?.node.isHidden ?? false;

/** Runs a simulation on its scene's loop, which it keeps going only while a body is awake. */
export class Runner {
  readonly simulation: Simulation;
  readonly #runtime: SceneRuntime;
  readonly #joiners = new Set<Joiner>();
  readonly #undos: (() => void)[];
  #isPaused = false;
  #letRest?: () => void;

  constructor(
    engine: Engine,
    private readonly instance: Instance,
    space: Object3D,
  ) {
    const runtime = (this.#runtime = instance.runtime);
    this.simulation = new Simulation(engine, space, isHidden);
    this.#undos = [
      // Before the page's frame callbacks, which then see where the bodies are.
      runtime.root.loop.subscribe((delta) => this.#advance(delta), -1, false),
      runtime.each('follow', () => this.look()),
    ];
  }

  configure(isPaused: boolean, rate: number): void {
    this.#isPaused = isPaused;
    this.simulation.rate = rate;
  }

  /** Returns the undo. */
  add(body: Body, joiner: Joiner): () => void {
    const remove = this.simulation.add(body, joiner);
    this.#joiners.add(joiner);
    return () => (this.#joiners.delete(joiner), remove());
  }

  reset(): void {
    for (const joiner of this.#joiners) joiner.reset();
  }

  /** Notices what has been done to the bodies since the last step. */
  look(): void {
    this.simulation.read();
    this.#plan();
  }

  dispose(): void {
    for (const undo of this.#undos) undo();
    this.#letRest?.();
    this.simulation.dispose();
  }

  #advance(delta: number): void {
    if (this.#isPaused) return;
    const { root } = this.#runtime;
    const isByHand = root.loop.mode === 'never' || clock.manual;
    // Kinematic bodies follow formulas of the time, which has just changed.
    this.#runtime.catchUp();
    if (runnerOf(this.instance).peek() !== this) return;
    const seconds = Math.min(delta, isByHand ? LONGEST_JUMP : LONGEST_FRAME);
    const collisions = this.simulation.advance(seconds);
    this.#plan();
    collisions.forEach(announce);
  }

  #plan(): void {
    const { root, host } = this.#runtime;
    const { isAwake } = this.simulation;
    if (isAwake && !this.#isPaused) this.#letRest ??= root.loop.subscribe(() => {});
    else if (this.#letRest) {
      this.#letRest();
      this.#letRest = undefined;
      const { node } = this.instance;
      if (!isAwake)
        host.afterDraw(() => node.dispatchEvent(new ShapleyEvent('shapley-rest', null)));
    }
  }
}

function announce({ bodies, point, speed }: Collision): void {
  const nodes = bodies.map((body) => instancesByObject.get(body)?.node);
  bodies.forEach((body, index) => {
    const [other, otherBody] = [nodes[1 - index], bodies[1 - index]];
    if (!other) return;
    const detail = { other, body, otherBody, point, speed };
    nodes[index]?.dispatchEvent(new ShapleyEvent('shapley-collide', detail));
  });
}

declare module '../../base/events/events.js' {
  interface EventDetails {
    'shapley-collide': CollideDetail;
  }
}
