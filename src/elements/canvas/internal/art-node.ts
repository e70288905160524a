import type { DrawnOutline } from '../../../core/picture/outline.js';
import type { Derived } from '../../../core/reactive/derived.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import {
  type Declaration,
  declarationsOf,
  type Inputs,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import {
  LABEL_PROPERTIES,
  labelAttributes,
  type LabelAttributes,
  spokenLabel,
} from '../../base/attributes/label.js';
import { degrees, number } from '../../base/attributes/number.js';
import { property } from '../../base/attributes/property.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import type { Problem } from '../../base/events/error-log.js';
import { totalWork } from '../../base/repeat/total-work.js';
import type { ArtHost } from './art-host.js';
import type { Controller } from './controller.js';
import {
  EVERYTHING,
  type NodeSprite,
  OUTLINE,
  PAINT,
  POSITION,
  ROLE,
  TRANSFORM,
} from './node-sprite.js';
import type { SpriteTree } from './sprite-tree.js';
import { SPRITE_PAINT, spritePaintOf, type SpriteProperty, StyledArtNode } from './styled-node.js';

const NO_PAINT: readonly SpriteProperty[] = [];

const tooManyPoints = (limit: number) =>
  `A canvas draws at most ${limit} points and letters, over all copies. Give fewer copies, or each fewer sides, points or letters.`;

const entries = (names: string[], aspect: number) => names.map((name) => [name, aspect] as const);

/** The aspect that each property affects. Any other affects the outline. */
const ASPECTS = new Map([
  ...entries(['x', 'y'], POSITION),
  ...entries(['rotate', 'scale', 'opacity', 'hidden', 'visible', 'clip'], TRANSFORM),
  ...entries(SPRITE_PAINT, PAINT),
  ...entries([...LABEL_PROPERTIES, 'drag', 'select', 'selected'], ROLE),
  ...entries(['controller', 'spring', 'updateDuration'], EVERYTHING),
]);

/**
 * Something in an `<art-canvas>`. It gets `click` and `pointer*` events, with `event.hit`.
 *
 * @fires shapley-input - A person is moving, scaling or turning it. `detail` is `{name, value}`.
 * @fires shapley-change - A person has moved, scaled or turned it. `detail` is `{name, value}`.
 */
