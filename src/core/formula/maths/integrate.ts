import { greatestIndex, range } from 'd3-array';

import { add } from './numbers.js';

type RealFunction = (x: number) => number;

const FIRST_PANELS = 8;
const MAX_SPLITS = 2000;
/** Off the middle, or the errors of two jumps could cancel. */
const SPLIT_AT = 0.47;
/** Errors as a share of the integral of |f|: what is aimed at, and what is still an answer. */
const AIM = 1e-13;
const ACCEPTED = 1e-6;

// Lobatto's rule reads both ends, so no jump can hide beside one.
const NODES = [-1, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1];
const WEIGHTS = [1 / 10, 49 / 90, 32 / 45, 49 / 90, 1 / 10];

interface Estimate {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  /** The integral of |f|. */
  readonly size: number;
}

interface Panel {
  readonly halves: readonly [Estimate, Estimate];
  readonly error: number;
}

function estimate(f: RealFunction, from: number, to: number): Estimate {
  const [middle, radius] = [(from + to) / 2, (to - from) / 2];
  let [value, size, gaps] = [0, 0, 0];
  for (const [index, node] of NODES.entries()) {
    const y = f(node === -1 ? from : node === 1 ? to : middle + node * radius);
    // One point without a value, as sin(x)/x has at 0, changes no integral.
    const term = Number.isFinite(y) ? y * WEIGHTS[index] * radius : gaps++ ? NaN : 0;
    value += term;
    size += Math.abs(term);
  }
  return { from, to, value, size };
}

function panelOf(f: RealFunction, { from, to, value }: Estimate): Panel {
  const middle = from + (to - from) * SPLIT_AT;
  const halves = [estimate(f, from, middle), estimate(f, middle, to)] as const;
  return { halves, error: Math.abs(halves[0].value + halves[1].value - value) };
}

/** Splits the panel with the greatest error until the errors are small. */
function integrateBetween(f: RealFunction, from: number, to: number, count = FIRST_PANELS): number {
  const edge = (i: number) => (i === count ? to : from + ((to - from) * i) / count);
  const panels = range(count).map((i) => panelOf(f, estimate(f, edge(i), edge(i + 1))));
  const total = (part: 'value' | 'size') =>
    panels.reduce((sum, { halves }) => sum + halves[0][part] + halves[1][part], 0);
  const error = () => panels.reduce((sum, panel) => sum + panel.error, 0) / (total('size') || 1);

  for (let splits = 0; splits < MAX_SPLITS && error() > AIM; splits++) {
    const worst = greatestIndex(panels, (panel) => panel.error)!;
    const [first, second] = panels[worst].halves;
    const finer = [panelOf(f, first), panelOf(f, second)];
    // Beside a pole, numbers run out before the error does.
    const isNarrow = second.to - first.from < 1e-9 * (to - from);
    if (isNarrow && Number.isNaN(finer[0].error + finer[1].error)) break;
    panels.splice(worst, 1, ...finer);
  }
  if (!(error() <= ACCEPTED)) return NaN;
  const value = total('value');
  if (Math.abs(value) <= Math.max(AIM, error()) * total('size')) return 0;
  return error() > AIM ? Number(value.toPrecision(Math.floor(-Math.log10(error())) - 1)) : value;
}

/** The definite integral, or NaN where it does not converge. A bound can be infinite. */
export function integrate(f: RealFunction, from: number, to: number): number {
  if (!(from < to)) return from === to ? 0 : from > to ? 0 - integrate(f, to, from) : NaN;
  if (Number.isFinite(from + to)) return integrateBetween(f, from, to);
  if (from === -Infinity && to === Infinity) return add(integrate(f, from, 0), integrate(f, 0, to));
  if (from === -Infinity) return integrate((x) => f(-x), -to, Infinity);
  // Infinity goes to t = 0, where numbers are finest.
  const mapped = (t: number) => f(from + (1 - t) / t) / t ** 2;
  const value = integrateBetween(mapped, 0, 1);
  // A bell far from 0 may lie between all of the first samples.
  return value === 0 ? integrateBetween(mapped, 0, 1, MAX_SPLITS / 4) : value;
}
