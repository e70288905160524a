import type { Rect } from '../../../core/chart/rows.js';
import { type Scope, UNDECLARED } from '../../../core/formula/scope.js';
import { DatumScope, fieldFormula, type ScopeContext } from '../../base/repeat/datum-scope.js';

/** What holds for everything inside a chart, a plot or a collection. */
export interface ChartContext extends ScopeContext {
  /** The data of the nearest element that has some. */
  readonly data: () => unknown;
  /** The size of the chart or plot. */
  readonly room: Pick<Rect, 'width' | 'height'>;
  /** The part of it that is for marks, without the margins for axes. `y` grows upward if it is inverted. */
  readonly frame: Rect & { readonly isInverted: boolean };
  readonly isInPlot?: boolean;
  /** Inside a collection, where one node has many instances. */
  readonly isRepeated?: boolean;
  /** Drawn for each row of the nearest collection, and not `once`. */
  readonly isPerRow?: boolean;
}

export type ChartScope = DatumScope<ChartContext>;

/** A mark that reads a row must be in a collection. */
function fixFor(name: string, scope: Scope): string | undefined {
  const addScale = /^(x|y|color)$/.test(name) ? `Add <chart-scale name="${name}">.` : undefined;
  if (scope.lookup('datum') !== UNDECLARED) return addScale;
  const move = 'Put the mark in a <chart-collection>';
  if (['datum', 'index', 'outer'].includes(name)) return `${move}, which draws it for each row.`;
  const rows = scope.lookup('data');
  const field = Array.isArray(rows) && fieldFormula(name, rows[0]);
  return field ? `${move}, and write ${field}.` : addScale;
}

/** The outermost scope of a chart, in front of `names`. */
export const createRootScope = (names: Scope, context: ChartContext): ChartScope =>
  DatumScope.root(
    names,
    { ...context, isSparse: true, fixFor },
    {
      get data() {
        return context.data();
      },
    },
  );

/** The data for a node that has none of its own: the datum if that is a list, else what is around it. */
export const dataIn = ({ datum, context }: ChartScope): unknown =>
  Array.isArray(datum) ? datum : context.data();
