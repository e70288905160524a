// Keeps the design and the address bar in step.
import { readLink, writeLink } from '../address-bar.js';
import { LinkError } from '../sealed-link.js';
import { notify } from './dom.js';
import { fromLink, toLink } from './link.js';

/** The design in the address, if it has one that can be read. */
export function designInAddress() {
  const link = readLink();
  if (!link) return undefined;
  try {
    return fromLink(link);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify(`${error.message} Ask for it again, or start from a design below.`);
    return undefined;
  }
}

export const addressOf = (design) => new URL(`#${toLink(design)}`, location.href).href;

export function followAddress(store) {
  // A damaged link stays in the address bar, to be mended, until the design is changed.
  let written = toLink(store.design);

  store.watch(() => {
    const link = toLink(store.design);
    if (link !== written) writeLink((written = link));
  });
  addEventListener('hashchange', () => {
    const design = designInAddress();
    if (!design) return;
    notify();
    store.open(design);
  });
}
