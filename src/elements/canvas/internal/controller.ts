import { clock } from '../../../core/motion/clock.js';
import type { Position } from '../../../core/path/segment.js';
import { Revision, type Signal, signal, untracked } from '../../../core/reactive/signals.js';
import { describe } from '../../../core/text.js';
import type { Inputs } from '../../base/attributes/declaration.js';
import type { ArtHost } from './art-host.js';
import type { ArtNode } from './art-node.js';
import { applyController, latestEvent } from './controlled-inputs.js';

/** Values for a node's properties, by their names. */
export type ControllerValues = Readonly<Record<string, unknown>>;

/** An event on the canvas. `x` and `y` are CSS px from its top left. */
export interface ControllerEvent extends Position {
  readonly type: string;
  readonly native: Event;
}

export interface ControllerFrame {
  /** Seconds since `start`. */
  readonly time: number;
  /** The controller's place among those that it is attached with. */
  readonly index: number;
  /** The latest event, if the controller was made with `event`. */
  readonly event: ControllerEvent | undefined;
}

export interface ControllerOptions {
  /** Its x, y, rotate, scale and opacity replace the node's own. Otherwise they act on top of them. */
  offsets?: boolean;
  /** Attaches that many new controllers, or one for each of a list of first values. */
  count?: number | readonly ControllerValues[];
  /** `start` runs its function for each attached controller. */
  loop?: boolean;
  /** A type of event on the canvas, such as `pointermove`, for the function to run on. */
  event?: string;
}

type Step = (frame: ControllerFrame) => ControllerValues | null | undefined | void;

const MAX_ATTACHED = 100_000;

/**
 * Animates the nodes that it is bound to. Each asks for the next frame as it reads its values, so
 * nothing runs for nodes that are gone, paused or off screen.
 */
export class Controller {
  readonly #options: ControllerOptions;
  readonly #attached: Controller[] = [];
  readonly #values = new Map<string, Signal<unknown>>();
  /** Its names, or the controllers around it, have changed. */
  readonly #makeup = new Revision();
  readonly #beat = new Revision();
  #parent?: Controller;
  #index = 0;
  #step?: Step;
  #time = 0;
  #event?: ControllerEvent;
  #readsTime = false;

  constructor(initial?: ControllerValues | null, options: ControllerOptions = {}) {
    const { count = 0, offsets, event } = (this.#options = options);
    const length = Array.isArray(count) ? count.length : (count as number);
    if (!(Number.isInteger(length) && length >= 0 && length <= MAX_ATTACHED)) {
      throw new RangeError(
        `createController: count is ${describe(count)}. Give a list, or a whole number up to ${MAX_ATTACHED}.`,
      );
    }
    this.set(initial);
    for (let index = 0; index < length; index++) {
      const own = typeof count === 'number' ? initial : { ...initial, ...count[index] };
      this.attach(new Controller(own, { offsets, event }));
    }
  }

  /** The controllers that `count` made, and those that were attached. */
  get attached(): readonly Controller[] {
    return this.#attached;
  }

  /** What it gives its nodes now. */
  get values(): ControllerValues {
    return Object.fromEntries([...this.#values].map(([name, value]) => [name, value.peek()]));
  }

  /** True from `start` until `stop`. */
  get isRunning(): boolean {
    return this.#step !== undefined;
  }

  /** Calls `step` on every frame, or on every event, and sets the values that it returns. */
  start(step: Step): this {
    if (typeof step !== 'function')
      throw new TypeError(
        `start: ${describe(step)} is not a function. Give one that returns values.`,
      );
    this.#step = step;
    this.#time = 0;
    this.#event = undefined;
    this.#beat.bump();
    return this;
  }

  /** Stops it and those attached to it. Their values stay as they are. */
  stop(): this {
    this.#step = undefined;
    for (const controller of this.#attached) controller.stop();
    return this;
  }

  /** Sets values at once. One that is `undefined` is left to the node again. */
  set(values: ControllerValues | null | undefined): this {
    if (typeof (values ??= {}) !== 'object')
      throw new TypeError(`A controller takes values such as {x: 10}, not ${describe(values)}.`);
    for (const [name, value] of Object.entries(values)) {
      const known = this.#values.get(name);
      if (known) known.value = value;
      else {
        this.#values.set(name, signal(value));
        this.#makeup.bump();
      }
    }
    return this;
  }

  /** Adds controllers to `attached`, taking them from where they were attached before. */
  attach(...controllers: (Controller | readonly Controller[])[]): this {
    for (const controller of controllers.flat()) {
      if (!(controller instanceof Controller) || this.#line().includes(controller))
        throw new TypeError('attach: give other controllers, none of which holds this one.');
      const former = controller.#parent;
      if (former) {
        former.#attached.splice(controller.#index, 1);
        former.#attached.forEach((other, index) => (other.#index = index));
        former.#makeup.bump();
      }
      controller.#parent = this;
      controller.#index = this.#attached.push(controller) - 1;
      controller.#makeup.bump();
    }
    this.#makeup.bump();
    return this;
  }

  /** `attached.map`, for making a node for each. */
  map<Result>(make: (controller: Controller, index: number) => Result): Result[] {
    return this.#attached.map(make);
  }

  /** A node's inputs under this controller. A copy in a repeat gets the one at its index. @internal */
  inputsFor<Node extends ArtNode>(node: Node, index?: number): Inputs<Node> {
    this.#makeup.track();
    const own = (index !== undefined && this.#attached[index]) || this;
    own.#makeup.track();
    return applyController(node, own.#values, Boolean(own.#options.offsets));
  }

  /** Keeps it running for a node on that canvas. A reaction that asks runs after each step. @internal */
  keepRunning(host: ArtHost, index?: number): void {
    const own = (index !== undefined && this.#attached[index]) || this;
    for (const controller of own.#line()) controller.#wake(host);
  }

  #line(): Controller[] {
    return this.#parent ? [this, ...this.#parent.#line()] : [this];
  }

  #wake(host: ArtHost): void {
    const { event: type } = this.#options;
    this.#beat.track();
    const event = type ? latestEvent(host, type) : undefined;
    if (!this.#step || !host.isPlaying) return;
    // Of two canvases, the one with the later event wins.
    if (
      event &&
      event !== this.#event &&
      event.native.timeStamp >= (this.#event?.native.timeStamp ?? 0)
    ) {
      this.#event = event;
      untracked(() => this.#advance());
    }
    if (!type || (this.#event && this.#readsTime)) clock.request('tick', this.#tick);
  }

  readonly #tick = (delta: number) => {
    this.#time += delta;
    this.#advance();
    this.#beat.bump();
  };

  #advance(): void {
    const step = this.#step;
    if (!step) return;
    const readTime = () => ((this.#readsTime = true), this.#time);
    const event = this.#event;
    // A function that throws is stopped, or it would throw on every frame.
    try {
      for (const target of this.#options.loop ? this.#attached : [this]) {
        const frame = {
          index: target.#index,
          event,
          get time() {
            return readTime();
          },
        };
        target.set(step(frame) as ControllerValues | undefined);
      }
    } catch (error) {
      this.#step = undefined;
      reportError(error);
    }
  }
}

/** Makes a controller with those first values. Bind it by a node's `controller` property. */
export const createController = (
  initial?: ControllerValues | null,
  options?: ControllerOptions,
): Controller => new Controller(initial, options);
