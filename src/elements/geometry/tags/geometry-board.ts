import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { defineBuiltIn } from '../../../core/formula/built-ins.js';
import type { Fields } from '../../../core/formula/scope.js';
import { MEASURES } from '../../../core/geometry/measures.js';
import { parseSaved, printSaved } from '../../../core/geometry/saved.js';
import type { View } from '../../../core/geometry/view.js';
import { asError } from '../../../core/guard.js';
import { settle } from '../../../core/reactive/settle.js';
import { Revision, signal, untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import {
  createDeclaration,
  type Declaration,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import { spokenLabel } from '../../base/attributes/label.js';
import { number } from '../../base/attributes/number.js';
import { callback } from '../../base/attributes/property.js';
import { withFormControl } from '../../base/controllers/form-control.js';
import type { FormState } from '../../base/controllers/form-controller.js';
import { submitImplicitly, unlessCancelled } from '../../base/controllers/implicit-submission.js';
import type { Labelled } from '../../base/controllers/label-controller.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { tag } from '../../base/element/define.js';
import { Announcer } from '../../base/interaction/announcer.js';
import { offerSettables } from '../../base/tree/settable.js';
import { BoardView } from '../internal/board-view.js';
import type { Build, Builder, Built } from '../internal/builder-types.js';
import { buildNode } from '../internal/builder.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import type { GeoNode } from '../internal/geo-node.js';
import { listenForGestures } from '../internal/gestures.js';
import { drawLabels } from '../internal/labels.js';
import { arrangeLayers } from '../internal/layers.js';
import { Moves } from '../internal/moves.js';
import { boardStyles } from '../internal/styles.js';

for (const [name, measure] of MEASURES) defineBuiltIn(name, measure);

const VALUE = createDeclaration('value', {
  kind: 'json',
  convert: parseSaved,
  keepsFunctions: true,
});

const NOTHING_MOVED = printSaved(new Map());
const VALUE_MISSING = { flags: { valueMissing: true }, message: 'Move a point on the board.' };

const anchorStyles = css`
  .anchor {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
`;

/**
 * A plane for `<geo-*>` figures, some of whose points people can drag.
 * @slot - The figures.
 * @csspart point - Every point.
 * @csspart movable - A point that can be dragged.
 * @csspart line - Lines, segments, rays and vectors.
 * @csspart circle - Circles.
 * @csspart arc - Arcs.
 * @csspart sector - Sectors.
 * @csspart angle - The markers of angles.
 * @csspart polygon - Polygons.
 * @csspart curve - Graphs, curves, conics and loci.
 * @csspart label - Labels.
 * @csspart text - Computed text.
 * @csspart grid - The grid.
 * @csspart axes - The axes.
 * @csspart number - The numbers on the axes.
 * @csspart title - The titles of the axes.
 * @cssprop --shapley-accent - The colour of points that drag, of polygons and of curves.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 * @cssprop --shapley-font-size - The size of labels and text. 15px by default.
 * @cssprop --shapley-math-font - The font of typeset labels. The system's maths font by default.
 * @fires shapley-input - A person is moving a point, which is the target. `detail` is `{name, value: {x, y}}`.
 * @fires shapley-change - A person has moved a point, which is the target. `detail` is `{name, value: {x, y}}`.
 */
@tag('geometry-board')
export class GeometryBoard extends withFormControl(BoardView) {
  static override styles: CSSResultGroup = [BoardView.styles, boardStyles, anchorStyles];
  /** @internal */
  static override properties = { value: VALUE };

  /** The step that dragged points move in. */
  @number({ min: 0 }) snap?: Live<number | undefined>;
  /** Keeps people from moving any point, and its form from submitting it. */
  @boolean() disabled?: Live<boolean>;
  /** Makes it invalid until a point has been moved, that is while `value` holds no point. */
  @boolean() required?: Live<boolean>;
  /** A function that makes figures with the `build` that it is given. A new one replaces them. */
  @callback() builder?: Plain<Builder>;

  /** @internal */
  readonly moves: Moves = new Moves(this);

  /** @internal */
  readonly announcer = new Announcer();

  readonly #font = signal('15px sans-serif');
  readonly #arrangement = new Revision();
  readonly #stale = new Set<FigureInstance>();
  #nodes?: readonly GeoNode[];
  #instances?: readonly FigureInstance[];
  #drawn: { view?: View; instances?: readonly FigureInstance[] } = {};
  #built: { builder?: Builder; elements: Element[] } = { elements: [] };

  constructor() {
    super();
    new MistypedTags(this, 'geo-');
    this.addController(offerSettables(this));
    this.whenMeasuring(() => {
      const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(this.svg);
      if (fontSize) this.#font.value = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    });
  }

  /** What people have moved, as JSON with a `version`. A form submits it, and resets it to the attribute. */
  get value(): string {
    return this.moves.value;
  }

  set value(text: string | null | undefined) {
    const isBlank = text == null || text === '';
    this.attributeStore.write(VALUE, text);
    untracked(() => {
      const saved = this.attributeStore.read(VALUE) as ReturnType<typeof parseSaved> | undefined;
      // A value that is only handed back, as frameworks do, leaves the steps to undo alone.
      if (isBlank || (saved && text !== this.value)) this.moves.load(saved);
      this.submitValue();
    });
  }

  /** Whether there is a move to undo. */
  get canUndo(): boolean {
    return this.moves.canUndo;
  }

  /** Whether there is an undone move to redo. */
  get canRedo(): boolean {
    return this.moves.canRedo;
  }

  /** @internal */
  get nodes(): readonly GeoNode[] {
    settle();
    this.#arrangement.track();
    return (this.#nodes ??= untracked(() => this.childRegistry.inOrder));
  }

  /** @internal */
  get instances(): readonly FigureInstance[] {
    const { nodes } = this;
    return (this.#instances ??= nodes.flatMap(({ instances }) => instances));
  }

  /** @internal */
  get focusTarget(): SVGElement | undefined {
    const point = this.renderRoot?.querySelector<SVGElement>('g [tabindex]:not(.absent)');
    return point ?? this.renderRoot?.querySelector<SVGElement>('svg[tabindex]') ?? undefined;
  }

  /** The browser takes no SVG element for this, so one stands in and passes the focus on. @internal */
  get validationAnchor(): HTMLElement | undefined {
    return this.renderRoot?.querySelector<HTMLElement>('.anchor') ?? undefined;
  }

  /** @internal */
  get snapStep(): number | undefined {
    return this.inputs.snap;
  }

  /** Adds a figure, as in `build('Point', {x: 1, y: 2})`, and returns a handle to it. */
  readonly build = this.#build.bind(this) as Build;

  /** Takes back the latest move. Returns whether there was one. */
  undo(): boolean {
    return this.moves.undo() !== undefined;
  }

  /** Makes the latest undone move again. Returns whether there was one. */
  redo(): boolean {
    return this.moves.redo() !== undefined;
  }

  /** Puts the points back where the page had them, as a form's reset does. */
  reset(): void {
    this.value = null;
    this.value = this.getAttribute('value');
    this.resetView();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.react(() => {
      if (this.nodes.length > 0) untracked(() => this.moves.restorePending());
    });

    untracked(() => this.#runBuilder());
    this.submitValue();
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (declaration.property === 'builder' && this.hasUpdated && this.isConnected)
      untracked(() => this.#runBuilder());
  }

  /** @internal */
  rearrange(): void {
    if (this.#nodes) this.#arrangement.bump();
    this.#nodes = this.#instances = undefined;
  }

  /** @internal */
  redrawSoon(instance: FigureInstance): void {
    this.#stale.add(instance);
    this.drawQueue.redraw();
  }

  /** @internal */
  submitValue(): void {
    this.formController.update();
  }

  /** @internal */
  readFormState(): FormState {
    const { name, required } = this.inputs;
    const isMissing = required && !this.isDisabled && this.value === NOTHING_MOVED;
    return { name, value: name && this.value, error: isMissing ? VALUE_MISSING : undefined };
  }

  /** @internal */
  readLabelled(): Labelled {
    return { element: this.svg, label: spokenLabel(this) };
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  protected override render(): TemplateResult {
    const { panZoom, required } = this.inputs;
    const canBeInvalid = required || this.formController.customMessage !== '';
    return html`
      <div class="frame">
        <div class="surface">
          <svg role="group" tabindex=${panZoom ? 0 : nothing}>
            <g></g>
            <g></g>
            <g></g>
          </svg>
        </div>
        ${canBeInvalid ? html`<div class="anchor" tabindex="-1" @focus=${() => this.focusTarget?.focus()}></div>` : nothing}
        <slot hidden></slot>
        ${this.announcer.element}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    listenForGestures(this, this.surface);
    // A key has no keypress if the page has cancelled its keydown, or it has done something else.
    this.surface.addEventListener('keypress', (event) => {
      const { form } = this;
      if (event.key === 'Enter' && form && !this.isDisabled)
        unlessCancelled(event, () => submitImplicitly(this, form));
    });
    // A listener may read the form in the middle of a drag.
    this.addEventListener('shapley-input', () => this.form && this.submitValue(), true);
    // A label clicks the board itself, whereas a person clicks something inside it.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this && this.labels.length > 0) this.focus();
    });
  }

  protected override draw(): void {
    const view = this.currentView;
    untracked(() => {
      for (const instance of this.#stale) instance.redraw(view);
      if (view === this.#drawn.view) return;
      for (const instance of this.instances) if (instance.drawnView !== view) instance.redraw(view);
    });
    this.#stale.clear();
    const { instances } = this;
    if (instances !== this.#drawn.instances) arrangeLayers(this.renderRoot, instances);
    this.#drawn = { view, instances };
    drawLabels(instances, view, this.#font.value);
  }

  protected override whileExporting<Result>(read: () => Result): Result {
    const undos = this.nodes.map((node) => node.prepareExport?.());
    try {
      return read();
    } finally {
      for (const undo of undos) undo?.();
    }
  }

  #build(kind: string, options?: Fields): Built<unknown> {
    const built = buildNode(kind, options);
    this.append(built.element);
    return built;
  }

  #runBuilder(): void {
    const { builder } = this.inputs;
    if (builder === this.#built.builder) return;
    // A framework hands over a new function with each render, which must not undo what people moved.
    const moved = this.value;
    for (const element of this.#built.elements) element.remove();
    const { elements } = (this.#built = { builder, elements: [] as Element[] });
    const build = (kind: string, options?: Fields) => {
      const built = this.#build(kind, options);
      elements.push(built.element);
      return built;
    };
    try {
      builder?.(build as Build);
      this.attributeStore.report('builder');
    } catch (error) {
      this.attributeStore.report('builder', asError(error));
    }
    if (moved !== this.value) this.moves.load(parseSaved(moved));
  }
}
