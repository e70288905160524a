import { pathBounds } from '../path/bounds.js';
import { parsePath } from '../path/parse.js';
import { printPath } from '../path/print.js';
import type { Path } from '../path/segment.js';
import type { Box } from './box.js';
import { DrawnOutline, PathOutline } from './outline.js';

export const pathOutline = (path: Path, isLine?: boolean): DrawnOutline =>
  new PathOutline(pathBounds(path), printPath(path), isLine);

/** Path data that is parsed only if its box is asked for. */
export class DataOutline extends DrawnOutline {
  #box?: Box;

  constructor(readonly d: string) {
    super();
  }

  get box(): Box {
    return (this.#box ??= pathBounds(parsePath(this.d)));
  }
}
