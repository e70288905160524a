type Family = readonly [tags: RegExp, load: () => Promise<unknown>];

const FAMILIES: readonly Family[] = [
  [/^shapley-(input|scope)$/, () => import('./elements/input/index.js')],
  [/^shapley-(shape|glyph|cache|def|grid|cell)$/, () => import('./elements/shape/index.js')],
  [/^(shape-pattern|pattern-(background|shape))$/, () => import('./elements/pattern/index.js')],
  [/^(geometry-board$|geo-)/, () => import('./elements/geometry/index.js')],
  [/^chart-/, () => import('./elements/chart/index.js')],
  [/^(art-|render-loop$)/, () => import('./elements/canvas/index.js')],
  [/^gl-/, () => import('./elements/gl/index.js')],
];

const UNDEFINED = ':not(:defined)';
const loads = new Map<Family, Promise<unknown>>();
let observer: MutationObserver | undefined;

function reportFailure(element: Element, cause: unknown): void {
  const message = `<${element.localName}>: its script did not load (${cause}). Serve the whole folder of ${import.meta.url}.`;
  const detail = { attribute: undefined, value: element.localName, message };
  console.warn(message);
  (element.isConnected ? element : document).dispatchEvent(
    new CustomEvent('shapley-error', { detail, bubbles: true, composed: true }),
  );
}

async function loadFamilyOf(element: Element): Promise<void> {
  const family = FAMILIES.find(([tags]) => tags.test(element.localName));
  if (!family) return;
  const failed = (cause: unknown) => {
    // A later tag may have better luck.
    loads.delete(family);
    reportFailure(element, cause);
  };
  if (!loads.has(family)) loads.set(family, family[1]().catch(failed));
  await loads.get(family);
}

function loadWithin(root: ParentNode): Promise<unknown> {
  const own = root instanceof Element && root.matches(UNDEFINED) ? [root] : [];
  return Promise.all([...own, ...root.querySelectorAll(UNDEFINED)].map(loadFamilyOf));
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
