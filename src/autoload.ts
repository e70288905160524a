type Family = readonly [tags: RegExp, load: () => Promise<unknown>];

const FAMILIES: readonly Family[] = [
  [/^shapley-(input|scope|let|output|if|button|math)$/, () => import('./elements/input/index.js')],
  [/^shapley-(shape|glyph|cache|def|grid|cell)$/, () => import('./elements/shape/index.js')],
  [/^(shape-pattern|pattern-(background|shape))$/, () => import('./elements/pattern/index.js')],
  [/^(geometry-board$|geo-)/, () => import('./elements/geometry/index.js')],
  [/^chart-/, () => import('./elements/chart/index.js')],
  [/^(art-|render-loop$)/, () => import('./elements/canvas/index.js')],
  [/^gl-/, () => import('./elements/gl/index.js')],
];

/** Tags that begin or end as our outer ones do, and so may be misspelt. */
const NEAR_MISS =
  /^(sh[ap]\w+|geo\w*|chart|art|gl|pattern|render)-|-(shape|glyph|input|board|svg|canvas|scene|pattern)$/;

const UNDEFINED = ':not(:defined)';
const loads = new Map<Family, Promise<unknown>>();
let failure: HTMLElement | undefined;
let observer: MutationObserver | undefined;

function reportFailure(element: Element, cause: unknown): void {
  const message = `<${element.localName}>: its script did not load (${cause}). Serve the whole folder of ${import.meta.url}.`;
  const detail = { attribute: undefined, value: element.localName, message };
  console.warn(message);
  const event = new CustomEvent('shapley-error', {
    detail,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  const isWanted = (element.isConnected ? element : document).dispatchEvent(event);
  if (!isWanted || element.closest('[quiet]')) return;
  // What shows other messages is among the scripts that are missing.
  document.documentElement.append((failure ??= document.createElement('div')));
  Object.assign(failure, { role: 'alert', textContent: message });
  failure.style.cssText =
    'position:fixed;inset:auto 6px 6px;padding:4px 8px;background:#a4161a;color:#fff;font:12px system-ui';
}

async function loadFamilyOf(element: Element): Promise<void> {
  const family = FAMILIES.find(([tags]) => tags.test(element.localName));
  if (!family) return;
  const failed = (cause: unknown) => {
    // A later tag may have better luck.
    loads.delete(family);
    reportFailure(element, cause);
  };
  const loaded = () => {
    if (failure?.textContent.startsWith(`<${element.localName}>`)) failure.remove();
  };
  if (!loads.has(family)) loads.set(family, family[1]().then(loaded, failed));
  await loads.get(family);
}

async function loadFor(element: Element): Promise<void> {
  await loadFamilyOf(element);
  if (customElements.get(element.localName) || !NEAR_MISS.test(element.localName)) return;
  // Without the script there is no warning, and nothing else is lost.
  const module = await import('./elements/base/markup/outer-tags.js').catch(() => undefined);
  module?.watchOuterTags();
}

function loadWithin(root: ParentNode): Promise<unknown> {
  const own = root instanceof Element && root.matches(UNDEFINED) ? [root] : [];
  return Promise.all([...own, ...root.querySelectorAll(UNDEFINED)].map(loadFor));
}

/**
 * Loads the families of the tags in `root`, and of those added to it later. The document is
 * watched from the start, so this is for shadow roots. Resolves once the tags that are there now
 * have loaded, or their failure has been reported.
 */
export async function discover(root: Document | ShadowRoot | Element = document): Promise<void> {
  observer ??= new MutationObserver((records) => {
    // One look at a whole tree is cheaper than one at each of many additions.
    if (records.length > 100) {
      const roots = new Set(records.map(({ target }) => target.getRootNode() as ParentNode));
      return roots.forEach(loadWithin);
    }
    for (const { addedNodes } of records) {
      for (const node of addedNodes) if (node instanceof Element) void loadWithin(node);
    }
  });
  observer.observe(root, { childList: true, subtree: true });
  await loadWithin(root);
}

if (typeof document !== 'undefined') void discover();
