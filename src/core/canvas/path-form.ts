import { pathBounds } from '../path/bounds.js';
import { printPath } from '../path/print.js';
import type { Path } from '../path/segment.js';
import { type DrawnOutline, PathOutline } from './form.js';

export const pathOutline = (path: Path, isLine?: boolean): DrawnOutline =>
  new PathOutline(pathBounds(path), printPath(path), isLine);
