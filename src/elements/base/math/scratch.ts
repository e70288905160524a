import { htmlElement, setStyles } from '../dom/elements.js';

let holder: HTMLElement | undefined;

/**
 * Runs `work` with a shadow root in which to lay things out. It is outside every host, which may be
 * hidden or turned, and it leaves the page before anything is painted.
 */
export function withScratch<Result>(work: (root: ShadowRoot) => Result): Result {
  if (!holder) {
    holder = htmlElement('div');
    holder.attachShadow({ mode: 'open' });
    const styles = { all: 'initial', position: 'fixed', top: 0, left: 0, contain: 'strict' };
    for (const [name, value] of Object.entries({ ...styles, 'forced-color-adjust': 'none' }))
      holder.style.setProperty(name, String(value), 'important');
  }
  if (holder.isConnected) return work(holder.shadowRoot!);
  document.documentElement.append(holder);
  try {
    return work(holder.shadowRoot!);
  } finally {
    holder.remove();
    holder.shadowRoot!.replaceChildren();
  }
}

/** Adds a line that is as wide as what it holds. */
export function addLine(root: ShadowRoot, ...content: Node[]): HTMLElement {
  const line = root.appendChild(htmlElement('div', {}, ...content));
  setStyles(line, { position: 'absolute', top: 0, width: 'max-content', 'white-space': 'nowrap' });
  return line;
}
