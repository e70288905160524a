import { type Figure, isPoint, TOUCHES } from '../../../core/geometry/figures.js';
import type { View } from '../../../core/geometry/view.js';
import { Derived } from '../../../core/reactive/derived.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';
import type { Label } from '../../base/attributes/label.js';
import type { StoreOwner } from '../../base/attributes/store.js';
import type { ItemScope } from '../../base/repeat/datum-scope.js';
import type { Board } from './board.js';
import type { Caption } from './geo-node.js';
import type { Lengths } from './lengths.js';
import { type Computable, figureOf } from './speculation.js';
import { FigureSteps } from './step-budget.js';

/** What an instance asks of the element that defines it. */
export interface FigureDefinition extends StoreOwner {
  readonly name?: unknown;
  readonly isHidden: boolean;
  instances: readonly FigureInstance[];
  readonly result: unknown;
  compute(instance: FigureInstance): Figure | undefined;
  applyStyle(instance: FigureInstance): void;
  createMark(): SVGGraphicsElement;
  partFor(figure: Figure, instance: FigureInstance): string;
  drawFigure(figure: Figure, view: View, instance: FigureInstance): boolean;
  caption(figure: Figure, view: View, instance: FigureInstance): Caption | undefined;
  isUnder?(event: MouseEvent, instance: FigureInstance): boolean;
}

/** A point that has not moved wakes nothing that is built on it. */
const isSamePoint = (a: Figure, b: Figure) =>
  isPoint(a) &&
  isPoint(b) &&
  a.x === b.x &&
  a.y === b.y &&
  a[TOUCHES] === b[TOUCHES] &&
  !('text' in a);

/**
 * One figure on a board. Its node is the definition, and holds nothing of what is computed or
 * drawn, so one node can have an instance for each item of a repeat.
 */
export class FigureInstance implements Computable {
  /** What it is drawn as. */
  readonly mark: SVGGraphicsElement;
  /** Present while it has a label to draw. */
  labelMark?: SVGGraphicsElement = undefined;
  /** What its attributes came to when it was last painted. */
  label?: Label = undefined;
  /** The name of its mark for `::part()`, which also decides its layer. */
  partName = '';
  /** The figure that the board now shows, if any. */
  drawnFigure?: Figure = undefined;
  /** The view that it was last drawn for. */
  drawnView?: View = undefined;
  /** Writes the coordinates of a mark that is a line or a circle. */
  lengths?: Lengths = undefined;
  /** A reference was missing last time, so there may be a report to take back. */
  lacksReference = false;
  isDisposed = false;
  readonly #figure: Derived<Figure>;
  readonly #styling: Reaction;
  readonly #steps: FigureSteps;
  #latest?: Figure;
  #isHidden = false;

  constructor(
    readonly node: FigureDefinition,
    readonly board: Board,
    /** The item of a repeat whose names its formulas read. */
    readonly item?: ItemScope,
  ) {
    this.mark = node.createMark();
    this.#steps = new FigureSteps(node, board);
    this.#styling = board.drawQueue.react(() => {
      this.#isHidden = this.#within(() => node.isHidden);
      this.#within(() => node.applyStyle(this));
      // Drawing from here follows the attributes that the drawing reads. The board follows the rest.
      this.redraw(untracked(() => board.currentView));
    });
    this.#figure = new Derived(
      () => String(node.name ?? node.localName),
      () => this.#recompute(),
      isSamePoint,
    );
    node.instances = node.instances.concat(this);
    board.rearrange();
  }

  /** As it would be under the running speculation, else as it is. */
  get figure(): Figure | undefined {
    return figureOf(this);
  }

  get actualFigure(): Figure | undefined {
    return this.#figure.value;
  }

  /** The figure once its own motion is over. Asking sets nothing moving. */
  computeAtRest(): Figure | undefined {
    return this.node.attributeStore.within(this.item, () => this.node.compute(this), {});
  }

  /** Brings the mark up to date. */
  redraw(view: View): void {
    if (this.item) this.#within(() => this.#redraw(view));
    else this.#redraw(view);
  }

  caption(view: View): Caption | undefined {
    return this.drawnFigure && this.#within(() => this.node.caption(this.drawnFigure!, view, this));
  }

  dispose(): void {
    this.isDisposed = true;
    this.#latest = undefined;
    this.#styling.dispose();
    this.#figure.dispose();
    this.#steps.release();
    this.node.instances = this.node.instances.filter((other) => other !== this);
    this.board.rearrange();
  }

  #within<Value>(work: () => Value): Value {
    return this.item ? this.node.attributeStore.within(this.item, work) : work();
  }

  #recompute(): Figure | undefined {
    const former = this.#latest;
    const compute = () => this.#within(() => this.node.compute(this));
    const figure = (this.#latest = this.#steps.count(compute));
    // A figure of the same kind reads the same attributes, so it takes the cheap way.
    if (former && figure && former.kind === figure.kind) this.board.redrawSoon(this);
    else if (former || figure) this.#styling.invalidate();
    return figure;
  }

  #redraw(view: View): void {
    const { node, mark } = this;
    const figure = this.#isHidden ? undefined : this.#latest;
    const part = figure && node.partFor(figure, this);
    if (part && part !== this.partName) {
      const former = (this.partName || part).replace(' ', '-');
      mark.setAttribute('part', (this.partName = part));
      // The style sheet goes by a class, which browsers match much faster than an attribute.
      const name = part.replace(' ', '-');
      if (!mark.classList.replace(former, name)) mark.classList.add(name);
      this.board.rearrange();
    }
    const isShown = figure !== undefined && node.drawFigure(figure, view, this);
    if (!isShown || !this.drawnFigure) mark.classList.toggle('absent', !isShown);
    this.drawnFigure = isShown ? figure : undefined;
    this.drawnView = view;
  }
}
