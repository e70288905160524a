import { type TexHost, typeset } from '../tex/typeset.js';
import { linearText } from './linear-text.js';

/** The different labels that one host typesets in one draw. Each takes a layout of its own. */
const MAX_LABELS = 1000;
/** Several hosts' worth, so that labels that stay the same are not typeset again. */
export const MAX_REMEMBERED = 5 * MAX_LABELS;

export interface LabelHost extends TexHost {
  readonly drawQueue: { readonly flushes: number };
}

const readings = new Map<string, string>();
const draws = new WeakMap<LabelHost, { flushes: number; labels: Set<string> }>();

function admit(tex: string, host: LabelHost): void {
  const { flushes } = host.drawQueue;
  let draw = draws.get(host);
  if (draw?.flushes !== flushes) draws.set(host, (draw = { flushes, labels: new Set() }));
  if (draw.labels.size >= MAX_LABELS && !draw.labels.has(tex))
    throw new RangeError(
      `A figure typesets ${MAX_LABELS} different labels at most. Use label-formula for more.`,
    );
  draw.labels.add(tex);
}

/** A label's TeX as a line of text, or `undefined` while the typesetter loads. Throws for bad TeX. */
export function readingOf(tex: string, host: LabelHost): string | undefined {
  admit(tex, host);
  const math = readings.has(tex) ? undefined : typeset(tex, host);
  if (math) {
    if (readings.size >= MAX_REMEMBERED) readings.clear();
    readings.set(tex, linearText([math]));
  }
  return readings.get(tex);
}
