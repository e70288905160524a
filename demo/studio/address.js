// Keeps the design and the address bar in step.
import { notify } from './dom.js';
import { fromLink, LinkError, toLink } from './link.js';

/** Browsers refuse more than about three changes of address a second, after a first burst. */
const BURST = 40;
const WINDOW_MS = 15_000;

/** Holds "old new" while the address lags behind, so that a reload just then loses nothing. */
const LAG = 'shapley-studio-lag';

function withStorage(work) {
  try {
    return work(sessionStorage);
  } catch {
    // Storage may be switched off. The address still catches up within half a second.
    return undefined;
  }
}

/** The design in the address, if it has one that can be read. */
export function designInAddress() {
  const [old, newer] = withStorage((storage) => storage.getItem(LAG)?.split(' ')) ?? [];
  const link = old === location.hash ? newer : location.hash.slice(1);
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
  let written = withStorage((storage) => storage.getItem(LAG)) ? '' : addressOf(store.design);
  let times = [];
  let timer;

  function write() {
    clearTimeout(timer);
    withStorage((storage) => storage.removeItem(LAG));
    const address = addressOf(store.design);
    if (address === written) return;
    const now = performance.now();
    times = times.filter((time) => now - time < WINDOW_MS);
    if (times.length >= BURST / 2 && now - times.at(-1) < WINDOW_MS / BURST) {
      withStorage((storage) => storage.setItem(LAG, `${location.hash} ${toLink(store.design)}`));
      timer = setTimeout(write, WINDOW_MS / BURST);
      return;
    }
    times.push(now);
    history.replaceState(null, '', (written = address));
  }

  store.watch(write);
  addEventListener('hashchange', () => {
    const design = designInAddress();
    if (!design) return;
    notify();
    store.open(design);
  });
}
