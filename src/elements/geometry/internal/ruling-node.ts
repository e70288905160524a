import type { Ruling } from '../../../core/geometry/figures.js';
import { multiples, stepFor } from '../../../core/geometry/ticks.js';
import { toScreen, type View } from '../../../core/geometry/view.js';
import type { Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import type { FigureInstance } from './figure-instance.js';
import { GeoNode } from './geo-node.js';

const spacing = () => number({ min: 1e-12 });

/** The middle of the nearest row of pixels, where a line one px wide is sharp. */
export const crisp = (value: number) => Math.floor(value + 1e-6) + 0.5;

/** Something that is repeated at even steps along both axes. */
export abstract class GeoRuling extends GeoNode<Ruling> {
  /** The distance between marks on both axes. Without it, a round number that suits the zoom. */
  @spacing() step?: Live<number | undefined>;
  /** The distance between marks along x. Axes write multiples of one such as `pi/2` with π. */
  @spacing() xStep?: Live<number | undefined>;
  /** The distance between marks along y. */
  @spacing() yStep?: Live<number | undefined>;

  /** The least px between marks: for a step that was asked for, and for one that is chosen. */
  protected abstract readonly gaps: readonly [least: number, usual: number];

  protected construct(): Ruling {
    const { step, xStep = step, yStep = step } = this.inputs;
    const fit = (wanted: number | undefined, scale: number) =>
      stepFor(wanted, this.gaps[0] / scale, this.gaps[1] / scale);
    return {
      kind: 'ruling',
      xStep: fit(xStep, this.view.scaleX),
      yStep: fit(yStep, this.view.scaleY),
    };
  }

  /** @internal */
  override applyStyle(instance: FigureInstance): void {
    super.applyStyle(instance);
    const advice =
      'It draws no label. Use x-title and y-title on <geo-axes>, or put this on a <geo-text>.';
    for (const property of ['labelFormula', 'labelTex'] as const)
      this.attributeStore.warn(property, this.inputs[property] ? advice : undefined);
  }

  /** The multiples of the steps that are in view, each with its px along its axis. */
  protected marksOf({ xStep, yStep }: Ruling, view: View): [value: number, at: number][][] {
    return [
      multiples(xStep, view.left, view.right).map((x) => [x, crisp(toScreen(view, { x, y: 0 }).x)]),
      multiples(yStep, view.bottom, view.top).map((y) => [y, crisp(toScreen(view, { x: 0, y }).y)]),
    ];
  }
}
