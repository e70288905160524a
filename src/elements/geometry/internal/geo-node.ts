import {
  exists,
  type Figure,
  isTrack,
  type Result,
  toResult,
} from '../../../core/geometry/figures.js';
import type { Anchor, Side } from '../../../core/geometry/labels.js';
import type { View } from '../../../core/geometry/view.js';
import type { Size } from '../../../core/picture/display-list.js';
import { type Inputs, kebabCase } from '../../base/attributes/declaration.js';
import { type Label, readLabel } from '../../base/attributes/label.js';
import { setStyles, svgElement } from '../../base/dom/elements.js';
import { createDrawingGroup } from '../../base/math/drawing.js';
import { measureTex, type TexBox } from '../../base/math/tex-drawing.js';
import type { ItemScope } from '../../base/repeat/datum-scope.js';
import type { Board } from './board.js';
import { FigureInstance } from './figure-instance.js';
import { PaintedGeoNode } from './painted-node.js';
import { referencesOf, resolvingIn } from './references.js';

/** What a label says and where it belongs. */
export interface Caption {
  text: string;
  /** What is drawn in place of the text. */
  math?: TexBox;
  anchor: Anchor;
  side?: Side;
  /** It is right on its anchor, even where that is out of view. */
  isPinned?: boolean;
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
    const { text, tex } = this.labelFor(figure, instance.label);
    const room = { width: view.width - 2, height: view.height - 2 };
    const math = tex ? this.measureLabel(tex, instance, room) : undefined;
    const anchor = this.anchorFor(figure, view, instance, math);
    return anchor && { text, math, anchor, side: this.inputs.labelPosition };
  }

  /** Puts what stands for its HTML in the board's SVG. Returns the undo. @internal */
  prepareExport?(): (() => void) | undefined;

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
    const label = (instance.label = readLabel(this));
    const isShown = this.showsLabel(label) && !this.inputs.hideLabel;
    const tag = isShown ? (label?.tex ? 'g' : 'text') : undefined;
    if (tag !== instance.labelMark?.localName) {
      instance.labelMark =
        tag && (tag === 'g' ? createDrawingGroup('label') : svgElement(tag, { part: 'label' }));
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

  protected anchorFor(
    figure: Figure,
    view: View,
    _instance: FigureInstance,
    _math?: Size,
  ): Anchor | undefined {
    return isTrack(figure) ? figure.labelAnchor(view) : undefined;
  }

  protected showsLabel(label: Label | undefined): boolean {
    return label !== undefined;
  }

  /** All that its label says, given what the attributes say. */
  protected labelFor(_figure: Figure, label: Label | undefined): Label {
    return label ?? { text: '' };
  }

  /** Lays TeX out in the size that the page's styles give the label. */
  protected measureLabel(tex: string, { labelMark, board }: FigureInstance, room?: Size): TexBox {
    return measureTex(tex, board, parseFloat(getComputedStyle(labelMark!).fontSize) || 0, room);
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
