import { px } from '../../../core/geometry/outline.js';

/**
 * Writes the lengths of an SVG element, and only those that have changed. Most of a frame goes to
 * segments and points, and this spares them the printing and parsing of numbers.
 */
export class Lengths<Name extends string> {
  readonly #lengths: SVGLength[] = [];
  readonly #values: number[] = [];

  constructor(
    private readonly element: Element & Record<Name, SVGAnimatedLength>,
    private readonly names: readonly Name[],
  ) {}

  set(...values: number[]): void {
    const { element, names } = this;
    values.forEach((value, index) => {
      const former = this.#values[index];
      this.#values[index] = value;
      // An SVGLength is quick to write but dear to make, so one that never changes goes without.
      if (former === undefined) element.setAttribute(names[index], String(px(value)));
      else if (value !== former)
        (this.#lengths[index] ??= element[names[index]].baseVal).value = px(value);
    });
  }
}
