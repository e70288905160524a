import { RecordScope, type Scope, scopeAsObject } from '../../../core/formula/scope.js';
import type { LatticeSite } from '../../../core/tiling/lattice.js';
import { type Declaration, declarationsOf } from '../../base/attributes/declaration.js';
import { readProps, type ShapeScope } from './element-props.js';
import type { Look } from './shape-style.js';
import type { ShapePattern } from '../tags/shape-pattern.js';

const PARTS =
  'shape d width height rotate cornerRadius fill fillOpacity fillRule stroke strokeWidth strokeOpacity strokeDasharray strokeLinecap strokeLinejoin opacity'.split(
    ' ',
  );

const ORIGIN = { x: 0, y: 0, row: 0, column: 0 };
const namesOf = (site: LatticeSite, index: number) => ({
  ...site,
  index,
  center: [site.x, site.y],
});

/** What each shape of the last draw keeps its motion by. */
const stampsOf = new WeakMap<ShapePattern, Map<string, object>>();

/** The stamps that a formula has failed for, each with the reader that last saw it fail. */
const failuresOf = new WeakMap<ShapePattern, Map<object, LookReader | undefined>>();

/** The attribute behind each part of a look. */
function partsOf(pattern: ShapePattern): Map<string, Declaration> {
  const fill = pattern.attributeStore.isSet('elementColor') ? 'elementColor' : 'fill';
  const renamed: Record<string, string> = { width: 'elementWidth', height: 'elementHeight', fill };
  const all = declarationsOf(pattern);
  return new Map(
    PARTS.map((part) => [part, all.find(({ property }) => property === (renamed[part] ?? part))!]),
  );
}

/** Reads a pattern's per-shape attributes for one draw: once if it can, else once a shape. */
export class LookReader {
  /** The look of every shape, with defaults for the parts that vary. */
  readonly common: Look;
  readonly varies: boolean;
  /** Whether the shapes are given an angle, even if it is 0 just now. */
  readonly turns: boolean;

  readonly #parts: Map<string, Declaration>;
  readonly #varying: [string, Declaration][] = [];
  readonly #getProps?: (scope: ShapeScope) => unknown;
  readonly #stamps = new Map<string, object>();
  #props: Partial<Look> = {};
  #propsFault?: Error;
  readonly #failures: Map<object, LookReader | undefined>;

  constructor(private readonly pattern: ShapePattern) {
    const store = pattern.attributeStore;
    const { elementProps } = store.inputs<ShapePattern>();
    this.#parts = partsOf(pattern);
    failuresOf.set(pattern, (this.#failures = failuresOf.get(pattern) ?? new Map()));
    if (typeof elementProps === 'function') this.#getProps = elementProps;
    else this.#props = this.#tryProps(() => elementProps) ?? {};

    // A formula that asks for no name of the first shape is the same for all of them.
    let isAsked: boolean;
    const first = new RecordScope(namesOf(ORIGIN, 0), pattern.formulaScope);
    const probe: Scope = {
      lookup: (name) => ((isAsked ||= Object.hasOwn(first.values, name)), first.lookup(name)),
      names: () => first.names(),
    };
    const look: Record<string, unknown> = {};
    for (const [part, declaration] of this.#parts) {
      isAsked = false;
      const read = () => (look[part] = store.read(declaration));
      const stamp = {};
      const isSound =
        !store.isLive(declaration.property) ||
        store.within(probe, () => store.unlessMissing(() => (read(), true)), stamp);
      // The probe is no real shape, so where they differ it is they that count.
      if (!isSound) this.#failures.set(stamp, isAsked ? undefined : this);
      if (isAsked) {
        this.#varying.push([part, declaration]);
        look[part] = declaration.fallback;
        // A fault stays as the probe met it, where a misspelt `index` is known for what it is.
      } else if (isSound) read();
    }
    look.fill ??= 'currentColor';
    this.common = { ...look, ...this.#props } as Look;
    this.varies = this.#varying.length > 0 || this.#getProps !== undefined;
    this.turns = store.isSet('rotate');
  }

  /** The look of one shape, or `undefined` if something that it needs has no good value. */
  at(site: LatticeSite, index: number): Look | undefined {
    const { attributeStore: store, formulaScope } = this.pattern;
    const scope = new RecordScope(namesOf(site, index), formulaScope);
    const look: Record<string, unknown> = { ...this.common };
    const read = () => {
      for (const [part, declaration] of this.#varying) look[part] = store.read(declaration);
      return true;
    };
    const stamp = store.hasMotion ? this.#stampAt(site) : scope;
    const isWhole = store.within(scope, () => store.unlessMissing(read), stamp);
    if (!isWhole) this.#failures.set(stamp, this);
    const getProps = this.#getProps;
    const props = getProps
      ? this.#tryProps(() => getProps(scopeAsObject(scope) as ShapeScope))
      : this.#props;
    return isWhole && props ? (Object.assign(look, props) as Look) : undefined;
  }

  /** Reports what went wrong, and takes back the faults of earlier draws that no shape has now. */
  finish(): void {
    const store = this.pattern.attributeStore;
    stampsOf.set(this.pattern, this.#stamps);
    store.report('elementProps', this.#propsFault);
    for (const [stamp, reader] of this.#failures) {
      if (reader === this) continue;
      store.forget(stamp);
      this.#failures.delete(stamp);
    }
  }

  #stampAt({ row, column }: LatticeSite): object {
    const key = `${row} ${column}`;
    const stamp = this.#stamps.get(key) ?? stampsOf.get(this.pattern)?.get(key) ?? {};
    this.#stamps.set(key, stamp);
    return stamp;
  }

  #tryProps(get: () => unknown): Partial<Look> | undefined {
    try {
      return readProps(get(), this.#parts);
    } catch (error) {
      this.#propsFault ??= error instanceof Error ? error : new Error(String(error));
      return undefined;
    }
  }
}
