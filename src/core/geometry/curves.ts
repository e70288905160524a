import type { Interval, Point } from './figures.js';
import { type Anchor, anchorAmong, anchorsAlong, LABEL_GAP } from './labels.js';
import { positionOnSteps, type Sample } from './nearest-step.js';
import { polyline } from './outline.js';
import { sample, type Trace } from './sample.js';
import { Track } from './track.js';
import { toScreen, type View } from './view.js';

/** How a curve is sampled for a view. */
interface Sampling {
  readonly view: View;
  /** The part of its domain that can be in view. */
  readonly shown?: Interval;
  readonly stretches?: number;
}

/** A parametric curve. */
export class Curve extends Track {
  readonly kind: 'curve' | 'graph' = 'curve';
  /** The unbroken parts that are in view. */
  declare readonly pieces: readonly (readonly (readonly [x: number, y: number])[])[];
  readonly #trace: Trace;
  readonly #domain: Interval;
  readonly #sampling: Sampling;
  #runs?: Sample[][];

  constructor(trace: Trace, domain: Interval, sampling: Sampling) {
    super();
    [this.#trace, this.#domain, this.#sampling] = [trace, domain, sampling];
    // A field of its own, so that it is in the result, but worked out only when it is read.
    Object.defineProperty(this, 'pieces', {
      get: () => this.runs().map((run) => run.map(({ x, y }) => [x, y])),
      enumerable: true,
    });
  }

  get domain(): Interval {
    return this.#domain;
  }

  get exists(): boolean {
    return true;
  }

  trace(position: number): Point | undefined {
    return this.#trace(position);
  }

  /** The samples of each of its pieces. They are taken on first use. */
  runs(): readonly (readonly Sample[])[] {
    const { view, shown = this.#domain, stretches = 256 } = this.#sampling;
    return (this.#runs ??= sample(this.#trace, shown, view, stretches));
  }

  override nearestPoint(target: Point, aspect?: number): Point | undefined {
    return this.pointAt(positionOnSteps(this.runs(), target, aspect));
  }

  /** On the curve itself, and not just on the lines that draw it. */
  positionNear(target: Point, aspect = 1): number | undefined {
    const rough = positionOnSteps(this.runs(), target, aspect);
    if (rough === undefined) return undefined;
    const away = (at: number) => {
      const { x, y } = this.pointAt(at) ?? { x: NaN, y: NaN };
      return Math.hypot(x - target.x, (y - target.y) * aspect);
    };
    let [position, least] = [rough, away(rough)];
    for (let step = (Math.abs(rough) + 1) / 64, tries = 0; tries < 60; tries++) {
      const nearer = [position - step, position + step].find((at) => away(at) < least);
      if (nearer === undefined) step /= 2;
      else [position, least] = [nearer, away(nearer)];
    }
    return this.confine(position);
  }

  outline(view: View): string {
    return this.runs()
      .map((run) => polyline(run.map((point) => toScreen(view, point))))
      .join('');
  }

  labelAnchor(view: View): Anchor | undefined {
    const all = this.runs().flat();
    return anchorAmong(all.slice(0, Math.ceil(all.length * 0.9)).reverse(), view, LABEL_GAP);
  }

  override labelAnchors(view: View): Anchor[] {
    return anchorsAlong(this.runs(), view);
  }
}

/** A curve whose parameter is x. */
export class Graph extends Curve {
  override readonly kind = 'graph';

  constructor(valueAt: (x: number) => number, domain: Interval, view: View) {
    const trace = (x: number) => {
      const y = valueAt(x);
      return Number.isFinite(y) ? { x, y } : undefined;
    };
    super(trace, domain, {
      view,
      shown: [Math.max(domain[0], view.left), Math.min(domain[1], view.right)],
      stretches: Math.min(Math.ceil(view.width / 2), 2000),
    });
  }
}
