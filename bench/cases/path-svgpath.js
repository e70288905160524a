import svgpath from 'svgpath';
import { scalingWith } from './icons.js';

export const mount = scalingWith((d, factor) => svgpath(d).scale(factor).toString());
