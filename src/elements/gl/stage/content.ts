import type { Instance } from './instance.js';

/** Makes an instance look again whenever what is written inside its element changes. */
export function followContent(instance: Instance): void {
  instance.keep('content', [], () => {
    const observer = new MutationObserver(() => instance.restructure());
    observer.observe(instance.node, { childList: true, characterData: true, subtree: true });
    return () => observer.disconnect();
  });
}
