import { shared } from '../../../core/shared.js';
import { nearest } from '../../../core/spelling.js';
import { Warning } from '../events/error-log.js';
import { whenParsed } from './self-closed.js';
import { didYouMean, reportUnknownTag } from './unknown-tags.js';

/** The tags that stand by themselves in a page, and what else people call them. */
const OUTER_TAGS: Record<string, string> = {
  'art-canvas': 'shapley-canvas shapley-art',
  'chart-svg': 'shapley-chart',
  'geometry-board': 'geo-board shapley-board shapley-geometry',
  'gl-scene': 'shapley-scene shapley-gl shapley-3d',
  'pattern-background': 'shapley-background',
  'render-loop': 'shapley-loop',
  'shape-pattern': 'shapley-pattern',
  'shapley-button': 'shapley-btn shapley-action shapley-set',
  'shapley-cache': '',
  'shapley-glyph': 'shapley-icon',
  'shapley-grid': '',
  'shapley-if': 'shapley-when shapley-show shapley-condition shapley-conditional shapley-feedback',
  'shapley-input': 'shapley-slider shapley-range shapley-select shapley-checkbox',
  'shapley-let': 'shapley-var shapley-variable shapley-const shapley-define shapley-function',
  'shapley-math': 'shapley-tex shapley-latex shapley-katex shapley-maths shapley-equation',
  'shapley-output': 'shapley-value shapley-text shapley-print shapley-result shapley-formula',
  'shapley-scope': '',
  'shapley-shape': '',
};

const NAMES = Object.keys(OUTER_TAGS);
const OUR_TAGS = [...NAMES, 'shapley-cell', 'shapley-def'];

const prefixOf = (tag: string) => tag.split('-')[0];

/** The host that an element stands in for, as `<geo-plane>` does around a `<geo-point>`. */
function hostOfContent({ localName, firstElementChild: child }: Element): string | undefined {
  const { hostTag } = (child?.constructor ?? {}) as { hostTag?: string };
  if (!hostTag || child!.closest(hostTag)) return undefined;
  return [child!.localName, hostTag].map(prefixOf).includes(prefixOf(localName))
    ? hostTag
    : undefined;
}

function check(element: Element): void {
  const { localName } = element;
  if (OUR_TAGS.includes(localName) || customElements.get(localName)) return;
  const prefix = prefixOf(localName);
  const tag = nearest(prefix, ['shapley']) ? localName.replace(prefix, 'shapley') : localName;
  const meant =
    NAMES.find((name) => OUTER_TAGS[name].split(' ').includes(tag)) ??
    nearest(localName, OUR_TAGS) ??
    hostOfContent(element);
  if (meant || prefix === 'shapley') reportUnknownTag(element, didYouMean([meant]), Warning);
}

/** Warns of tags in the document that are near misses of ours, now and as they are added. */
export function watchOuterTags(): void {
  if (typeof document === 'undefined') return;
  const look = () => whenParsed(() => document.querySelectorAll(':not(:defined)').forEach(check));
  const addsElement = ({ addedNodes }: MutationRecord) =>
    [...addedNodes].some((node) => node instanceof Element);
  shared('outer-tags', () => {
    const observer = new MutationObserver((records) => records.some(addsElement) && look());
    whenParsed(() => observer.observe(document, { childList: true, subtree: true }));
    look();
    return observer;
  });
}
