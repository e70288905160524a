import { pathBounds } from '../path/bounds.js';
import { printPath } from '../path/print.js';
import type { Path } from '../path/segment.js';
import { type Form, PathForm } from './form.js';

export const formOfPath = (path: Path, isLine?: boolean): Form =>
  new PathForm(pathBounds(path), printPath(path), isLine);
