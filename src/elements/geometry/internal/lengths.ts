import { px } from '../../../core/geometry/outline.js';

/**
 * Writes the lengths of an SVG element, and only those that have changed. Most of a frame goes to
 * segments and points, and this spares them the printing and parsing of numbers.
 */
export class Lengths {
  readonly #lengths: SVGLength[] = [];
  readonly #values: number[] = [];

  constructor(
    private readonly element: SVGElement,
    private readonly names: readonly string[],
  ) {}

  set(...values: number[]): void {
    const { element, names } = this;
    values.forEach((value, index) => {
      const former = this.#values[index];
      this.#values[index] = value;
      // An SVGLength is quick to write but costly to make, so one that never changes goes without.
      if (former === undefined) element.setAttribute(names[index], String(px(value)));
      else if (value !== former)
        (this.#lengths[index] ??= (
          Reflect.get(element, names[index]) as SVGAnimatedLength
        ).baseVal).value = px(value);
    });
  }
}
