import type { Fields, Frame } from '../../../core/chart/rows.js';
import { type Scope, scopeAsObject } from '../../../core/formula/scope.js';

/** What holds for everything inside a chart, a plot or a collection. */
export interface Setting {
  /** The data of the nearest element that has some. */
  readonly data: () => unknown;
  /** The size of the chart or plot. */
  readonly room: Pick<Frame, 'width' | 'height'>;
  /** The part of it that is for marks, without the margins for axes. `y` grows upward if it is inverted. */
  readonly frame: Frame & { readonly isInverted: boolean };
  readonly isInPlot?: boolean;
  /** Inside a collection, where one node has many stamps. */
  readonly isRepeated?: boolean;
  /** Formulas are only being looked into: nothing moves, and no fault is reported. */
  readonly isQuiet?: boolean;
}

/** Where a node is stamped: the names that its formulas read, and the setting. */
export abstract class Place implements Scope {
  abstract readonly setting: Setting;

  static root(scope: Scope, setting: Setting): Place {
    const data = { get: setting.data, enumerable: true };
    return new NamedPlace(Object.create(scopeAsObject(scope), { data }), scope, setting);
  }

  /** Its names as an object that inherits all outer ones, for an accessor to take as it is. */
  abstract get values(): Fields;

  abstract get datum(): unknown;

  /** The data for a node here that has none: the datum if that is a list, else the setting's. */
  get data(): unknown {
    const datum = this.datum;
    return Array.isArray(datum) ? datum : this.setting.data();
  }

  abstract lookup(name: string): unknown;

  abstract names(): Iterable<string>;

  with(names: Fields, changes?: Partial<Setting>): Place {
    const setting = changes ? { ...this.setting, ...changes } : this.setting;
    return new NamedPlace({ __proto__: this.values, ...names }, this, setting);
  }

  /** One place for each item of a list. */
  each(data: readonly unknown[]): Place[] {
    const list = this.with({ data, outer: this.datum, datum: undefined, index: 0 });
    const places: Place[] = new Array(data.length);
    for (let index = 0; index < data.length; index++)
      places[index] = new ItemPlace(list, data[index], index);
    return places;
  }
}

/** A place with any names of its own. */
class NamedPlace extends Place {
  constructor(
    readonly values: Fields,
    private readonly parent: Scope,
    readonly setting: Setting,
  ) {
    super();
  }

  get datum(): unknown {
    if (Object.hasOwn(this.values, 'datum')) return this.values.datum;
    return this.parent instanceof Place ? this.parent.datum : undefined;
  }

  lookup(name: string): unknown {
    return Object.hasOwn(this.values, name) ? this.values[name] : this.parent.lookup(name);
  }

  names(): string[] {
    return [...Object.keys(this.values), ...this.parent.names()];
  }
}

/** The place of one datum. There are thousands to a draw, and most are never asked for `values`. */
class ItemPlace extends Place {
  readonly setting: Setting;
  #values?: Fields;

  constructor(
    private readonly list: Place,
    readonly datum: unknown,
    private readonly index: number,
  ) {
    super();
    this.setting = list.setting;
  }

  get values(): Fields {
    if (this.#values) return this.#values;
    const values: Fields = Object.create(this.list.values);
    values.datum = this.datum;
    values.index = this.index;
    return (this.#values = values);
  }

  lookup(name: string): unknown {
    if (name === 'datum') return this.datum;
    return name === 'index' ? this.index : this.list.lookup(name);
  }

  names(): Iterable<string> {
    return this.list.names();
  }
}
