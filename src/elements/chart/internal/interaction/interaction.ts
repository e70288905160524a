import type { Position } from '../../../../core/path/segment.js';
import { isReacting } from '../../../../core/reactive/reaction.js';
import { windowOf } from '../../../base/dom/windows.js';
import { arrowStep, listenForDrags } from '../../../base/interaction/drag.js';
import { clickByKey } from '../../../base/interaction/node-events.js';
import { relayPointerEvents } from '../../../base/interaction/pointer-relay.js';
import { instanceAt } from '../chart-node.js';
import type { Chart } from '../chart.js';
import type { MarkInstance } from '../drawing/mark-instance.js';
import type { MarkLayer } from '../drawing/mark-layer.js';
import { RovingFocus } from './roving-focus.js';
import {
  type ChartTarget,
  handleOf,
  markOf,
  nearestPoint,
  tooltipOf,
  toPicked,
} from './targets.js';
import { reachOf, showTooltip } from './tooltip.js';

/** Within this many px of a point of a curve, its tooltip shows. */
const NEAR = 24;

function* curvesIn(layer: MarkLayer): Generator<MarkInstance> {
  for (const instance of layer.items) {
    if (!instance.isVisible) continue;
    if (instance.points) yield instance;
    else if (instance.layers) for (const inner of instance.layers) yield* curvesIn(inner);
    else if (instance.key !== instance.node) return;
  }
}

/** Pointers, keys and the tooltip of one chart. */
export class Interaction {
  readonly #rovingFocus: RovingFocus;
  /** What the tooltip is for: what was last pointed at or focused. */
  #listensTo?: Window;
  #shown?: ChartTarget;
  #hasFocus = false;

  constructor(
    private readonly chart: Chart,
    private readonly surface: HTMLElement,
    private readonly root: MarkLayer,
  ) {
    this.#rovingFocus = new RovingFocus(root);
    listenForDrags(chart, surface, (position, event) => this.#grab(position, event));
    relayPointerEvents(chart, surface, (event) => {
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
      if ((target as Element).matches(':focus-visible')) this.#show(this.#rovingFocus.current);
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
    const [hadFocus, shown, former] = [this.#hasFocus, this.#shown, this.#rovingFocus.current];
    this.#rovingFocus.refresh();
    const { current } = this.#rovingFocus;
    const { activeElement, body } = this.surface.ownerDocument;
    const isLost = hadFocus && activeElement === body;
    if (isLost) current?.instance.element.focus({ preventScroll: true });
    if (shown) this.#show(shown === former ? current : shown);
  }

  #show(target: ChartTarget | undefined): void {
    this.#listensTo?.removeEventListener('keydown', this.#dismissOnEscape);
    this.#listensTo = target && windowOf(this.surface);
    this.#listensTo?.addEventListener('keydown', this.#dismissOnEscape);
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

  #targetAt(element: Element, position: Position): ChartTarget | undefined {
    const instance = instanceAt(element);
    if (!instance || instance.isLeaving) return undefined;
    return instance.points ? nearestPoint(instance, position) : { instance };
  }

  #point(event: PointerEvent): void {
    if (this.surface.hasPointerCapture(event.pointerId)) return;
    const position = this.chart.localPosition(event);
    // A label that lies over a mark does not hide the mark's tooltip.
    const under = this.chart.shadowRoot!.elementsFromPoint(event.clientX, event.clientY);
    const target =
      under.map((element) => this.#targetAt(element, position)).find((at) => at && tooltipOf(at)) ??
      [...curvesIn(this.root)]
        .filter((instance) => markOf(instance)!.attributeStore.isSet('tooltip'))
        .map((instance) => nearestPoint(instance, position))
        .filter(({ distance }) => distance <= NEAR)
        .sort((a, b) => a.distance - b.distance)[0];
    this.surface.classList.toggle('drags', this.#handleUnder(event) !== undefined);
    this.#show(target);
  }

  #handleUnder({ target }: Event) {
    const instance = instanceAt(target as Element);
    return instance && handleOf(instance);
  }

  #grab(start: Position, event: PointerEvent) {
    const instance = instanceAt(event.target as Element);
    const handle = instance && handleOf(instance);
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
        // New data replaces the node, so the handle is looked up again.
        handleOf(instance)?.move({ x: position.x + x - from.x, y: position.y + y - from.y });
      },
      end: (hasMoved: boolean) => hasMoved && handleOf(instance)?.end(),
    };
  }

  #press(event: KeyboardEvent): boolean {
    const { current } = this.#rovingFocus;
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return false;
    const [step, handle] = [event.shiftKey && arrowStep(event), handleOf(current.instance)];
    if (step && handle) {
      handle.move({ x: handle.position.x + step.x, y: handle.position.y + step.y });
      handle.end();
    } else if (event.key === 'Enter' || event.key === ' ') {
      clickByKey(toPicked(current, this.chart.toUnits(reachOf(current)[0])));
    } else if (this.#rovingFocus.press(event.key)) {
      const next = this.#rovingFocus.current!;
      this.#show(next);
      // The focus stays on a curve as the keys go through its points, so each has to be announced.
      this.chart.announcer.say(
        next.instance === current.instance ? next.instance.element.ariaLabel : '',
      );
    } else return false;
    return true;
  }
}
