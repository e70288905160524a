import { isRecord } from '../../../../core/chart/rows.js';
import { toText } from '../../../../core/formula/values.js';
import { setAttributes } from '../../../base/dom/elements.js';
import { ChartMark } from '../chart-mark.js';
import type { ChartNode } from '../chart-node.js';
import type { Layer } from '../drawing/mark-layer.js';
import type { Stamp } from '../drawing/mark-instance.js';
import { handleOf, isPresent, markOf, placeOf, type Target, tooltipOf } from './targets.js';

/** How many fields of a datum are spoken for a mark that has no name. */
const SPOKEN_FIELDS = 6;

const asksForStop = (mark: ChartMark) =>
  mark.isClickable || ['tooltip', 'label'].some((name) => mark.attributeStore.isSet(name));

/** The stamps that pass, in the order of drawing. Nothing inside one that passes is looked at. */
function* stampsIn(layer: Layer, passes: (stamp: Stamp) => boolean): Generator<Stamp> {
  for (const stamp of layer.stamps) {
    if (stamp.isVisible && passes(stamp)) yield stamp;
    else if (stamp.isVisible && stamp.layers)
      for (const inner of stamp.layers) yield* stampsIn(inner, passes);
    // Stamps of one mark pass or fail together, so a long row of them need not be gone through.
    else if (stamp.isVisible && stamp.key !== stamp.node) return;
  }
}

function summaryOf(datum: unknown): string {
  const isPlain = (value: unknown) =>
    typeof value === 'number'
      ? Number.isFinite(value)
      : value != null && !isRecord(value) && typeof value !== 'function';
  const row = isRecord(datum) && 'data' in datum ? datum.data : datum;
  if (!isRecord(row)) return isPlain(row) ? toText(row) : '';
  const fields = Object.entries(row).filter(([, value]) => isPlain(value));
  return fields
    .slice(0, SPOKEN_FIELDS)
    .map(([name, value]) => `${name} ${toText(value)}`)
    .join(', ');
}

/** The one tab stop of a chart, which the arrow keys move from mark to mark. */
export class Walk {
  current?: Target;

  constructor(private readonly root: Layer) {}

  /** Keeps the tab stop on a mark that is there, with its name up to date. */
  refresh(): void {
    const { current } = this;
    const isKept =
      current &&
      isPresent(current.stamp) &&
      this.#test()(current.stamp) &&
      (current.stamp.spots === undefined || current.stamp.spots[current.spot!] !== undefined);
    this.#moveTo(isKept ? current : this.#targets().next().value);
  }

  /** Goes where a key leads. Returns false for a key that leads nowhere. */
  press(key: string): boolean {
    const step = {
      ArrowRight: 1,
      ArrowDown: 1,
      ArrowLeft: -1,
      ArrowUp: -1,
      PageDown: 1,
      PageUp: -1,
    }[key];
    if (!step && key !== 'Home' && key !== 'End') return false;
    const all = [...this.#targets()];
    const from = this.current!;
    let at = all.findIndex(({ stamp, spot }) => stamp === from.stamp && spot === from.spot);
    const seriesOf = ({ stamp }: Target) => (stamp.spots ? stamp : stamp.layer);
    if (!step) at = key === 'Home' ? 0 : all.length - 1;
    else if (key.startsWith('Arrow')) at += step;
    else while (all[at] && seriesOf(all[at]) === seriesOf(from)) at += step;
    const to = all[at] ?? from;
    // The mark that is left keeps the focus until the next has taken it.
    to.stamp.element.tabIndex = 0;
    to.stamp.element.focus();
    this.#moveTo(to);
    return true;
  }

  /** The marks that ask to be reached. If none does, all that are drawn for data. */
  #test(): (stamp: Stamp) => boolean {
    const asks = (stamp: Stamp) => {
      const mark = markOf(stamp);
      return mark !== undefined && asksForStop(mark);
    };
    const isForData = (stamp: Stamp) =>
      markOf(stamp) !== undefined &&
      !stamp.layers &&
      (stamp.spots !== undefined || stamp.ownPlace.datum !== undefined);
    const someAsk = (nodes: readonly ChartNode[]): boolean =>
      nodes.some(
        (node) => (node instanceof ChartMark && asksForStop(node)) || someAsk(node.innerNodes),
      );
    return someAsk(this.root.stamps.map(({ node }) => node)) ? asks : isForData;
  }

  *#targets(): Generator<Target, undefined> {
    for (const stamp of stampsIn(this.root, this.#test())) {
      if (!stamp.spots) yield { stamp };
      else for (const [spot, point] of stamp.spots.entries()) if (point) yield { stamp, spot };
    }
  }

  #moveTo(target: Target | undefined): void {
    const former = this.current?.stamp;
    if (former && former !== target?.stamp) {
      former.spoken = markOf(former)!.nameOf(former);
      const role = former.spoken === undefined ? undefined : former.layers ? 'group' : 'img';
      setAttributes(former.element, { tabindex: undefined, role, 'aria-label': former.spoken });
    }
    this.current = target;
    if (!target) return;
    const { stamp } = target;
    const mark = markOf(stamp)!;
    const said = tooltipOf(target)?.text ?? mark.nameOf(stamp) ?? summaryOf(placeOf(target).datum);
    const attributes = {
      tabindex: '0',
      role: mark.isClickable || handleOf(stamp) ? 'button' : 'img',
      'aria-label': said || stamp.element.textContent || mark.localName.slice(6),
    };
    for (const [name, value] of Object.entries(attributes))
      if (stamp.element.getAttribute(name) !== value) stamp.element.setAttribute(name, value);
  }
}
