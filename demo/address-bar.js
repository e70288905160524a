// Keeps the part of the address after "#" in step with work that can change many times a second.

/** Browsers refuse more than about three changes of address a second, after a first burst. */
const BURST = 40;
const WINDOW_MS = 15_000;

/** Holds "old new" while the address lags behind, so that a reload just then loses nothing. */
const LAG = `shapley-lag:${location.pathname}`;

let times = [];
let timer;

function withStorage(work) {
  try {
    return work(sessionStorage);
  } catch {
    // Storage may be switched off. The address still catches up within half a second.
    return undefined;
  }
}

/** The newest link that was written, or the one that the page was opened with. */
export function readLink() {
  const [old, newer] = withStorage((storage) => storage.getItem(LAG)?.split(' ')) ?? [];
  return old === location.hash ? newer : location.hash.slice(1);
}

export function writeLink(link) {
  clearTimeout(timer);
  withStorage((storage) => storage.removeItem(LAG));
  if (link === location.hash.slice(1)) return;
  const now = performance.now();
  times = times.filter((time) => now - time < WINDOW_MS);
  if (times.length >= BURST / 2 && now - times.at(-1) < WINDOW_MS / BURST) {
    withStorage((storage) => storage.setItem(LAG, `${location.hash} ${link}`));
    timer = setTimeout(writeLink, WINDOW_MS / BURST, link);
    return;
  }
  times.push(now);
  history.replaceState(null, '', `#${link}`);
}

writeLink(readLink());
