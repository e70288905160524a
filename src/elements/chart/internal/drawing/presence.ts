import { isRecord } from '../../../../core/chart/rows.js';
import type { Fields } from '../../../../core/formula/scope.js';
import { prefersReducedMotion } from '../../../../core/media.js';
import {
  along,
  AnimatedValue,
  shareInterpolation,
} from '../../../../core/motion/animated-value.js';
import { clock } from '../../../../core/motion/clock.js';
import { toEase } from '../../../../core/motion/ease.js';
import { untracked } from '../../../../core/reactive/signals.js';
import { vectorType } from '../../../base/attributes/vector.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { interpolatorFor } from '../../../base/motion/interpolators.js';
import type { ChartMark } from '../chart-mark.js';
import type { ChartRenderer } from './chart-renderer.js';
import type { MarkInstance } from './mark-instance.js';

type Phase = 'enter' | 'exit';

/** A mark on its way in or out. */
export interface Transition {
  readonly share: AnimatedValue<number>;
  readonly from: Fields;
  /** Where an exit ends. An enter ends at the instance's target, which may be moving. */
  readonly to?: Fields;
  blend?: { to: Fields; at: (share: number) => Fields };
}

/** The coordinates of a curve, which are no attribute. */
const COORDINATES = vectorType();

const isMark = (instance: MarkInstance): instance is MarkInstance & { node: ChartMark } =>
  'show' in instance.node;

/** Each attribute is blended by itself and the shape made from the result, so an arc stays an arc. */
function blender(
  { node, layer }: MarkInstance,
  from: Fields,
  to: Fields,
): (share: number) => Fields {
  const interpolations = Object.keys({ ...from, ...to }).flatMap((property) => {
    const declaration = node.reader.declarationOf(property);
    const solid = property === 'opacity' ? 1 : undefined;
    const [start = solid, end = solid] = [from[property], to[property]];
    if (start === end || start === undefined || end === undefined) return [];
    if (declaration ? !declaration.isAnimated : !Array.isArray(start)) return [];
    const type = declaration?.valueType ?? COORDINATES;
    const interpolation = interpolatorFor(type, () => layer.renderer.chart.renderRoot)(start, end);
    return interpolation ? [[property, interpolation] as const] : [];
  });
  return (share) => {
    const values = { ...to };
    for (const [property, interpolation] of interpolations)
      values[property] = along(interpolation, share);
    return values;
  };
}

/** The fields that are given replace the datum's, and it keeps its others. */
function substituteDatum(datum: unknown, given: unknown): unknown {
  if (!isRecord(datum) || !isRecord(given) || Array.isArray(given)) return given;
  return Object.assign(Array.isArray(datum) ? [] : {}, datum, given);
}

/** Runs the enters and exits of one chart. */
export class Presence {
  readonly #moving = new Set<MarkInstance & { node: ChartMark }>();
  /** For each instance that is leaving, the marks in it whose exit has not ended. */
  readonly #exits = new Map<MarkInstance, Set<MarkInstance>>();
  readonly #leavers = new Map<MarkInstance, MarkInstance>();

  constructor(private readonly renderer: ChartRenderer) {}

  /** Starts a new mark from its `enter-datum`, or from unseen. */
  enter(instance: MarkInstance): void {
    if (isMark(instance) && instance.target)
      this.#start(instance, 'enter', () => this.#end(instance, 'enter'));
  }

