import { isLine, isRound, type Point } from '../../../core/geometry/figures.js';
import { type Crossable, intersect } from '../../../core/geometry/intersect.js';
import type { Declaration, Inputs, Live } from '../../base/attributes/declaration.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { GeoPointNode } from '../internal/point-node.js';
import { type References, references } from '../internal/reference-lists.js';
import type { ReferenceKind } from '../internal/references.js';
import { isSpeculating } from '../internal/speculation.js';

const CROSSABLE: ReferenceKind = {
  description: 'a line, a segment, a ray, a circle or an arc',
  test: (figure) => isLine(figure) || isRound(figure),
};

/** A point where two figures meet. It stays the same one of two as they move. */
@tag('geo-intersection')
export class GeoIntersection extends GeoPointNode {
  /** Two of line, segment, ray, circle and arc, with a space between. */
  @references(CROSSABLE, 2) of?: References<Crossable>;
  /** Which of two points: 0 or 1. Without it, the first that exists, and from then on that one. */
  @number({ min: 0, max: 1, integer: true }) index?: Live<number | undefined>;

  #chosen = new WeakMap<FigureInstance, number>();

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (declaration.property === 'of') this.#chosen = new WeakMap();
  }

  protected construct(
    { of: [first, second] }: Inputs<this>,
    instance: FigureInstance,
  ): Point | undefined {
    const points = intersect(first, second);
    const { index } = this.inputs;
    if (index !== undefined || points.length < 2) return points[Math.round(index ?? 0)];
    const chosen = this.#chosen.get(instance) ?? points.findIndex(Boolean);
    if (chosen >= 0 && !isSpeculating()) this.#chosen.set(instance, chosen);
    return points[chosen];
  }
}
