import { shared } from '../../../core/shared.js';
import { ErrorLog } from '../events/error-log.js';

/** The tags in the page that have been reported. */
const logs = shared('unknown-tags', () => new Map<Element, ErrorLog>());
let observer: MutationObserver | undefined;

/** A tag without a class has no callback to tell that it has gone. */
function forgetRemoved(): void {
  for (const [element, log] of logs) {
    if (element.isConnected && !customElements.get(element.localName)) continue;
    log.clear('tag');
    logs.delete(element);
  }
  if (logs.size === 0) observer!.disconnect();
}

export const didYouMean = (tags: readonly (string | undefined)[]): string =>
  tags[0] ? `Did you mean <${tags.join('> or <')}>?` : '';

/** Says that there is no such tag, until it is removed or defined. `Kind` is `Error` or `Warning`. */
export const reportUnknownTag = (
  element: Element,
  advice: string,
  Kind: new (message: string) => Error,
): void => reportOnForeign(element, new Kind(`There is no such tag. ${advice}`.trim()));

/** Reports a problem of an element that is not ours, until it is removed or defined. */
export function reportOnForeign(element: Element, problem: Error, attribute?: string): void {
  if (logs.has(element) || !element.isConnected) return;
  const { localName } = element;
  const log = new ErrorLog(element, (job) => job());
  logs.set(element, log);
  observer ??= new MutationObserver(forgetRemoved);
  for (const root of [element.getRootNode(), element.ownerDocument])
    observer.observe(root, { childList: true, subtree: true });
  if (localName.includes('-')) void customElements.whenDefined(localName).then(forgetRemoved);

  log.raise('tag', attribute, attribute ? element.getAttribute(attribute) : localName, problem);
}
