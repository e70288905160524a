import { Warning } from '../../base/events/error-log.js';
import { whenParsed } from '../../base/markup/self-closed.js';
import { reportOnForeign } from '../../base/markup/unknown-tags.js';
import { pageNamesOf } from '../../base/tree/page-names.js';

const waiting = new WeakSet<Node>();

function check(element: Element): void {
  const text = element.getAttribute('visible')!;
  if (element.localName.includes('-')) return;
  const names = pageNamesOf(element).names();
  if (!text.match(/[\p{L}_][\p{L}\d_]*/gu)?.some((word) => names.includes(word))) return;
  const fix = `Put it inside <shapley-if formula="${text.replace(/^\s*=\s*/, '')}">.`;
  reportOnForeign(element, new Warning(`Plain HTML has no such attribute. ${fix}`), 'visible');
}

/** Warns of `<p visible="step > 1">` around an input, which would give an answer away. */
export function checkPlainVisible(input: Element): void {
  const root = input.getRootNode() as Document | ShadowRoot;
  if (waiting.has(root)) return;
  waiting.add(root);
  queueMicrotask(() =>
    whenParsed(() => {
      waiting.delete(root);
      root.querySelectorAll('[visible]').forEach(check);
    }),
  );
}
