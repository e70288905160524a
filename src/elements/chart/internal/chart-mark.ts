import type { Fields } from '../../../core/chart/rows.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import { Memo } from '../../../core/reactive/memo.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Inputs, Live, Plain } from '../../base/attributes/declaration.js';
import { duration, easing } from '../../base/attributes/timing.js';
import { computedText, text } from '../../base/attributes/text.js';
import { datum, type Given } from './attributes.js';
import { PAINT, PaintedChartNode, update } from './painted-node.js';
import type { Place } from './chart-scope.js';
import type { Reading } from './reader.js';
import type { Stamp } from './drawing/mark-instance.js';
import type { Survey } from './domain-inference.js';

/** Up to this many marks in a layer, each has its spoken name before anyone walks to it. */
const MAX_NAMED = 200;

type DatumLike = object | number | boolean;

/** Swaps the datum of a place, as `enter-datum` does. */
export type Substitute = (place: Place) => Place;

/**
 * Something drawn for a datum, which can enter, exit, and be reached by pointer and key.
 * @fires click - It was clicked, or Enter was pressed on it. The event has `datum` and `hit`, as have its pointer events.
 */
export abstract class ChartMark extends PaintedChartNode {
  /** What formulas read as `datum`, in place of the collection's: JSON, or a formula after `=`. */
  @datum() datum?: Live<Given | undefined, DatumLike>;
  /** The formula of a text that shows on hover and focus, and that a screen reader says. */
  @computedText() tooltip?: Live<string | undefined, string | number>;
  /** What a screen reader calls it, if it has no `tooltip`. */
  @text() label?: Live<string | undefined>;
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

  readonly #hasClickListener = signal(false);
  #wasNamed = false;

  readonly #traits = new Memo(() => {
    const isSet = (property: string) => this.attributeStore.isSet(property);
    const isNamed = isSet('tooltip') || isSet('label');
    this.#wasNamed ||= isNamed;
    return {
      isNamed: this.#wasNamed ? isNamed : undefined,
      hasDatum: isSet('datum'),
      enters: isSet('enterDuration'),
    };
  });

  /** Whether the page listens for clicks on it. @internal */
  get isClickable(): boolean {
    return this.#hasClickListener.value || this.onclick !== null;
  }

  /** The attributes that make its shape. */
  protected abstract get geometry(): readonly string[];

  protected override get reading(): Reading {
    return { needs: this.geometry, takes: PAINT };
  }

  /** @internal */
  noteClickListener(): void {
    this.#hasClickListener.value = true;
  }

  /** @internal */
  draw(stamp: Stamp): void {
    const { isNamed, hasDatum, enters } = this.#traits.value;
    const { stage } = stamp.layer;

    stamp.ownPlace = hasDatum ? this.#withDatum(stamp.place) : stamp.place;
    const isNew = !stamp.shown && !stamp.passage;

    stamp.target = this.valuesAt(stamp.ownPlace, stamp);
    if (enters && isNew) stage.presence.enter(stamp);
    this.show(stamp, stamp.passage ? stage.presence.valuesOf(stamp) : stamp.target);
    if (isNamed !== undefined) this.#name(stamp, isNamed && stamp.layer.stamps.length <= MAX_NAMED);
  }

  /** What it is drawn from at a place, or `undefined` if something is missing there. @internal */
  valuesAt(place: Place, stamp?: Stamp, substitute?: Substitute): Fields | undefined {
    return this.reader.readAll(substitute?.(place) ?? place, stamp);
  }

  /** @internal */
  show(stamp: Stamp, values: Fields | undefined): void {
    if (values) {
      this.paint(stamp.element, values, stamp.shown, stamp.layer.sharedPaint);
      this.form(stamp, values as Inputs<this>, (stamp.shown ?? {}) as Partial<Inputs<this>>);
      stamp.shown = values;
    }
    stamp.setVisible(values !== undefined);
  }

  /** Its tooltip for a place, if it has one. @internal */
  tooltipAt(place: Place): string | undefined {
    return this.reader.read('tooltip', place) as string | undefined;
  }

  /** What a screen reader calls the whole of one stamp. @internal */
  nameOf({ ownPlace, spots }: Stamp): string | undefined {
    const label = this.reader.read('label', ownPlace) as string | undefined;
    return (spots ? undefined : this.tooltipAt(ownPlace)) ?? label;
  }

  /** @internal */
  override survey(survey: Survey, place: Place): void {
    const own = this.#traits.value.hasDatum ? this.#withDatum(place) : place;
    super.survey(survey, own);
    this.surveyInside?.(survey, own);
  }

  protected surveyInside?(survey: Survey, place: Place): void;

  /** Gives the stamp's element its shape. What equals `former` is there already. */
  protected abstract form(stamp: Stamp, values: Inputs<this>, former: Partial<Inputs<this>>): void;

  /** Gives a path its data. Numbers that are finite can still overflow on the way to it. */
  protected trace(element: Element, d: string | null): void {
    const safe = d && !/NaN|Infinity/.test(d) ? d : '';
    update(element, 'd', safe, element.getAttribute('d'));
  }

  #withDatum(place: Place): Place {
    const given = this.reader.read('datum', place) as Given | undefined;
    return place.with({ datum: given?.value });
  }

  #name(stamp: Stamp, isNamed: boolean): void {
    const { element } = stamp;
    const name = isNamed ? this.nameOf(stamp) : undefined;
    if (!isNamed && stamp.spoken === undefined) return;
    // The mark that has the tab stop is named by the walk.
    if (element.hasAttribute('tabindex')) return;
    update(element, 'aria-label', name, stamp.spoken);
    const role = (text?: string) =>
      text === undefined ? undefined : stamp.layers ? 'group' : 'img';
    update(element, 'role', role(name), role(stamp.spoken));
    stamp.spoken = name;
  }
}

// Assigned, since an override would hide the typed overloads from users.
ChartMark.prototype.addEventListener = function (
  this: ChartMark,
  ...args: Parameters<EventTarget['addEventListener']>
) {
  if (args[0] === 'click') this.noteClickListener();
  EventTarget.prototype.addEventListener.apply(this, args);
};
