import { type Fields, isRecord } from '../../../../core/chart/rows.js';
import { prefersReducedMotion } from '../../../../core/media.js';
import { clock } from '../../../../core/motion/clock.js';
import { toEase } from '../../../../core/motion/ease.js';
import { along, shareRoute, Transit } from '../../../../core/motion/transit.js';
import { untracked } from '../../../../core/reactive/signals.js';
import { vectorType } from '../../../base/attributes/vector.js';
import { ShapleyEvent } from '../../../base/events/events.js';
import { routerFor } from '../../../base/motion/interpolators.js';
import type { ChartMark } from '../chart-mark.js';
import type { Stage } from './chart-renderer.js';
import type { Stamp } from './mark-instance.js';

type Phase = 'enter' | 'exit';

/** A mark on its way in or out. */
export interface Passage {
  readonly share: Transit<number>;
  readonly from: Fields;
  /** Where an exit ends. An enter ends at the stamp's target, which may be moving. */
  readonly to?: Fields;
  blend?: { to: Fields; at: (share: number) => Fields };
}

/** The coordinates of a curve, which are no attribute. */
const COORDINATES = vectorType();

const isMark = (stamp: Stamp): stamp is Stamp & { node: ChartMark } => 'show' in stamp.node;

/** Each attribute is blended by itself and the shape made from the result, so an arc stays an arc. */
function blender({ node, layer }: Stamp, from: Fields, to: Fields): (share: number) => Fields {
  const routes = Object.keys({ ...from, ...to }).flatMap((property) => {
    const declaration = node.reader.declarationOf(property);
    const solid = property === 'opacity' ? 1 : undefined;
    const [start = solid, end = solid] = [from[property], to[property]];
    if (start === end || start === undefined || end === undefined) return [];
    if (declaration ? !declaration.isAnimated : !Array.isArray(start)) return [];
    const type = declaration?.valueType ?? COORDINATES;
    const route = routerFor(type, () => layer.stage.chart.renderRoot)(start, end);
    return route ? [[property, route] as const] : [];
  });
  return (share) => {
    const values = { ...to };
    for (const [property, route] of routes) values[property] = along(route, share);
    return values;
  };
}

/** The fields that are given replace the datum's, and it keeps its others. */
function standIn(datum: unknown, given: unknown): unknown {
  if (!isRecord(datum) || !isRecord(given) || Array.isArray(given)) return given;
  return Object.assign(Array.isArray(datum) ? [] : {}, datum, given);
}

/** Runs the enters and exits of one chart. */
export class Presence {
  readonly #moving = new Set<Stamp & { node: ChartMark }>();
  /** For each stamp that is leaving, the marks in it whose exit has not ended. */
  readonly #exits = new Map<Stamp, Set<Stamp>>();
  readonly #leavers = new Map<Stamp, Stamp>();

  constructor(private readonly stage: Stage) {}

  /** Starts a new mark from its `enter-datum`, or from unseen. */
  enter(stamp: Stamp): void {
    if (isMark(stamp) && stamp.target) this.#start(stamp, 'enter', () => this.#end(stamp, 'enter'));
  }

