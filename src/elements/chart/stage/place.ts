import type { Fields, Frame } from '../../../core/chart/rows.js';
import { RecordScope, type Scope, scopeAsObject } from '../../../core/formula/scope.js';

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

/**
 * Where a node is stamped: the names that its formulas read, and the setting. Its `values` inherit
 * all outer names, so an accessor takes them as they are.
 */
export class Place extends RecordScope {
  private constructor(
    values: Fields,
    parent: Scope,
    readonly setting: Setting,
  ) {
    super(values, parent);
  }

  static root(scope: Scope, setting: Setting): Place {
    const data = { get: setting.data, enumerable: true };
    return new Place(Object.create(scopeAsObject(scope), { data }), scope, setting);
  }

  /** The data for a node here that has none: the datum if that is a list, else the setting's. */
  get data(): unknown {
    const datum = this.datum;
    return Array.isArray(datum) ? datum : this.setting.data();
  }

  get datum(): unknown {
    if (Object.hasOwn(this.values, 'datum')) return this.values.datum;
    return this.parent instanceof Place ? this.parent.datum : undefined;
  }

  with(names: Fields, changes?: Partial<Setting>): Place {
    const setting = changes ? { ...this.setting, ...changes } : this.setting;
    return new Place({ __proto__: this.values, ...names }, this, setting);
  }

  /** One place for each item of a list. */
  each(data: readonly unknown[]): Place[] {
    const list = this.with({ data, outer: this.datum, datum: undefined, index: 0 });
    const places: Place[] = new Array(data.length);
    for (let index = 0; index < data.length; index++) {
      const values = Object.create(list.values);
      values.datum = data[index];
      values.index = index;
      places[index] = new Place(values, list, list.setting);
    }
    return places;
  }
}
