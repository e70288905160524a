import { px } from '../../core/geometry/outline.js';

/**
 * Writes the lengths of an SVG element, and only those that have changed. Most of a frame goes to
 * segments and points, and this spares them the printing and parsing of path data.
 */
export class Lengths {
  readonly #lengths: SVGLength[];
  readonly #values: number[] = [];

  constructor(...lengths: SVGAnimatedLength[]) {
    this.#lengths = lengths.map(({ baseVal }) => baseVal);
  }

  set(...values: number[]): void {
    values.forEach((value, index) => {
      if (value !== this.#values[index])
        this.#lengths[index].value = px((this.#values[index] = value));
    });
  }
}
