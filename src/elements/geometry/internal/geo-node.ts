import {
  exists,
  type Figure,
  isTrack,
  type Result,
  toResult,
} from '../../../core/geometry/figures.js';
import type { Anchor, Side } from '../../../core/geometry/labels.js';
import type { View } from '../../../core/geometry/view.js';
import { type Inputs, kebabCase } from '../../base/attributes/declaration.js';
import { setStyles, svgElement } from '../../base/dom/elements.js';
import type { ItemScope } from '../../base/repeat/datum-scope.js';
import type { Board } from './board.js';
import { FigureInstance } from './figure-instance.js';
import { PaintedGeoNode } from './painted-node.js';
import { referencesOf, resolvingIn } from './references.js';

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

const NO_INSTANCES: readonly FigureInstance[] = [];

/** The definition of a figure: how it is constructed from its attributes, and how it is drawn. */
export abstract class GeoNode<Shape extends Figure = Figure> extends PaintedGeoNode {
  /** Its own instance, and any that a repeat has made. @internal */
  instances = NO_INSTANCES;
  /** Its own instance, while it is on a board. @internal */
  instance?: FigureInstance = undefined;

  /** The figure in plain numbers, or `undefined` while it does not exist. */
  get result(): Result<Shape> | undefined {
    const { figure } = this;
    return figure && toResult(figure);
  }

  /** @internal */
  get figure(): Shape | undefined {
    // Asking for the host places a node that has just been added, and follows its coming and going.
    return (this.instance?.figure ?? (this.hostElement && this.instance?.figure)) as
      Shape | undefined;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.figure;
  }

  /** Works the figure out from the attributes. @internal */
  compute(instance: FigureInstance): Shape | undefined {
    const store = this.attributeStore;
    const figure = resolvingIn(store.scope, () =>
      store.unlessMissing(() => {
        const given = this.#readReferences(instance);
        return given && this.construct(given, instance);
      }),
    );
    return figure && exists(figure) ? figure : undefined;
  }

  /** For a node that is hit by its box and not by its figure. @internal */
  isUnder?(event: MouseEvent, instance: FigureInstance): boolean;

  /** @internal */
  caption(figure: Figure, view: View, instance: FigureInstance): Caption | undefined {
    const anchor = this.anchorFor(figure, view, instance);
    return anchor && { text: this.labelText(figure), anchor, side: this.inputs.labelPosition };
  }

  /** @internal */
  createInstance(board: Board, item?: ItemScope): FigureInstance {
    return new FigureInstance(this, board, item);
  }

  /** @internal */
  createMark(): SVGGraphicsElement {
    return svgElement('path');
  }

  /** Gives the mark its geometry. Returns whether any of it is in view. @internal */
  drawFigure(figure: Figure, view: View, instance: FigureInstance): boolean {
    const outline = this.outlineFor(figure, view, instance);
    instance.mark.setAttribute('d', outline);
    return outline !== '';
  }

  /** @internal */
  partFor({ kind = 'point' }: { kind?: string }, _instance: FigureInstance): string {
    return PARTS[kind] ?? kind;
  }

  /** Paints the mark, and gives it a label or takes that away. @internal */
  applyStyle(instance: FigureInstance): void {
    this.paint(instance.mark);
    const wantsLabel = this.hasLabel() && !this.inputs.hideLabel;
    if (wantsLabel !== Boolean(instance.labelMark)) {
      instance.labelMark = wantsLabel ? svgElement('text', { part: 'label' }) : undefined;
      instance.board.rearrange();
    }
    if (!instance.labelMark) return;
    const { color, stroke, opacity } = this.inputs;
    setStyles(instance.labelMark, {
      fill: color ?? (stroke === 'none' ? undefined : stroke),
      opacity,
    });
  }

  /** The figure, or `undefined` if it has no solution. `references` holds only those attributes. */
  protected abstract construct(
    references: Inputs<this>,
    instance: FigureInstance,
  ): Shape | undefined;

  protected get view(): View {
    return this.hostElement!.currentView;
  }

  protected outlineFor(figure: Figure, view: View, _instance: FigureInstance): string {
    return isTrack(figure) ? figure.outline(view) : '';
  }

  protected anchorFor(figure: Figure, view: View, _instance: FigureInstance): Anchor | undefined {
    return isTrack(figure) ? figure.labelAnchor(view) : undefined;
  }

  protected hasLabel(): boolean {
    return Boolean(this.inputs.label);
  }

  protected labelText(_figure: Figure): string {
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

  protected attached(board: Board): void {
    this.instance = this.createInstance(board);
  }

  protected override moved(): void {
    this.hostElement?.rearrange();
  }

  protected override detached(): void {
    for (const instance of this.instances) instance.dispose();
    this.instance = undefined;
  }

  /** Reads every reference, so that each bad one is reported and each good one is followed. */
  #readReferences(instance: FigureInstance): Inputs<this> | undefined {
    const given: Record<string, unknown> = {};
    let isComplete = true;
    for (const { property, valueType } of referencesOf(this)) {
      given[property] = (this.inputs as Record<string, unknown>)[property];
      if (given[property] !== undefined && !instance.lacksReference) continue;
      const required = valueType.kind === 'reference';
      const isSet = required ? this.requireOneOf(property) : this.attributeStore.isSet(property);
      if ((required || isSet) && given[property] === undefined) isComplete = false;
    }
    instance.lacksReference = !isComplete;
    return isComplete ? (given as Inputs<this>) : undefined;
  }
}
