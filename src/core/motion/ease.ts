import * as curves from 'd3-ease';
import { camelCase } from '../text.js';
import { type Ease, easeName } from './ease-name.js';

/** The easing function of a d3 name in any spelling. A function is passed through. */
export function toEase(ease: string | Ease): Ease {
  if (typeof ease === 'function') return ease;
  const name = camelCase(`ease-${easeName(String(ease))}`);
  return curves[name as 'easeLinear'];
}
