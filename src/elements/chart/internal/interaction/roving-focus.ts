import { isRecord } from '../../../../core/chart/rows.js';
import { toText } from '../../../../core/formula/values.js';
import { LABEL_PROPERTIES } from '../../../base/attributes/label.js';
import { setAttributes } from '../../../base/dom/elements.js';
import { ChartMark } from '../chart-mark.js';
import type { ChartNode } from '../chart-node.js';
import type { MarkInstance } from '../drawing/mark-instance.js';
import type { MarkLayer } from '../drawing/mark-layer.js';
import { type ChartTarget, handleOf, isPresent, markOf, scopeOf, tooltipOf } from './targets.js';

/** How many fields of a datum are spoken for a mark that has no name. */
const SPOKEN_FIELDS = 6;

const asksForStop = (mark: ChartMark) =>
  mark.isClickable ||
  ['tooltip', ...LABEL_PROPERTIES].some((name) => mark.attributeStore.isSet(name));

/** The instances that pass, in the order of drawing. Nothing inside one that passes is looked at. */
function* instancesIn(
  layer: MarkLayer,
  passes: (instance: MarkInstance) => boolean,
): Generator<MarkInstance> {
  for (const instance of layer.items) {
    if (instance.isVisible && passes(instance)) yield instance;
    else if (instance.isVisible && instance.layers)
      for (const inner of instance.layers) yield* instancesIn(inner, passes);
    // Instances of one mark pass or fail together, so a long row of them need not be gone through.
    else if (instance.isVisible && instance.key !== instance.node) return;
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
export class RovingFocus {
  current?: ChartTarget;

  constructor(private readonly root: MarkLayer) {}

  /** Keeps the tab stop on a mark that is there, with its name up to date. */
  refresh(): void {
    const { current } = this;
    const isKept =
      current &&
      isPresent(current.instance) &&
      this.#test()(current.instance) &&
      (current.instance.points === undefined ||
        current.instance.points[current.pointIndex!] !== undefined);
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
    let at = all.findIndex(
      ({ instance, pointIndex }) => instance === from.instance && pointIndex === from.pointIndex,
    );
    const seriesOf = ({ instance }: ChartTarget) => (instance.points ? instance : instance.layer);
    if (!step) at = key === 'Home' ? 0 : all.length - 1;
    else if (key.startsWith('Arrow')) at += step;
    else while (all[at] && seriesOf(all[at]) === seriesOf(from)) at += step;
    const to = all[at] ?? from;
    // The mark that is left keeps the focus until the next has taken it.
    to.instance.element.tabIndex = 0;
    to.instance.element.focus();
    this.#moveTo(to);
    return true;
  }

  /** The marks that ask to be reached. If none does, all that are drawn for data. */
  #test(): (instance: MarkInstance) => boolean {
    const asks = (instance: MarkInstance) => {
      const mark = markOf(instance);
      return mark !== undefined && asksForStop(mark);
    };
    const isForData = (instance: MarkInstance) =>
      markOf(instance) !== undefined &&
      !instance.layers &&
      (instance.points !== undefined || instance.ownScope.datum !== undefined);
    const someAsk = (nodes: readonly ChartNode[]): boolean =>
      nodes.some(
        (node) => (node instanceof ChartMark && asksForStop(node)) || someAsk(node.innerNodes),
      );
    return someAsk(this.root.items.map(({ node }) => node)) ? asks : isForData;
  }

  *#targets(): Generator<ChartTarget, undefined> {
    for (const instance of instancesIn(this.root, this.#test())) {
      if (!instance.points) yield { instance };
      else
        for (const [pointIndex, point] of instance.points.entries())
          if (point) yield { instance, pointIndex };
    }
  }

  #moveTo(target: ChartTarget | undefined): void {
    const former = this.current?.instance;
    if (former && former !== target?.instance) {
      former.spoken = markOf(former)!.nameOf(former);
      const role = former.spoken === undefined ? undefined : former.layers ? 'group' : 'img';
      setAttributes(former.element, { tabindex: undefined, role, 'aria-label': former.spoken });
    }
    this.current = target;
    if (!target) return;
    const { instance } = target;
    const mark = markOf(instance)!;
    const said =
      tooltipOf(target)?.text ?? mark.nameOf(instance) ?? summaryOf(scopeOf(target).datum);
    const attributes = {
      tabindex: '0',
      role: mark.isClickable || handleOf(instance) ? 'button' : 'img',
      'aria-label': said || instance.element.textContent || mark.localName.slice(6),
    };
    for (const [name, value] of Object.entries(attributes))
      if (instance.element.getAttribute(name) !== value) instance.element.setAttribute(name, value);
  }
}
