import type { callable, Scale, ScaleType } from '../../../core/chart/scales.js';
import type { Position } from '../../../core/path/segment.js';
import type { Signal } from '../../../core/reactive/signals.js';
import type { HostElement } from '../../base/element/host-element.js';
import type { Announcer } from '../../base/interaction/announcer.js';
import type { ChartNode } from './chart-node.js';
import type { ChartScope } from './chart-scope.js';
import type { MarkInstance } from './drawing/mark-instance.js';

/** What nodes know of the `<chart-svg>` that they are in. */
export interface Chart extends HostElement<ChartNode> {
  /** The font of its text, for measuring labels. */
  readonly font: Signal<{ size: number; family: string }>;
  readonly announcer: Announcer;
  readonly innerNodes: ChartNode[];
  readonly rootScope: ChartScope;
  readonly records: unknown;
  /** Every instance of every node. */
  instances(): Generator<MarkInstance>;
  /** CSS px on the surface in the chart's units. */
  toUnits(position: Position): Position;
}

export interface BuiltScale {
  readonly scale: Scale;
  readonly type: ScaleType;
  readonly call: ReturnType<typeof callable>;
  /** No datum has given it a domain yet. */
  readonly isEmpty: boolean;
}

/** The `<chart-scale>` of that name, if there is one. */
export function scaleNamed(
  chart: Chart | undefined,
  name: string,
): { readonly built: BuiltScale | undefined } | undefined {
  const owner = chart?.nodeNames.ownerOf(name);
  return owner && 'built' in owner ? (owner as { built: BuiltScale | undefined }) : undefined;
}
