import * as curves from 'd3-ease';
import { type Ease, easeName } from './ease-name.js';

/** The easing function of a d3 name in any spelling. A function is passed through. */
export function toEase(ease: string | Ease): Ease {
  if (typeof ease === 'function') return ease;
  const name = `ease-${easeName(String(ease))}`.replace(/-(.)/g, (_, letter: string) =>
    letter.toUpperCase(),
  );
  return curves[name as 'easeLinear'];
}
