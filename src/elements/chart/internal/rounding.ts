// For marks in bulk, coordinates are rounded so that their texts can be used again, and are quick for the
// browser to parse. Printing numbers would take more time than all the rest of a draw.
import type { MarkInstance } from './drawing/mark-instance.js';
import type { MarkLayer } from './drawing/mark-layer.js';

/** The steps along the longer side of a chart are between these two. */
const [LEAST_STEPS, MOST_STEPS] = [10_000, 25_000];

/** The texts of coordinates so far, by step, for the latest number of steps to a unit. */
let numerals = { steps: 0, texts: [] as string[] };

/** The steps to a unit for a layer of many marks, which give short decimals; or 0 for no rounding. */
export function stepsFor(layer: MarkLayer): number {
  // A transform can magnify a step until it is seen.
  for (let instance = layer.owner; instance; instance = instance.layer.owner)
    if (instance.node.attributeStore.isSet('transform')) return 0;
  const { width, height } = layer.renderer.chart.rootScope.context.room;
  const least = Math.max(LEAST_STEPS / Math.max(width, height), 1);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Sets a coordinate, rounded to the steps of the instance's layer. */
export function locate({ element, layer }: MarkInstance, name: string, value: number): void {
  const { steps } = layer;
  const step = Math.round(value * steps);
  if (!(step > 0 && step <= MOST_STEPS)) return element.setAttribute(name, String(value));
  if (numerals.steps !== steps) numerals = { steps, texts: new Array(MOST_STEPS + 1) };
  element.setAttribute(name, (numerals.texts[step] ??= String(step / steps)));
}
