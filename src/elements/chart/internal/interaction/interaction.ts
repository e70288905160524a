import type { Position } from '../../../../core/path/segment.js';
import { isReacting } from '../../../../core/reactive/reaction.js';
import { arrowStep, listenForDrags } from '../../../base/input/drag.js';
import { clickByKey, relayPointerEvents } from '../../../base/input/pointer-relay.js';
import { stampAt } from '../chart-node.js';
import type { ChartSvg } from '../../tags/chart-svg.js';
import type { Layer } from '../drawing/mark-layer.js';
import type { Stamp } from '../drawing/mark-instance.js';
import { handleOf, markOf, nearestSpot, type Target, toPicked, tooltipOf } from './targets.js';
import { reachOf, showTooltip } from './tooltip.js';
import { Walk } from './roving-focus.js';

/** Within this many px of a point of a curve, its tooltip shows. */
const NEAR = 24;

function* curvesIn(layer: Layer): Generator<Stamp> {
  for (const stamp of layer.stamps) {
    if (stamp.spots) yield stamp;
    else if (stamp.layers) for (const inner of stamp.layers) yield* curvesIn(inner);
    else if (stamp.key !== stamp.node) return;
  }
}

/** Pointers, keys and the tooltip of one chart. */
export class Interaction {
  readonly #walk: Walk;
  /** What the tooltip is for: what was last pointed at or walked to. */
  #shown?: Target;
  #hasFocus = false;

  constructor(
    private readonly chart: ChartSvg,
    private readonly surface: HTMLElement,
    private readonly root: Layer,
  ) {
    this.#walk = new Walk(root);
    listenForDrags(chart, surface, (position, event) => this.#grab(position, event));
    relayPointerEvents(surface, (event) => {
      const position = chart.localPosition(event);
      const target = this.#targetAt(event.target as Element, position);
      return target && toPicked(target, chart.toUnits(position));
    });
    const on = surface.addEventListener.bind(surface);
    on('pointermove', (event) => this.#point(event));
    on('pointerdown', (event) => this.#point(event));
    // A finger that lifts has left too, and its tooltip stays until the next touch.
    on('pointerleave', ({ pointerType }) => pointerType !== 'touch' && this.#show(undefined));
    on('focusin', ({ target }) => {
      this.#hasFocus = true;
      if ((target as Element).matches(':focus-visible')) this.#show(this.#walk.current);
    });
    on('focusout', () => {
      // A draw that moves or removes the mark takes the focus too, and gives it back at its end.
      if (isReacting()) return;
      this.#hasFocus = false;
      this.#show(undefined);
    });
    on('keydown', (event) => this.#press(event) && event.preventDefault());
  }

  /** Follows a draw, in which the mark that had the focus may have been moved or removed. */
  refresh(): void {
    const [hadFocus, shown, former] = [this.#hasFocus, this.#shown, this.#walk.current];
    this.#walk.refresh();
    const { current } = this.#walk;
    const isLost = hadFocus && document.activeElement === document.body;
    if (isLost) current?.stamp.element.focus({ preventScroll: true });
    if (shown) this.#show(shown === former ? current : shown);
  }

  #show(target: Target | undefined): void {
    if (target) addEventListener('keydown', this.#dismissOnEscape);
    else removeEventListener('keydown', this.#dismissOnEscape);
    this.#shown = target;
    showTooltip(this.surface, this.chart.surfaceSize, target);
  }

  /** Hides the tooltip, and lets go of the page. */
  stop(): void {
    this.#hasFocus = false;
    this.#show(undefined);
  }

  readonly #dismissOnEscape = ({ key }: KeyboardEvent) => {
    if (key === 'Escape') this.#show(undefined);
  };

  #targetAt(element: Element, position: Position): Target | undefined {
    const stamp = stampAt(element);
    if (!stamp || stamp.isLeaving) return undefined;
    return stamp.spots ? nearestSpot(stamp, position) : { stamp };
  }

  #point(event: PointerEvent): void {
    if (this.surface.hasPointerCapture(event.pointerId)) return;
    const position = this.chart.localPosition(event);
    // A label that lies over a mark does not hide the mark's tooltip.
    const under = this.chart.shadowRoot!.elementsFromPoint(event.clientX, event.clientY);
    const target =
      under.map((element) => this.#targetAt(element, position)).find((at) => at && tooltipOf(at)) ??
      [...curvesIn(this.root)]
        .filter((stamp) => markOf(stamp)!.attributeStore.isSet('tooltip'))
        .map((stamp) => nearestSpot(stamp, position))
        .filter(({ distance }) => distance <= NEAR)
        .sort((a, b) => a.distance - b.distance)[0];
    this.surface.classList.toggle('drags', this.#handleUnder(event) !== undefined);
    this.#show(target);
  }

  #handleUnder({ target }: Event) {
    const stamp = stampAt(target as Element);
    return stamp && handleOf(stamp);
  }

  #grab(start: Position, event: PointerEvent) {
    const stamp = stampAt(event.target as Element);
    const handle = stamp && handleOf(stamp);
    if (!handle) return undefined;
    const inverse = DOMMatrix.fromMatrix(handle.element.getCTM() ?? undefined).inverse();
    const { width, height } = this.chart.surfaceSize;
    const within = (value: number, most: number) => Math.max(0, Math.min(value, most));
    const inside = ({ x, y }: Position) =>
      inverse.transformPoint({ x: within(x, width), y: within(y, height) });
    const [from, { position }] = [inside(start), handle];
    return {
      move(to: Position) {
        const { x, y } = inside(to);
        // New data replaces the node, so the hold is taken anew.
        handleOf(stamp)?.move({ x: position.x + x - from.x, y: position.y + y - from.y });
      },
      end: (hasMoved: boolean) => hasMoved && handleOf(stamp)?.end(),
    };
  }

  #press(event: KeyboardEvent): boolean {
    const { current } = this.#walk;
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return false;
    const [step, handle] = [event.shiftKey && arrowStep(event), handleOf(current.stamp)];
    if (step && handle) {
      handle.move({ x: handle.position.x + step.x, y: handle.position.y + step.y });
      handle.end();
    } else if (event.key === 'Enter' || event.key === ' ') {
      clickByKey(toPicked(current, this.chart.toUnits(reachOf(current)[0])));
    } else if (this.#walk.press(event.key)) {
      const next = this.#walk.current!;
      this.#show(next);
      // The focus stays on a curve as its points are walked, so each has to be announced.
      const said = next.stamp === current.stamp ? next.stamp.element.ariaLabel : '';
      this.surface.querySelector('[aria-live]')!.textContent = said;
    } else return false;
    return true;
  }
}
