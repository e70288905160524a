import { D } from '../../dist/core/index.js';
import { scalingWith } from './icons.js';

export const mount = scalingWith((d, factor) => new D(d).scale(factor).toString());
