import type { Form } from '../../../core/canvas/form.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import type { Derived } from '../../../core/reactive/derived.js';
import { untracked } from '../../../core/reactive/signals.js';
import {
  type Declaration,
  declarationsOf,
  type Inputs,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import { degrees, number } from '../../base/attributes/number.js';
import { property } from '../../base/attributes/property.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { flag, text } from '../../base/attributes/text.js';
import type { Problem } from '../../base/events/error-log.js';
import type { ArtCanvas } from '../tags/art-canvas.js';
import type { Controller } from './controller.js';
import type { Stage } from './sprite-tree.js';
import { BEARING, EVERYTHING, FORM, LOOK, PLACE, ROLE, type Stamp } from './node-sprite.js';
import { LOOK_PROPERTIES, lookOf, type LookProperty, StyledArtNode } from './styled-node.js';

const NO_LOOK: readonly LookProperty[] = [];

const entries = (names: string[], aspect: number) => names.map((name) => [name, aspect] as const);

/** What each property bears on. Any other bears on the form. */
const ASPECTS = new Map([
  ...entries(['x', 'y'], PLACE),
  ...entries(['rotate', 'scale', 'opacity', 'hidden', 'clip'], BEARING),
  ...entries(LOOK_PROPERTIES, LOOK),
  ...entries(['label', 'drag', 'select', 'selected'], ROLE),
  ...entries(['controller', 'spring', 'updateDuration'], EVERYTHING),
]);

/**
 * Something in an `<art-canvas>`. It gets `click` and `pointer*` events, with `event.hit`.
 *
 * @fires shapley-input - A person is moving, scaling or turning it. `detail` is `{name, value}`.
 * @fires shapley-change - A person has moved, scaled or turned it. `detail` is `{name, value}`.
 */
export abstract class ArtNode extends StyledArtNode {
  /** How far right its centre is, in px from the origin of its group. */
  @number({ default: 0 }) x?: Live<number>;
  /** How far down its centre is, in px from the origin of its group. */
  @number({ default: 0 }) y?: Live<number>;
  /** Degrees, clockwise about x and y. */
  @degrees({ default: 0 }) rotate?: Live<number>;
  /** One factor, or one across and one down, along its own turned sides. */
  @vector({ length: 2, broadcast: true, default: 1 }) scale?: Live<Vector, VectorLike | number>;
  /** How solid it is, from 0 to 1. */
  @number({ min: 0, max: 1, default: 1 }) opacity?: Live<number>;
  /** What a screen reader calls it. It also lets the keyboard reach it and click it. */
  @text() label?: Live<string | undefined>;
  /** Lets people move it. */
  @flag() drag?: Live<boolean>;
  /** Lets people select it, which shows handles to scale and turn it. */
  @flag() select?: Live<boolean>;
  /** Whether it is selected. It needs `select`. */
  @flag() selected?: Live<boolean>;
  /** What `createController()` made, to animate this node from a script. */
  @property('what createController() returns', (value) => 'steer' in Object(value))
  controller?: Plain<Controller>;

  /** @internal */
  stamps: Stamp[] = [];
  /** Its one stamp outside any repeat. @internal */
  ownStamp?: Stamp;
  /** The stage whose latest arrangement has it. @internal */
  arrangedBy?: Stage;
  /** Whether `report` has ever had a problem. @internal */
  hasFaults = false;

  // Most nodes hold plain values, and are read with no reaction to follow them.
  #live = 0;
  #stale = 0;
  /** The aspects that have ever been written. In the others, a new stamp is right as it is. */
  #written = PLACE | FORM;
  #lookProperties = NO_LOOK;
  #reactions?: Reaction[];
  #host?: ArtCanvas;
  #named?: object;

  /** @internal */
  get isGroup(): boolean {
    return false;
  }

  /** @internal */
  get innerNodes(): readonly ArtNode[] {
    return this.nodeList.inOrder as ArtNode[];
  }

  /** The attributes' values now, before a controller has its say. @internal */
  get ownValues(): Inputs<this> {
    return this.inputs;
  }

  /** The upright box around it on the canvas, without strokes, or `undefined` if it is not drawn. */
  get bounds(): DOMRect | undefined {
    return this.hostElement?.boundsOf(this);
  }

  /** Each of its numbers, worked out when a formula first asks for it. @internal */
  override get formulaValue(): object {
    if (this.#named) return this.#named;
    const named = (this.#named = {});
    for (const { property: name, valueType } of declarationsOf(this)) {
      if (valueType.kind !== 'number' && valueType.kind !== 'vector') continue;
      let derived: Derived<unknown> | undefined;
      const read = (): unknown => this.#steered()[name as 'x'];
      const get = () => (derived ??= untracked(() => this.derive(read))).value;
      Object.defineProperty(named, name, { enumerable: true, get });
    }
    return named;
  }

  /** A repeat's data. It gives `former` back if nothing has changed. @internal */
  items?(former?: readonly unknown[]): readonly unknown[];

  /** Gives the focus to a node that has a `label`, `drag` or `select`. */
  override focus(options?: FocusOptions): void {
    this.hostElement?.focusNode(this, options);
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    const aspects = ASPECTS.get(declaration.property) ?? FORM;
    const isPlain = typeof this.attributeStore.written(declaration) === 'number';
    if (declaration.property === 'controller') {
      this.report('controller');
      this.#lookProperties = LOOK_PROPERTIES;
    }
    if (aspects === EVERYTHING) this.#live = aspects;
    else if (!isPlain && untracked(() => this.attributeStore.isLive(declaration.property)))
      this.#live |= aspects;
    const name = declaration.property as LookProperty;
    if (aspects === LOOK && !this.#lookProperties.includes(name))
      this.#lookProperties = this.#lookProperties.concat(name);
    this.#written |= aspects;
    this.touch(aspects);
  }

  /** Has those aspects of its stamps worked out before the next draw. @internal */
  touch(aspects: number): void {
    if (!this.#stale) this.#host?.stage.refreshSoon(this);
    this.#stale |= aspects;
  }

  /** @internal */
  refresh(): void {
    if (!this.#host) return;
    const stale = this.#stale;
    const live = this.#live | this.liveAspects;
    this.#stale = 0;
    for (let aspect = PLACE; aspect <= stale; aspect *= 2) {
      if (stale & aspect & live) this.#reactionFor(aspect).run();
      else if (stale & aspect & this.#written) this.#restamp(aspect, false);
    }
  }

  /** Runs `work` with formulas reading the stamp's own datum. @internal */
  readFor<Result>(stamp: Stamp, work: () => Result): Result {
    return stamp.copy ? this.attributeStore.within(stamp.copy.scope, work, stamp) : work();
  }

  /** @internal */
  report(subject: string, problem?: Problem): void {
    this.hasFaults ||= problem !== undefined;
    this.attributeStore.report(subject, problem);
  }

  /** The canvas, while it is in one. */
  protected get canvas(): ArtCanvas {
    return this.#host!;
  }

  /** The aspects that read something besides attributes, such as fonts. */
  protected get liveAspects(): number {
    return 0;
  }

  /** What it draws. */
  protected createForm?(inputs: Inputs<this>): Form | undefined;

  /** The words that it shows, for a screen reader. */
  protected spokenText?(inputs: Inputs<this>): string;

  protected attached(host: ArtCanvas): void {
    this.#host = host;
    this.#stale = 0;
    this.touch(EVERYTHING);
    host.stage.rearrange();
  }

  protected override moved(): void {
    this.#host!.stage.rearrange();
  }

  protected override detached(host: ArtCanvas): void {
    this.#reactions?.forEach((reaction) => reaction.dispose());
    this.#host = this.#reactions = this.#named = this.arrangedBy = this.ownStamp = undefined;
    this.stamps = [];
    host.stage.rearrange();
  }

  #reactionFor(aspect: number): Reaction {
    return ((this.#reactions ??= [])[aspect] ??= new Reaction(
      () => this.#restamp(aspect, true),
      () => this.touch(aspect),
    ));
  }

  #steered(stamp?: Stamp, aspect?: number): Inputs<this> {
    const { controller } = this.inputs;
    if (!controller) return this.inputs;
    const index = stamp?.copy?.scope.values.index;
    if (aspect === PLACE) controller.keepRunning(this.#host!, index);
    return controller.steer(this, index);
  }

  #restamp(aspect: number, isLive: boolean): void {
    const { stamps } = this;
    for (const stamp of stamps) {
      if (isLive)
        this.readFor(stamp, () => this.#read(aspect, stamp, this.#steered(stamp, aspect)));
      else if (stamp === stamps[0] || aspect <= BEARING) this.#read(aspect, stamp, this.inputs);
      else if (aspect === LOOK) stamp.look = stamps[0].look;
      else if (aspect === FORM) stamp.form = stamps[0].form;
      else stamp.role = stamps[0].role;
    }
  }

  #read(aspect: number, stamp: Stamp, inputs: Inputs<this>): void {
    const own: Inputs<this> & { clip?: boolean } = inputs;
    if (aspect === PLACE) {
      const { x, y } = stamp.dropped ?? own;
      stamp.x = x;
      stamp.y = y;
    } else if (aspect === BEARING) {
      const { rotate, scale, opacity, clip = false } = own;
      stamp.rotate = rotate;
      stamp.scaleX = scale[0];
      stamp.scaleY = scale[1];
      stamp.opacity = opacity;
      stamp.isClip = clip;
      stamp.isHidden = this.isHidden;
    } else if (aspect === LOOK) stamp.look = lookOf(own, this.#lookProperties);
    else if (aspect === FORM) stamp.form = this.createForm?.(inputs);
    else {
      const { label, drag, select } = own;
      const text = this.spokenText?.(inputs);
      const hasRole = label || text || drag || select;
      const selected = own.selected && select;
      if (select && stamp.copy) this.report('select', 'Put it on the repeat, or outside it.');
      else if (this.hasFaults) this.report('select');
      if (!hasRole && !stamp.role) return;
      stamp.role = hasRole
        ? { label, text, drag, select: select && !stamp.copy, selected: selected && !stamp.copy }
        : undefined;
      this.#host!.stage.hasRoles = true;
      this.#host!.stage.castVersion++;
    }
  }
}
