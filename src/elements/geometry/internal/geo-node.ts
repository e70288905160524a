import {
  exists,
  type Figure,
  isPoint,
  isTrack,
  type Result,
  toResult,
  TOUCHES,
} from '../../../core/geometry/figures.js';
import type { Anchor, Side } from '../../../core/geometry/labels.js';
import type { View } from '../../../core/geometry/view.js';
import type { Derived } from '../../../core/reactive/derived.js';
import { untracked } from '../../../core/reactive/signals.js';
import { type Inputs, kebabCase } from '../../base/attributes/declaration.js';
import { setStyles, svgElement } from '../../base/dom/elements.js';
import type { GeometryBoard } from '../tags/geometry-board.js';
import { PaintedGeoNode } from './painted-node.js';
import { referencesOf, resolvingIn } from './references.js';
import { figureOf } from './speculation.js';

/** What a label says and where it belongs. */
export interface Caption {
  text: string;
  anchor: Anchor;
  side?: Side;
}

const PARTS: Record<string, string> = {
  ray: 'line',
  segment: 'line',
  vector: 'line',
  graph: 'curve',
};

/** A point that has not moved wakes nothing that is built on it. */
const isSamePoint = (a: Figure, b: Figure) =>
  isPoint(a) &&
  isPoint(b) &&
  a.x === b.x &&
  a.y === b.y &&
  a[TOUCHES] === b[TOUCHES] &&
  !('text' in a);

/** One figure of a board. */
export abstract class GeoNode<Shape extends Figure = Figure> extends PaintedGeoNode {
  /** What it is drawn as. @internal */
  readonly mark: SVGGraphicsElement = this.createMark();
  /** Present while it has a label to draw. @internal */
  labelMark?: SVGTextElement;
  /** The name of its mark for `::part()`, which also decides its layer. @internal */
  partName = '';
  /** The figure that the board now shows, if any. @internal */
  drawnFigure?: Shape;

  /** The view that it was last drawn for. @internal */
  drawnView?: View;

  #figure?: Pick<Derived<Shape>, 'value'>;
  #latest?: Shape;
  #isHidden = false;
  /** A reference was missing last time, so there may be a report to take back. */
  #lacksReference = false;

  /** The figure in plain numbers, or `undefined` while it does not exist. */
  get result(): Result<Shape> | undefined {
    const { figure } = this;
    return figure && toResult(figure);
  }

  /** @internal */
  get figure(): Shape | undefined {
    return figureOf(this) as Shape | undefined;
  }

  /** @internal */
  get actualFigure(): Shape | undefined {
    return this.#figure?.value ?? (this.hostElement && this.#figure?.value);
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.figure;
  }

  /** Works the figure out from the attributes. @internal */
  compute(): Shape | undefined {
    const store = this.attributeStore;
    const figure = resolvingIn(this.formulaScope, () =>
      store.unlessMissing(() => {
        const given = this.#readReferences();
        return given && this.construct(given);
      }),
    );
    return figure && exists(figure) ? figure : undefined;
  }

  /** The figure once its own motion is over. Asking sets nothing moving. @internal */
  computeAtRest(): Shape | undefined {
    const store = this.attributeStore;
    return store.hasMotion ? store.within(undefined, () => this.compute(), {}) : this.compute();
  }

  /** Brings the mark up to date. @internal */
  redraw(board: GeometryBoard, view: View): void {
    const figure = this.#isHidden ? undefined : this.#latest;
    const part = figure && this.partFor(figure);
    if (part && part !== this.partName) {
      const former = (this.partName || part).replace(' ', '-');
      this.mark.setAttribute('part', (this.partName = part));
      // The style sheet goes by a class, which browsers match much faster than an attribute.
      const name = part.replace(' ', '-');
      if (!this.mark.classList.replace(former, name)) this.mark.classList.add(name);
      board.rearrange();
    }
    const isShown = figure !== undefined && this.drawFigure(figure, view);
    if (!isShown || !this.drawnFigure) this.mark.classList.toggle('absent', !isShown);
    this.drawnFigure = isShown ? figure : undefined;
    this.drawnView = view;
  }

