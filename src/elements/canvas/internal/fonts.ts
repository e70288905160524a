import { Revision } from '../../../core/reactive/signals.js';
import type { LiveElement } from '../../base/element/live-element.js';

const arrivals = new Revision();
const announce = () => arrivals.bump();
/** A face that failed never passes the check, and the browser has already said so. */
const hasFailed = new Set<string>();

/** Fetches the faces that a text needs. A reaction that asks runs again when any font arrives. */
export function followFont(host: LiveElement, font: string, text: string): void {
  const { fonts } = document;
  fonts.addEventListener('loadingdone', announce);
  arrivals.track();
  if (fonts.size === 0 || fonts.check(font, text) || hasFailed.has(font)) return;
  host.waitFor(fonts.load(font, text).then(announce, () => hasFailed.add(font)));
}
