import type { Fields } from '../../../core/formula/scope.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import { Memo } from '../../../core/reactive/memo.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Inputs, Live, Plain } from '../../base/attributes/declaration.js';
import {
  isLabelSet,
  labelAttributes,
  type LabelAttributes,
  loadTypesetter,
} from '../../base/attributes/label.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import { computedText } from '../../base/attributes/text.js';
import { duration, easing } from '../../base/attributes/timing.js';
import { ClickListeners, mirrorClickListeners } from '../../base/interaction/click-listeners.js';
import type { ReadPlan } from '../../base/repeat/item-reader.js';
import { datum, type Given } from './attributes.js';
import type { ChartScope } from './chart-scope.js';
import type { DomainInference } from './domain-inference.js';
import type { MarkInstance } from './drawing/mark-instance.js';
import { isOutOfSight, rawPositionsOf } from './unscaled-data.js';
import { PaintedChartNode, update } from './painted-node.js';

/** Up to this many marks in a layer, each has its spoken name before it gets the focus. */
const MAX_NAMED = 200;

type DatumLike = object | number | boolean;

/** Swaps the datum of a scope, as `enter-datum` does. */
export type Substitute = (scope: ChartScope) => ChartScope;

/**
 * Something drawn for a datum, which can enter, exit, and be reached by pointer and key.
 * @fires click - It was clicked, or Enter was pressed on it. The event has `datum` and `hit`, as have its pointer events.
 */