  /** For a node that is hit by its box and not by its figure. @internal */
  isUnder?(event: MouseEvent): boolean;

  /** @internal */
  caption(view: View): Caption | undefined {
    const anchor = this.drawnFigure && this.anchorFor(this.drawnFigure, view);
    return anchor && { text: this.labelText(), anchor, side: this.inputs.labelPosition };
  }

  /** The figure, or `undefined` if it has no solution. `references` holds only those attributes. */
  protected abstract construct(references: Inputs<this>): Shape | undefined;

  protected get view(): View {
    return this.hostElement!.currentView;
  }

  protected createMark(): SVGGraphicsElement {
    return svgElement('path');
  }

  /** Gives the mark its geometry. Returns whether any of it is in view. */
  protected drawFigure(figure: Shape, view: View): boolean {
    const outline = this.outlineFor(figure, view);
    this.mark.setAttribute('d', outline);
    return outline !== '';
  }

  protected outlineFor(figure: Figure, view: View): string {
    return isTrack(figure) ? figure.outline(view) : '';
  }

  protected anchorFor(figure: Figure, view: View): Anchor | undefined {
    return isTrack(figure) ? figure.labelAnchor(view) : undefined;
  }

  protected partFor({ kind = 'point' }: { kind?: string }): string {
    return PARTS[kind] ?? kind;
  }

  protected hasLabel(): boolean {
    return Boolean(this.inputs.label);
  }

  protected labelText(): string {
    return this.inputs.label ?? '';
  }

  /** Whether one of these attributes is set. If none is, that is reported. */
  protected requireOneOf(...choices: string[]): boolean {
    const store = this.attributeStore;
    const isSet = choices.some((property) => store.isSet(property));
    const problem = isSet
      ? undefined
      : `An attribute is missing. Set ${choices.map(kebabCase).join(' or ')}.`;
    store.report(`no ${choices[0]}`, problem);
    return isSet;
  }

  protected attached(board: GeometryBoard): void {
    const dressing = this.react(() => {
      this.#dress(board);
      // Drawing from here follows the attributes that the drawing reads. The board follows the rest.
      this.redraw(
        board,
        untracked(() => board.currentView),
      );
    });
    this.#figure = this.derive(() => {
      const [former, figure] = [this.#latest, (this.#latest = this.compute())];
      // A figure of the same kind reads the same attributes, so it takes the cheap way.
      if (former && figure && former.kind === figure.kind) board.redrawSoon(this);
      else if (former || figure) dressing.invalidate();
      return figure;
    }, isSamePoint);
    board.rearrange();
  }

  protected override moved(): void {
    this.hostElement?.rearrange();
  }

  protected override detached(board: GeometryBoard): void {
    this.#figure = this.#latest = undefined;
    board.rearrange();
  }

  /** Reads every reference, so that each bad one is reported and each good one is followed. */
  #readReferences(): Inputs<this> | undefined {
    const given: Record<string, unknown> = {};
    let isComplete = true;
    for (const { property, valueType } of referencesOf(this)) {
      given[property] = (this.inputs as Record<string, unknown>)[property];
      if (given[property] !== undefined && !this.#lacksReference) continue;
      const required = valueType.kind === 'reference';
      const isSet = required ? this.requireOneOf(property) : this.attributeStore.isSet(property);
      if ((required || isSet) && given[property] === undefined) isComplete = false;
    }
    this.#lacksReference = !isComplete;
    return isComplete ? (given as Inputs<this>) : undefined;
  }

  #dress(board: GeometryBoard): void {
    this.#isHidden = this.isHidden;
    this.paint(this.mark);
    const wantsLabel = this.hasLabel() && !this.inputs.hideLabel;
    if (wantsLabel !== Boolean(this.labelMark)) {
      this.labelMark = wantsLabel ? svgElement('text', { part: 'label' }) : undefined;
      board.rearrange();
    }
    if (!this.labelMark) return;
    const { color, stroke, opacity } = this.inputs;
    setStyles(this.labelMark, { fill: color ?? (stroke === 'none' ? undefined : stroke), opacity });
  }
}
