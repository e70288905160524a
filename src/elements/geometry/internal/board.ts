import type { Announcer } from '../../base/interaction/announcer.js';
import type { BoardView } from './board-view.js';
import type { FigureInstance } from './figure-instance.js';
import type { GeoNode } from './geo-node.js';
import type { Moves } from './moves.js';

/** What figures and gestures know of the `<geometry-board>` that they are on. */
export interface Board extends BoardView {
  /** Every node, in the order of the page. A reaction that asks follows the list. */
  readonly nodes: readonly GeoNode[];
  /** Every instance of those. */
  readonly instances: readonly FigureInstance[];
  readonly moves: Moves;
  readonly announcer: Announcer;
  readonly isDisabled: boolean;
  readonly snapStep: number | undefined;
  /** An instance has come, gone or moved, or needs another layer. */
  rearrange(): void;
  /** Has an instance whose figure has moved drawn in the next frame. */
  redrawSoon(instance: FigureInstance): void;
  submitValue(): void;
}