  /** Starts the exit of each mark in an instance. Returns whether any has one. */
  exit(leaver: MarkInstance): boolean {
    const marks = new Set<MarkInstance>();
    for (const instance of leaver.withInner()) {
      if (!isMark(instance) || !instance.shown) continue;
      if (
        !this.#start(
          instance,
          'exit',
          () => instance.shown!,
          () => this.#end(instance, 'exit'),
        )
      )
        continue;
      marks.add(instance);
      this.#leavers.set(instance, leaver);
    }
    if (marks.size === 0) return false;
    this.#exits.set(leaver, marks);
    for (const instance of leaver.withInner()) {
      instance.isLeaving = true;
      this.renderer.unfollow(instance);
    }
    return true;
  }

  /** Brings back an instance that was leaving, from how it looks now. */
  recall(leaver: MarkInstance): void {
    this.#exits.delete(leaver);
    for (const instance of leaver.withInner()) {
      instance.isLeaving = false;
      if (!isMark(instance) || !instance.transition?.to) continue;
      this.cancel(instance);
      const from = () => instance.shown!;
      if (!this.#start(instance, 'enter', from)) this.#start(instance, 'exit', from);
    }
  }

  cancel(instance: MarkInstance): void {
    instance.transition = undefined;
    if (isMark(instance)) this.#moving.delete(instance);
    this.#leavers.delete(instance);
    this.#exits.delete(instance);
    if (this.#moving.size === 0) clock.cancel('tick', this.#tick);
  }

  /** What a mark in transition looks like now. */
  valuesOf(instance: MarkInstance): Fields | undefined {
    const transition = instance.transition!;
    const to = transition.to ?? instance.target;
    if (!to) return undefined;
    if (transition.blend?.to !== to)
      transition.blend = { to, at: blender(instance, transition.from, to) };
    return transition.blend.at(transition.share.value);
  }

  /** Jumps to the end of everything. */
  finish(): void {
    untracked(() => this.#advance(Infinity));
  }

  /** Whether motion would be seen. If not, it jumps to its end. */
  get #isWatched(): boolean {
    return this.renderer.chart.isOnScreen && !prefersReducedMotion();
  }

  #end(instance: MarkInstance & { node: ChartMark }, phase: Phase): Fields {
    const { node, ownScope } = instance;
    const values = node.attributeStore.isSet(`${phase}Datum`)
      ? node.valuesAt(ownScope, undefined, (scope) => {
          const given = node.reader.read(`${phase}Datum`, scope) as { value: unknown } | undefined;
          return given ? scope.with({ datum: substituteDatum(scope.datum, given.value) }) : scope;
        })
      : undefined;
    return values ?? { ...(instance.target ?? instance.shown), opacity: 0 };
  }

  #start(
    instance: MarkInstance & { node: ChartMark },
    phase: Phase,
    from: () => Fields,
    to?: () => Fields,
  ) {
    return untracked(() => {
      const read = (name: string) => instance.node.reader.read(phase + name, instance.ownScope);
      const seconds = ((read('Duration') as number | undefined) ?? 0) / 1000;
      if (!seconds || !this.#isWatched) return false;
      const share = new AnimatedValue(0);
      const ease = toEase((read('Ease') as string | undefined) ?? 'linear');
      share.aim(1, () => shareInterpolation((now) => now), { seconds, ease });
      instance.transition = { share, from: from(), to: to?.() };
      this.#moving.add(instance);
      clock.request('tick', this.#tick);
      return true;
    });
  }

  readonly #tick = (seconds: number) => this.#advance(this.#isWatched ? seconds : Infinity);

  #advance(seconds: number): void {
    const nodes = new Set<ChartMark>();
    for (const instance of this.#moving) {
      const { share, to } = instance.transition!;
      share.advance(seconds);
      nodes.add(instance.node);
      instance.node.show(
        instance,
        share.isMoving ? this.valuesOf(instance) : (to ?? instance.target),
      );
      if (share.isMoving) continue;
      this.#moving.delete(instance);
      // An exit that has ended keeps its transition, in case the mark is recalled with its group.
      if (!to) instance.transition = undefined;
      const leaver = this.#leavers.get(instance);
      const waiting = leaver && this.#exits.get(leaver);
      if (waiting?.delete(instance) && waiting.size === 0) leaver!.layer.release(leaver!);
    }
    for (const { node } of this.#moving) nodes.delete(node);
    if (this.#moving.size > 0) clock.request('tick', this.#tick);
    const { chart } = this.renderer;
    chart.afterDraw(() => {
      for (const node of nodes)
        (node.isConnected ? node : chart).dispatchEvent(new ShapleyEvent('shapley-rest', null));
    });
  }
}
