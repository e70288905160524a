import { signal } from '../../../../core/reactive/signals.js';
import type { LiveElement } from '../../../base/element/live-element.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { retryWhenSet } from '../../../base/loading/retry.js';
import type { Instance } from './instance.js';

type Load<Value> = (onProgress: (event: ProgressEvent) => void) => Promise<Value>;

const arrived = new WeakMap<Instance, unknown>();

/** The files that a scene's tags are waiting for. */
export class Assets {
  /** How far the loads under way have come, from 0 to 1. `undefined` when there are none. */
  readonly progress = signal<number | undefined>(undefined);
  readonly #shares = new Map<object, number>();
  #finished = 0;

  constructor(private readonly host: LiveElement) {}

  /**
   * What the instance has loaded so far. A load starts whenever `inputs` change, and only the newest
   * counts. With no `inputs` nothing is wanted. A `src` is announced by `shapley-load`.
   */
  need<Value>(
    instance: Instance,
    inputs: readonly unknown[] | undefined,
    load: Load<Value>,
    src?: string,
  ): Value | undefined {
    if (!inputs) {
      arrived.delete(instance);
      instance.report('src', undefined);
    }
    instance.keep('asset', inputs, () => this.#start(instance, load, src));
    return arrived.get(instance) as Value | undefined;
  }

  /** After a failure: has the instance load again when that property is set. Returns the undo. */
  retryWhenSet(instance: Instance, property: string): () => void {
    return retryWhenSet(instance.node, property, () => {
      arrived.delete(instance);
      instance.keep('asset', undefined);
      instance.restructure();
    });
  }

  #start<Value>(instance: Instance, load: Load<Value>, src: string | undefined): () => void {
    const ticket = {};
    let stopWaiting: () => void;
    let cancelRetry: (() => void) | undefined;
    this.host.waitFor(new Promise<void>((resolve) => (stopWaiting = resolve)));
    const end = () => {
      if (this.#shares.delete(ticket)) this.#finished++;
      this.#count();
      stopWaiting();
    };
    const settle = (value: Value | undefined, error?: Error) => {
      if (!this.#shares.has(ticket)) return;
      arrived.set(instance, value);
      instance.report('src', error);
      instance.restructure();
      end();
      if (error) cancelRetry = this.retryWhenSet(instance, 'src');
      if (error || src === undefined) return;
      // By then the object is in place.
      this.host.afterDraw(() =>
        instance.node.dispatchEvent(new ShapleyEvent('shapley-load', { src })),
      );
    };
    const onProgress = ({ loaded, total }: ProgressEvent) => {
      if (total > 0 && this.#shares.has(ticket))
        this.#shares.set(ticket, Math.min(1, loaded / total));
      this.#count();
    };
    instance.report('src', undefined);
    this.#shares.set(ticket, 0);
    this.#count();
    load(onProgress).then(settle, (error) => settle(undefined, error));
    return () => {
      cancelRetry?.();
      end();
    };
  }

  #count(): void {
    const shares = [...this.#shares.values()];
    if (shares.length === 0) this.#finished = 0;
    const done = shares.reduce((sum, share) => sum + share, this.#finished);
    this.progress.value = shares.length > 0 ? done / (shares.length + this.#finished) : undefined;
  }
}
