import type { Fields } from '../../../../core/formula/scope.js';
import type { Reaction } from '../../../../core/reactive/reaction.js';
import type { ChartNode } from '../chart-node.js';
import type { ChartScope } from '../chart-scope.js';
import type { MarkLayer } from './mark-layer.js';
import type { Transition } from './presence.js';

/** A point of a curve or an area. People reach it as they reach a mark. */
export interface CurvePoint {
  readonly scope: ChartScope;
  readonly x: number;
  readonly y: number;
}

/** What one node has drawn for one datum. */
export class MarkInstance {
  element: SVGGraphicsElement;
  /** Its place with the node's own `datum`, if it has one. */
  ownScope: ChartScope;
  /** What its attributes come to now, and what is drawn. They differ while it enters or exits. */
  target?: Fields = undefined;
  shown?: Fields = undefined;
  /** False while a missing value keeps it out of the picture. */
  isVisible = false;
  /** Its datum has gone, and it stays for its exit. */
  isLeaving = false;
  /** The name that its element has for screen readers. */
  spoken?: string = undefined;
  transition?: Transition = undefined;
  /** The instances inside it. */
  layers?: MarkLayer[] = undefined;
  points?: readonly (CurvePoint | undefined)[] = undefined;
  /** Whatever else its node keeps from draw to draw. */
  state?: unknown = undefined;
  /** Redraws it alone. An instance without one is redrawn with whatever holds it. */
  reaction?: Reaction = undefined;

  constructor(
    readonly node: ChartNode,
    readonly key: unknown,
    public scope: ChartScope,
    readonly layer: MarkLayer,
  ) {
    this.ownScope = scope;
    this.element = node.createElement(this);
  }

  /** Gives it a new and blank element of another kind. */
  replaceElement(tag: keyof SVGElementTagNameMap): void {
    const former = this.element;
    former.replaceWith((this.element = this.node.createElement(this, tag)));
    this.shown = this.spoken = undefined;
  }

  setVisible(isVisible: boolean): void {
    if (isVisible === this.isVisible) return;
    this.isVisible = isVisible;
    this.layer.arrangeSoon();
  }

  /** This instance and all that are inside it, in the order of drawing. */
  *withInner(): Generator<MarkInstance> {
    yield this;
    for (const layer of this.layers ?? [])
      for (const instance of layer.items) yield* instance.withInner();
  }
}