@labelAttributes
export abstract class ChartMark extends PaintedChartNode {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'onclick'];
  }

  /** What formulas read as `datum`, in place of the collection's: JSON, or a formula after `=`. */
  @datum() datum?: Live<Given | undefined, DatumLike>;
  /** The formula of a text that shows on hover and focus, and that a screen reader says. */
  @computedText() tooltip?: Live<string | undefined, string | number>;
  /** What a screen reader calls it, if it has no `tooltip`. */
  declare label?: Live<string | undefined>;
  /** The datum that it grows from when it is new. Fields that are not given stay. Without one, it fades in. */
  @datum() enterDatum?: Live<Given | undefined, DatumLike>;
  /** How long it takes to enter, in ms or with a unit. */
  @duration() enterDuration?: Live<number | undefined>;
  /** The easing of the enter: a d3 name, or as a property a function. */
  @easing({ default: 'cubic-in-out' }) enterEase?: Plain<string | Ease>;
  /** The datum that it shrinks to when its own has gone. Without one, it fades out. */
  @datum() exitDatum?: Live<Given | undefined, DatumLike>;
  /** How long it takes to exit, in ms or with a unit. */
  @duration() exitDuration?: Live<number | undefined>;
  /** The easing of the exit: a d3 name, or as a property a function. */
  @easing({ default: 'cubic-in-out' }) exitEase?: Plain<string | Ease>;

  /** @internal */
  readonly clickListeners = new ClickListeners(this);
  #wasNamed = false;
  #isOutOfSight = false;
  readonly #wasDrawn = signal(false);

  readonly #traits = new Memo(() => {
    const isSet = (property: string) => this.attributeStore.isSet(property);
    const isNamed = isSet('tooltip') || isLabelSet(this.attributeStore);
    // Among many marks, none is named until it has the focus, which is too late to start loading.
    if (isSet('labelTex')) loadTypesetter(this);
    this.#wasNamed ||= isNamed;
    return {
      isNamed: this.#wasNamed ? isNamed : undefined,
      hasDatum: isSet('datum'),
      mayHide: isSet('visible'),
      enters: isSet('enterDuration'),
    };
  });

  /** Whether the page listens for clicks on it. @internal */
  get isClickable(): boolean {
    return this.clickListeners.hasAny;
  }

  /** The attributes that make its shape. */
  protected abstract readonly geometry: readonly string[];

  protected override get readPlan(): ReadPlan<ChartScope> {
    return { required: this.geometry, optional: PAINT_PROPERTIES };
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'onclick') this.clickListeners.bump();
    else super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  override createElement(instance: MarkInstance, tag = this.svgTag): SVGGraphicsElement {
    this.#wasDrawn.value = true;
    return super.createElement(instance, tag);
  }

  /** `draw` reads `visible`, since that needs the mark's own datum. @internal */
  override updateInstance(instance: MarkInstance): void {
    this.draw(instance);
  }

  /** @internal */
  draw(instance: MarkInstance): void {
    const { isNamed, hasDatum, mayHide, enters } = this.#traits.value;
    const { renderer } = instance.layer;
    if (this.#isOutOfSight) this.afterDraw(this.#checkSight);

    instance.ownScope = hasDatum ? this.#withDatum(instance.scope) : instance.scope;
    const isNew = !instance.shown && !instance.transition;

    const isVisible = !mayHide || this.isVisibleIn(instance.ownScope);
    instance.target = isVisible ? this.valuesAt(instance.ownScope, instance) : undefined;
    if (!isVisible) return this.#hide(instance);
    if (enters && isNew) renderer.presence.enter(instance);
    this.show(
      instance,
      instance.transition ? renderer.presence.valuesOf(instance) : instance.target,
    );
    if (isNamed !== undefined)
      this.#name(instance, isNamed && instance.layer.items.length <= MAX_NAMED);
  }

  /** What it is drawn from in a scope, or `undefined` if something is missing there. @internal */
  valuesAt(
    scope: ChartScope,
    instance?: MarkInstance,
    substitute?: Substitute,
  ): Fields | undefined {
    return this.reader.readAll(substitute?.(scope) ?? scope, instance);
  }

  /** @internal */
  show(instance: MarkInstance, values: Fields | undefined): void {
    if (values) {
      this.paint(instance.element, values, instance.shown, instance.layer.sharedPaint);
      this.applyShape(
        instance,
        values as Inputs<this>,
        (instance.shown ?? {}) as Partial<Inputs<this>>,
      );
      instance.shown = values;
    }
    instance.setVisible(values !== undefined);
  }

  /** Its tooltip in a scope, if it has one. @internal */
  tooltipAt(scope: ChartScope): string | undefined {
    return this.reader.read('tooltip', scope) as string | undefined;
  }

  /** What a screen reader calls the whole of one instance. @internal */
  nameOf({ ownScope, points }: MarkInstance): string | undefined {
    const label = this.labelIn(ownScope)?.text;
    return (points ? undefined : this.tooltipAt(ownScope)) ?? label;
  }

  /** @internal */
  override infer(inference: DomainInference, scope: ChartScope): void {
    const own = this.ownScopeIn(scope);
    super.infer(inference, own);
    this.inferInside?.(inference, own);
  }

  /** The scope with its own `datum`, if it has one. */
  protected ownScopeIn(scope: ChartScope): ChartScope {
    return this.#traits.value.hasDatum ? this.#withDatum(scope) : scope;
  }

  /** What to write, if it lacks the attributes without which it draws nothing. */
  protected missingAttributes?(): string | undefined;

  protected isAnySet(...properties: string[]): boolean {
    return properties.some((property) => this.attributeStore.isSet(property));
  }

  protected override attached(): void {
    super.attached();
    this.react(() => {
      if (this.#wasDrawn.value && (rawPositionsOf(this).length > 0 || this.#isOutOfSight))
        this.afterDraw(this.#checkSight);
    });
    if (!this.missingAttributes) return;
    this.react(() => {
      // A script often sets the attributes together with the data.
      const fix = this.#wasDrawn.value && !this.isHidden ? this.missingAttributes!() : undefined;
      this.attributeStore.warn('missing', fix && `It draws nothing. ${fix}`);
    });
  }

  protected inferInside?(inference: DomainInference, scope: ChartScope): void;

  /** Gives the instance's element its shape. What equals `former` is there already. */
  protected abstract applyShape(
    instance: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void;

  /** Gives a path its data. Numbers that are finite can still overflow on the way to it. */
  protected trace(element: Element, d: string | null): void {
    const safe = d && !/NaN|Infinity/.test(d) ? d : '';
    update(element, 'd', safe, element.getAttribute('d'));
  }

  readonly #checkSight = () => {
    const fixes = rawPositionsOf(this);
    this.#isOutOfSight = fixes.length > 0 && isOutOfSight(this);
    const advice = `It lies outside the chart, since positions are in px. Add a <chart-scale> for each axis, and write ${fixes.join(' ')}.`;
    this.attributeStore.warn('sight', this.#isOutOfSight ? advice : undefined);
  };

  #hide(instance: MarkInstance): void {
    instance.layer.renderer.presence.cancel(instance);
    instance.setVisible(false);
  }

  #withDatum(scope: ChartScope): ChartScope {
    const given = this.reader.read('datum', scope) as Given | undefined;
    return scope.with({ datum: given?.value });
  }

  #name(instance: MarkInstance, isNamed: boolean): void {
    const { element } = instance;
    const name = isNamed ? this.nameOf(instance) : undefined;
    if (!isNamed && instance.spoken === undefined) return;
    // The mark that has the tab stop is named by `RovingFocus`.
    if (element.hasAttribute('tabindex')) return;
    update(element, 'aria-label', name, instance.spoken);
    const role = (text?: string) =>
      text === undefined ? undefined : instance.layers ? 'group' : 'img';
    update(element, 'role', role(name), role(instance.spoken));
    instance.spoken = name;
  }
}

export interface ChartMark extends LabelAttributes {}

mirrorClickListeners(ChartMark.prototype);
