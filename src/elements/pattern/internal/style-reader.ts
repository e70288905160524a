import { type Fields, UNDECLARED } from '../../../core/formula/scope.js';
import { asError } from '../../../core/guard.js';
import type { LatticePoint } from '../../../core/tiling/lattice.js';
import {
  type Declaration,
  declarationsOf,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import { PAINT_PROPERTIES } from '../../base/attributes/paint.js';
import type { StoreOwner } from '../../base/attributes/store.js';
import type { AnimationKey } from '../../base/motion/animator.js';
import { DatumScope, declaredBy, type ItemScope } from '../../base/repeat/datum-scope.js';
import { type Key, Repeat, toKey } from '../../base/repeat/repeat.js';
import { type ElementProps, readProps, type ShapeScope } from './element-props.js';
import type { ShapeStyle } from './shape-style.js';

const PARTS = ['shape', 'd', 'width', 'height', 'rotate', 'cornerRadius', ...PAINT_PROPERTIES];

const SHAPE_NAMES = 'datum index data outer x y row column center'.split(' ');
const ORIGIN = { x: 0, y: 0, row: 0, column: 0 };
/** What formulas read for each shape. Its `datum` is `{x, y, row, column}`. */
function scopesOf({ formulaScope }: StoreOwner, points: readonly LatticePoint[]): DatumScope[] {
  const shadowedBy = declaredBy(formulaScope, 'datum', 'data', 'outer');
  return DatumScope.root(formulaScope, { shadowedBy })
    .each(points)
    .map((scope, index) =>
      scope.with({ ...points[index], center: [points[index].x, points[index].y] }),
    );
}

/** One item for each shape, under which its motion is kept from draw to draw. */
export class ShapeRepeat extends Repeat<{ key: unknown }> {
  itemsFor(keys: readonly unknown[]): readonly AnimationKey[] {
    this.join(keys, (index) => ({ key: keys[index] }));
    return this.items;
  }

  /** A draw can look for its shapes more than once, so those that are left out stay until its end. */
  endDraw(): void {
    this.leaving.clear();
  }

  protected override exit(): boolean {
    return true;
  }

  protected dispose(): void {}
}

interface PatternAttributes {
  elementProps: Plain<ElementProps | ((scope: ShapeScope) => unknown)>;
  keyBy: Live<unknown, Key>;
}

/** The attribute behind each part of a style. */
function partsOf(pattern: StoreOwner): Map<string, Declaration> {
  const fill = pattern.attributeStore.isSet('elementColor') ? 'elementColor' : 'fill';
  const renamed: Record<string, string> = { width: 'elementWidth', height: 'elementHeight', fill };
  const all = declarationsOf(pattern);
  return new Map(
    PARTS.map((part) => [part, all.find(({ property }) => property === (renamed[part] ?? part))!]),
  );
}

/** Reads a pattern's per-shape attributes for one draw: once if it can, else once a shape. */
export class StyleReader {
  /** The style of every shape, with defaults for the parts that vary. */
  readonly common: ShapeStyle;
  readonly varies: boolean;
  /** Whether the shapes are given an angle, even if it is 0 just now. */
  readonly turns: boolean;
  /** The first error in what `elementProps` gave. */
  propsError?: Error;

  readonly #parts: Map<string, Declaration>;
  readonly #varying: [string, Declaration][] = [];
  readonly #getProps?: (scope: ShapeScope) => unknown;

  #props: Partial<ShapeStyle> = {};

  constructor(
    private readonly pattern: StoreOwner,
    private readonly repeat: ShapeRepeat,
  ) {
    const store = pattern.attributeStore;
    const { elementProps } = store.inputs<PatternAttributes>();
    this.#parts = partsOf(pattern);

    if (typeof elementProps === 'function') this.#getProps = elementProps;
    else this.#props = this.#tryProps(() => elementProps) ?? {};

    // A formula that asks for no name of the first shape is the same for all of them.
    let isAsked: boolean;
    const [first] = scopesOf(pattern, [ORIGIN]);
    const isPerShape = (name: string) =>
      SHAPE_NAMES.includes(name) && first.context.shadowedBy!.lookup(name) === UNDECLARED;
    const probe: ItemScope = {
      context: { isQuiet: true },
      lookup: (name) => ((isAsked ||= isPerShape(name)), first.lookup(name)),
      names: () => first.names(),
    };
    const style: Record<string, unknown> = {};
    for (const [part, declaration] of this.#parts) {
      isAsked = false;
      const read = () => (style[part] = store.read(declaration));

      const isSound =
        !store.isLive(declaration.property) ||
        store.within(probe, () => store.unlessMissing(() => (read(), true)), {});

      if (isAsked) {
        this.#varying.push([part, declaration]);
        style[part] = declaration.fallback;
      } else if (isSound) read();
      // In the scope of a shape, the error can suggest `index` for a misspelling of it.
      else store.within(first, read);
    }
    style.fill ??= 'currentColor';
    this.common = { ...style, ...this.#props } as ShapeStyle;
    this.varies = this.#varying.length > 0 || this.#getProps !== undefined;
    this.turns = store.isSet('rotate');
  }

  /** The style of each shape, or `undefined` where something that it needs has no good value. */
  at(points: readonly LatticePoint[]): (ShapeStyle | undefined)[] {
    const store = this.pattern.attributeStore;
    const scopes = scopesOf(this.pattern, points);
    const keyOf = (scope: DatumScope, index: number) =>
      toKey(store.within(scope, () => store.inputs<PatternAttributes>().keyBy)) ??
      `${points[index].row} ${points[index].column}`;
    const items = store.hasMotion ? this.repeat.itemsFor(scopes.map(keyOf)) : scopes;
    return scopes.map((scope, index) => this.#styleIn(scope, items[index]));
  }

  #styleIn(scope: DatumScope, item: AnimationKey): ShapeStyle | undefined {
    const store = this.pattern.attributeStore;
    const style: Fields = { ...this.common };
    const read = () => {
      for (const [part, declaration] of this.#varying) style[part] = store.read(declaration);
      return true;
    };
    const isWhole = store.within(scope, () => store.unlessMissing(read), item);
    const getProps = this.#getProps;
    const props = getProps
      ? this.#tryProps(() => getProps(scope.object as ShapeScope))
      : this.#props;
    return isWhole && props ? (Object.assign(style, props) as ShapeStyle) : undefined;
  }

  #tryProps(get: () => unknown): Partial<ShapeStyle> | undefined {
    try {
      return readProps(get(), this.#parts);
    } catch (error) {
      this.propsError ??= asError(error);
      return undefined;
    }
  }
}