  /** Starts the exit of each mark in a stamp. Returns whether any has one. */
  exit(leaver: Stamp): boolean {
    const marks = new Set<Stamp>();
    for (const stamp of leaver.withInner()) {
      if (!isMark(stamp) || !stamp.shown) continue;
      if (
        !this.#start(
          stamp,
          'exit',
          () => stamp.shown!,
          () => this.#end(stamp, 'exit'),
        )
      )
        continue;
      marks.add(stamp);
      this.#leavers.set(stamp, leaver);
    }
    if (marks.size === 0) return false;
    this.#exits.set(leaver, marks);
    for (const stamp of leaver.withInner()) {
      stamp.isLeaving = true;
      this.stage.unfollow(stamp);
    }
    return true;
  }

  /** Brings back a stamp that was leaving, from how it looks now. */
  recall(leaver: Stamp): void {
    this.#exits.delete(leaver);
    for (const stamp of leaver.withInner()) {
      stamp.isLeaving = false;
      if (!isMark(stamp) || !stamp.passage?.to) continue;
      this.cancel(stamp);
      const from = () => stamp.shown!;
      if (!this.#start(stamp, 'enter', from)) this.#start(stamp, 'exit', from);
    }
  }

  cancel(stamp: Stamp): void {
    stamp.passage = undefined;
    if (isMark(stamp)) this.#moving.delete(stamp);
    this.#leavers.delete(stamp);
    this.#exits.delete(stamp);
    if (this.#moving.size === 0) clock.cancel('tick', this.#tick);
  }

  /** What a mark in passage looks like now. */
  valuesOf(stamp: Stamp): Fields | undefined {
    const passage = stamp.passage!;
    const to = passage.to ?? stamp.target;
    if (!to) return undefined;
    if (passage.blend?.to !== to) passage.blend = { to, at: blender(stamp, passage.from, to) };
    return passage.blend.at(passage.share.value);
  }

  /** Jumps to the end of everything. */
  finish(): void {
    untracked(() => this.#advance(Infinity));
  }

  /** Whether motion would be seen. If not, it jumps to its end. */
  get #isWatched(): boolean {
    return this.stage.chart.isOnScreen && !prefersReducedMotion();
  }

  #end(stamp: Stamp & { node: ChartMark }, phase: Phase): Fields {
    const { node, ownPlace } = stamp;
    const values = node.attributeStore.isSet(`${phase}Datum`)
      ? node.valuesAt(ownPlace, undefined, (place) => {
          const given = node.reader.read(`${phase}Datum`, place) as { value: unknown } | undefined;
          return given ? place.with({ datum: standIn(place.datum, given.value) }) : place;
        })
      : undefined;
    return values ?? { ...(stamp.target ?? stamp.shown), opacity: 0 };
  }

  #start(stamp: Stamp & { node: ChartMark }, phase: Phase, from: () => Fields, to?: () => Fields) {
    return untracked(() => {
      const read = (name: string) => stamp.node.reader.read(phase + name, stamp.ownPlace);
      const seconds = ((read('Duration') as number | undefined) ?? 0) / 1000;
      if (!seconds || !this.#isWatched) return false;
      const share = new Transit(0);
      const ease = toEase((read('Ease') as string | undefined) ?? 'linear');
      share.aim(1, () => shareRoute((now) => now), { seconds, ease });
      stamp.passage = { share, from: from(), to: to?.() };
      this.#moving.add(stamp);
      clock.request('tick', this.#tick);
      return true;
    });
  }

  readonly #tick = (seconds: number) => this.#advance(this.#isWatched ? seconds : Infinity);

  #advance(seconds: number): void {
    const nodes = new Set<ChartMark>();
    for (const stamp of this.#moving) {
      const { share, to } = stamp.passage!;
      share.advance(seconds);
      nodes.add(stamp.node);
      stamp.node.show(stamp, share.isMoving ? this.valuesOf(stamp) : (to ?? stamp.target));
      if (share.isMoving) continue;
      this.#moving.delete(stamp);
      // An exit that has ended keeps its passage, in case the mark is recalled with its group.
      if (!to) stamp.passage = undefined;
      const leaver = this.#leavers.get(stamp);
      const waiting = leaver && this.#exits.get(leaver);
      if (waiting?.delete(stamp) && waiting.size === 0) leaver!.layer.release(leaver!);
    }
    for (const { node } of this.#moving) nodes.delete(node);
    if (this.#moving.size > 0) clock.request('tick', this.#tick);
    const { chart } = this.stage;
    chart.afterDraw(() => {
      for (const node of nodes)
        (node.isConnected ? node : chart).dispatchEvent(new ShapleyEvent('shapley-rest', null));
    });
  }
}
