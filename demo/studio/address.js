// Keeps the design and the address bar in step.
import { notify } from './dom.js';
import { fromLink, LinkError, toLink } from './link.js';

/** Browsers refuse more than about three changes of address a second, after a first burst. */
const BURST = 40;
const WINDOW_MS = 15_000;

/** The design in the address, if it has one that can be read. */
export function designInAddress() {
  if (location.hash.length < 2) return undefined;
  try {
    return fromLink(location.hash.slice(1));
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify(`${error.message} Ask for it again, or start from a design below.`);
    return undefined;
  }
}

export const addressOf = (design) => new URL(`#${toLink(design)}`, location.href).href;

export function followAddress(store) {
  // A damaged link stays in the address bar, to be mended, until the design is changed.
  let written = addressOf(store.design);
  let times = [];
  let timer;

  function write() {
    clearTimeout(timer);
    const address = addressOf(store.design);
    if (address === written) return;
    const now = performance.now();
    times = times.filter((time) => now - time < WINDOW_MS);
    if (times.length >= BURST / 2 && now - times.at(-1) < WINDOW_MS / BURST) {
      timer = setTimeout(write, WINDOW_MS / BURST);
      return;
    }
    times.push(now);
    history.replaceState(null, '', (written = address));
  }

  store.addEventListener('change', write);
  addEventListener('hashchange', () => {
    const design = designInAddress();
    if (!design) return;
    notify();
    store.open(design);
  });
}