@labelAttributes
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
  declare label?: Live<string | undefined>;
  /** Lets people move it. */
  @boolean() drag?: Live<boolean>;
  /** Lets people select it, which shows handles to scale and turn it. */
  @boolean() select?: Live<boolean>;
  /** Whether it is selected. It needs `select`. */
  @boolean() selected?: Live<boolean>;
  /** What `createController()` made, to animate this node from a script. */
  @property('what createController() returns', (value) => 'inputsFor' in Object(value))
  controller?: Plain<Controller>;

  /** @internal */
  sprites: NodeSprite[] = [];
  /** Its one sprite outside any repeat. @internal */
  ownSprite?: NodeSprite;
  /** The tree whose latest arrangement has it. @internal */
  arrangedBy?: SpriteTree;
  /** Whether `report` has ever had a problem. @internal */
  hasErrors = false;

  // Most nodes hold plain values, and are read with no reaction to follow them.
  #live = 0;
  #stale = 0;
  /** The aspects that have ever been written. In the others, a new sprite is right as it is. */
  #written = POSITION | OUTLINE;
  #paintProperties = NO_PAINT;
  #reactions?: Reaction[];
  #host?: ArtHost;
  #named?: object;
  /** Its outlines are past the canvas's limit of points. */
  #isRefused = false;

  /** @internal */
  get isGroup(): boolean {
    return false;
  }

  /** @internal */
  get isRepeat(): boolean {
    return false;
  }

  /** @internal */
  override holds(): boolean {
    return this.isGroup;
  }

  /** @internal */
  get innerNodes(): readonly ArtNode[] {
    return this.childRegistry.inOrder as ArtNode[];
  }

  /** The attributes' values now, before a controller is applied. @internal */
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
      const read = (): unknown => this.#controlledInputs()[name as 'x'];
      const get = () => (derived ??= untracked(() => this.derive(read))).value;
      Object.defineProperty(named, name, { enumerable: true, get });
    }
    return named;
  }

  /** Gives the focus to a node that has a `label`, `drag` or `select`. */
  override focus(options?: FocusOptions): void {
    this.hostElement?.focusNode(this, options);
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    const aspects = ASPECTS.get(declaration.property) ?? OUTLINE;
    const isPlain = typeof this.attributeStore.written(declaration) === 'number';
    if (declaration.property === 'controller') {
      this.report('controller');
      this.#paintProperties = SPRITE_PAINT;
    }
    if (aspects === EVERYTHING) this.#live = aspects;
    // Only a reaction hears that the typesetter has loaded.
    else if (declaration.property === 'labelTex') this.#live |= aspects;
    else if (!isPlain && untracked(() => this.attributeStore.isLive(declaration.property)))
      this.#live |= aspects;
    const name = declaration.property as SpriteProperty;
    if (aspects === PAINT && !this.#paintProperties.includes(name))
      this.#paintProperties = this.#paintProperties.concat(name);
    this.#written |= aspects;
    this.touch(aspects);
  }

  /** Has those aspects of its sprites worked out before the next draw. @internal */
  touch(aspects: number): void {
    if (!this.#stale) this.#host?.spriteTree.refreshSoon(this);
    this.#stale |= aspects;
  }

  /** @internal */
  refresh(): void {
    if (!this.#host) return;
    const stale = this.#stale;
    const live = this.#live | this.liveAspects;
    this.#stale = 0;
    for (let aspect = POSITION; aspect <= stale; aspect *= 2) {
      if (stale & aspect & live) this.#reactionFor(aspect).run();
      else if (stale & aspect & this.#written) this.#updateSprites(aspect, false);
    }
  }

  /** Runs `work` with formulas reading the sprite's own datum. @internal */
  readFor<Result>(sprite: NodeSprite, work: () => Result): Result {
    return sprite.copy ? this.attributeStore.within(sprite.copy, work, sprite) : work();
  }

  /** @internal */
  report(subject: string, problem?: Problem): void {
    this.hasErrors ||= problem !== undefined;
    this.attributeStore.report(subject, problem);
  }

  /** The canvas, while it is in one. */
  protected get canvas(): ArtHost {
    return this.#host!;
  }

  /** The aspects that read something besides attributes, such as fonts. */
  protected get liveAspects(): number {
    return 0;
  }

  /** What it draws. */
  protected createOutline?(inputs: Inputs<this>): DrawnOutline | undefined;

  /** The points or letters of its outline, if there can be many. It must be much quicker than making that. */
  protected pointCount?(inputs: Inputs<this>): number;

  /** The words that it shows, for a screen reader. */
  protected spokenText?(inputs: Inputs<this>): string;

  protected attached(host: ArtHost): void {
    this.#host = host;
    this.#stale = 0;
    this.touch(EVERYTHING);
    host.spriteTree.rearrange();
  }

  protected override moved(): void {
    this.#host!.spriteTree.rearrange();
  }

  protected override detached(host: ArtHost): void {
    this.#reactions?.forEach((reaction) => reaction.dispose());
    this.#host = this.#reactions = this.#named = this.arrangedBy = this.ownSprite = undefined;
    this.sprites = [];
    host.spriteTree.points.set(this, 0);
    host.spriteTree.rearrange();
  }

  #reactionFor(aspect: number): Reaction {
    return ((this.#reactions ??= [])[aspect] ??= new Reaction(
      () => this.#updateSprites(aspect, true),
      () => this.touch(aspect),
    ));
  }

  #controlledInputs(sprite?: NodeSprite, aspect?: number): Inputs<this> {
    const { controller } = this.inputs;
    if (!controller) return this.inputs;
    const index = sprite?.copy?.scope.index;
    if (aspect === POSITION) controller.keepRunning(this.#host!, index);
    return controller.inputsFor(this, index);
  }

  #updateSprites(aspect: number, isLive: boolean): void {
    const { sprites } = this;
    if (aspect === OUTLINE && this.pointCount && !this.#claimPoints(isLive)) {
      for (const sprite of sprites) sprite.outline = undefined;
      return;
    }
    for (const sprite of sprites) {
      if (isLive)
        this.readFor(sprite, () =>
          this.#read(aspect, sprite, this.#controlledInputs(sprite, aspect)),
        );
      else if (sprite === sprites[0] || aspect <= TRANSFORM)
        this.#read(aspect, sprite, this.inputs);
      else if (aspect === PAINT) sprite.paint = sprites[0].paint;
      else if (aspect === OUTLINE) sprite.outline = sprites[0].outline;
      else sprite.role = sprites[0].role;
    }
  }

  /** Asks the canvas for room for the outlines of all its sprites. */
  #claimPoints(isLive: boolean): boolean {
    const { sprites } = this;
    const { points } = this.#host!.spriteTree;
    const countFor = (sprite: NodeSprite) =>
      this.readFor(sprite, () => this.pointCount!(this.#controlledInputs(sprite, OUTLINE)));
    const total = isLive
      ? totalWork(sprites, countFor, points.limit)
      : sprites.length * this.pointCount!(this.inputs);
    const fits = points.claimOrRelease(this, total);
    if (!fits || this.hasErrors)
      this.report('size', fits ? undefined : tooManyPoints(points.limit));
    if (fits === this.#isRefused) this.touch(ROLE);
    this.#isRefused = !fits;
    if (!fits && !isLive) {
      // Only a reaction hears that there is room again.
      this.#live |= OUTLINE;
      this.touch(OUTLINE);
    }
    return fits;
  }

  #read(aspect: number, sprite: NodeSprite, inputs: Inputs<this>): void {
    const own: Inputs<this> & { clip?: boolean } = inputs;
    if (aspect === POSITION) {
      const { x, y } = sprite.dropped ?? own;
      sprite.x = x;
      sprite.y = y;
    } else if (aspect === TRANSFORM) {
      const { rotate, scale, opacity, clip = false } = own;
      sprite.rotate = rotate;
      sprite.scaleX = scale[0];
      sprite.scaleY = scale[1];
      sprite.opacity = opacity;
      sprite.isClip = clip;
      sprite.isHidden = this.isHidden;
    } else if (aspect === PAINT) sprite.paint = spritePaintOf(own, this.#paintProperties);
    else if (aspect === OUTLINE) sprite.outline = this.createOutline?.(inputs);
    else {
      const { drag, select } = own;
      const label = spokenLabel(this);
      const text = this.#isRefused ? undefined : this.spokenText?.(inputs);
      const hasRole = label || text || drag || select;
      const selected = own.selected && select;
      if (select && sprite.copy) this.report('select', 'Put it on the repeat, or outside it.');
      else if (this.hasErrors) this.report('select');
      if (!hasRole && !sprite.role) return;
      sprite.role = hasRole
        ? { label, text, drag, select: select && !sprite.copy, selected: selected && !sprite.copy }
        : undefined;
      this.#host!.spriteTree.hasRoles = true;
      this.#host!.spriteTree.rolesVersion++;
    }
  }
}

export interface ArtNode extends LabelAttributes {}
