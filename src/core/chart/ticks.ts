import { toText } from '../formula/values.js';
import type { Scale } from './scales.js';

export interface Tick {
  readonly value: unknown;
  readonly position: number;
  /** Empty where there is no room for it. */
  text: string;
}

export interface TickPlan {
  /** About how many ticks to have. Without it, as many as read well. */
  readonly count?: number;
  readonly values?: readonly unknown[];
  readonly format?: (value: unknown) => string;
  /** The usual distance between ticks. */
  readonly spacing: number;
  /** The room that a label takes along the axis, with its gap. */
  readonly roomFor: (text: string) => number;
}

/** Where a value is along an axis: for a band, in its middle. */
export function positionOn(scale: Scale, value: unknown): number {
  const position = scale(value as never);
  return typeof position === 'number' ? position + (scale.bandwidth?.() ?? 0) / 2 : NaN;
}

const areYears = (domain: unknown[]) =>
  domain.every((end) => typeof end === 'number' && end >= 1000 && end < 2200);

/** The scale's own format, but for years, which have no thousands mark, and for large numbers. */
export function usualFormat(scale: Scale, count: number): (value: unknown) => string {
  const own = scale.tickFormat?.(count) as ((value: unknown) => string) | undefined;
  if (!own) return toText;
  const domain = scale.domain();
  // d3 takes its digits from the step, and a single value has none.
  if (typeof domain[0] === 'number' && domain[0] === domain.at(-1)) return toText;
  if (areYears(domain)) return (value) => own(value).replace(',', '');
  const largest = Math.max(...domain.map((end) => (typeof end === 'number' ? Math.abs(end) : 0)));
  const power = Math.min(Math.floor(Math.log10(largest) / 3), 4);
  if (power < 2 || 'base' in scale) return own;
  return (value) =>
    value ? toText((value as number) / 1000 ** power).replace('-', '−') + 'MBT'[power - 2] : '0';
}

/** Whether the labels of every `stride`th tick are clear of each other. */
function areClear(labelled: Tick[], rooms: number[], stride: number): boolean {
  for (let at = stride; at < labelled.length; at += stride) {
    const gap = Math.abs(labelled[at].position - labelled[at - stride].position);
    if (gap < (rooms[at] + rooms[at - stride]) / 2) return false;
  }
  return true;
}

/** Ticks whose labels do not collide: fewer ticks if the scale can give them, else fewer labels. */
export function ticksOf(scale: Scale, plan: TickPlan): Tick[] {
  const range = scale.range().map(Number);
  const length = Math.abs(range.at(-1)! - range[0]) || 0;
  const canChoose = !plan.values && plan.count === undefined && scale.ticks !== undefined;
  let count = plan.count ?? Math.min(Math.max(2, Math.round(length / plan.spacing)), 100);
  const ends = scale.domain() as number[];
  // Nobody reads 2019.5 as a year.
  if (canChoose && areYears(ends) && ends.every(Number.isInteger))
    count = Math.min(count, Math.abs(ends.at(-1)! - ends[0]) || 1);
  for (; ; count = Math.floor(count * 0.8)) {
    const usual = usualFormat(scale, count);
    // A log scale labels only some of its ticks, whatever their format.
    const textOf = (value: unknown) =>
      plan.values
        ? (plan.format ?? usual)(value) || toText(value)
        : usual(value) && (plan.format ?? usual)(value);
    const ticks = (plan.values ?? scale.ticks?.(count) ?? scale.domain())
      .filter((value) => !scale.ticks || Number.isFinite(Number(value)))
      .map((value) => ({ value, position: positionOn(scale, value), text: textOf(value) }))
      .filter(({ position }) => Number.isFinite(position));
    const labelled = ticks.filter(({ text }) => text).sort((a, b) => a.position - b.position);
    const rooms = labelled.map(({ text }) => plan.roomFor(text));
    let stride = 1;
    while (!areClear(labelled, rooms, stride)) stride++;
    if (stride > 1 && canChoose && count > 2) continue;
    labelled.forEach((tick, index) => index % stride && (tick.text = ''));
    return ticks;
  }
}
