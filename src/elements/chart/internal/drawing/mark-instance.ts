import type { Fields } from '../../../../core/chart/rows.js';
import type { Reaction } from '../../../../core/reactive/reaction.js';
import type { ChartNode } from '../chart-node.js';
import type { Layer } from './mark-layer.js';
import type { Place } from '../chart-scope.js';
import type { Passage } from './presence.js';

/** A point of a curve or an area. People reach it as they reach a mark. */
export interface Spot {
  readonly place: Place;
  readonly x: number;
  readonly y: number;
}

/** What one node has drawn for one datum. */
export class Stamp {
  readonly element: SVGGraphicsElement;
  /** Its place with the node's own `datum`, if it has one. */
  ownPlace: Place;
  /** What its attributes come to now, and what is drawn. They differ while it enters or exits. */
  target?: Fields = undefined;
  shown?: Fields = undefined;
  /** False while a missing value keeps it out of the picture. */
  isVisible = false;
  /** Its datum has gone, and it stays for its exit. */
  isLeaving = false;
  /** The name that its element has for screen readers. */
  spoken?: string = undefined;
  passage?: Passage = undefined;
  /** The stamps inside it. */
  layers?: Layer[] = undefined;
  spots?: readonly (Spot | undefined)[] = undefined;
  /** Whatever else its node keeps from draw to draw. */
  state?: unknown = undefined;
  /** Redraws it alone. A stamp without one is redrawn with whatever holds it. */
  reaction?: Reaction = undefined;

  constructor(
    readonly node: ChartNode,
    readonly key: unknown,
    public place: Place,
    readonly layer: Layer,
  ) {
    this.ownPlace = place;
    this.element = node.createElement(this);
  }

  setVisible(isVisible: boolean): void {
    if (isVisible === this.isVisible) return;
    this.isVisible = isVisible;
    this.layer.arrangeSoon();
  }

  /** This stamp and all that are inside it, in the order of drawing. */
  *withInner(): Generator<Stamp> {
    yield this;
    for (const layer of this.layers ?? [])
      for (const stamp of layer.stamps) yield* stamp.withInner();
  }
}
