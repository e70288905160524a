import { totalWork } from '../../base/repeat/total-work.js';
import type { ChartNode } from './chart-node.js';
import type { ChartScope } from './chart-scope.js';

/** Marks, groups and collections drawn in one chart. */
export const MAX_MARKS = 200_000;
/** Points of curves, areas and paths, and letters, drawn in one chart. */
export const MAX_POINTS = 2_000_000;
/** Rows that the collections inside other collections go through. */
export const MAX_ROWS = 10_000_000;

/** Each kind of work that a chart counts, with its limit and what is said past that. */
export const WORK_LIMITS = {
  marks: {
    limit: MAX_MARKS,
    problem: `A chart draws ${MAX_MARKS} marks at most. Filter or group the data.`,
  },
  points: {
    limit: MAX_POINTS,
    problem: `A chart draws ${MAX_POINTS} points and letters at most, over all its curves, paths, texts and axes. Filter the data, or add once to what is the same for each row.`,
  },
  rows: {
    limit: MAX_ROWS,
    problem: `Collections inside collections go through ${MAX_ROWS} rows at most. Put group-by on the outer one, so that each inner one gets only its own rows.`,
  },
};

export type WorkKind = keyof typeof WORK_LIMITS;
export const WORK_KINDS = Object.keys(WORK_LIMITS) as WorkKind[];

/** What drawing a node would take, counted before any of it is drawn. */
export class Workload implements Record<WorkKind, number> {
  marks = 0;
  points = 0;
  rows = 0;

  /** Whether it is past a limit by itself. Counting stops there. */
  get isExcessive(): boolean {
    return this.marks > MAX_MARKS || this.points > MAX_POINTS || this.rows > MAX_ROWS;
  }

  /** Counts each of the nodes, drawn once in each of the scopes. */
  addNodes(nodes: readonly ChartNode[], scopes: readonly ChartScope[]): void {
    this.marks += nodes.length * scopes.length;
    for (const node of nodes) if (!this.isExcessive) node.countWork?.(this, scopes);
  }

  addPoints(scopes: readonly ChartScope[], pointsAt: (scope: ChartScope) => number): void {
    this.points += totalWork(scopes, pointsAt, MAX_POINTS);
  }
}
