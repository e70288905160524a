// A box that is 400px wide holds a `1fr` column or a flex item open at 400px, whatever its
// `max-width`: browsers let only images give way there. Where the window is narrow, these rules
// make a host do so too. Elsewhere it keeps its width, and long text beside it wraps first.
import type { ReactiveElement } from 'lit';
import { OwnStyles } from './shadow-styles.js';

/** In px. A window with less room than this beside a host is narrow. */
const ROOM_BESIDE = 200;

/** A host with content shrinks to fit that where it gives way, so it waits until it must. */
const PAGE_MARGINS = 48;

interface DefaultSize {
  /** In px. */
  readonly width: number;
  /** Width over height, for a host whose surface is laid out in its content box. */
  readonly ratio?: string;
  /** The height in px of a host that has no ratio and no content to give it one. */
  readonly height?: number;
  /** It is as wide as its container, and has `width` only where that shrinks to fit it. */
  readonly fills?: boolean;
  /** It lays out the page's content, which is to be its only items. */
  readonly hasContent?: boolean;
}

/** The CSS that gives a host its size, unless the page's CSS does. */
export function defaultSizeRules({ width, ratio, height, fills, hasContent }: DefaultSize): string {
  const wide: string[] = [];
  const narrow: string[] = [];
  if (!fills) {
    wide.push(`:host{width:${width}px;max-width:100%}`);
    // With a percentage in it, a width is `auto` to a container that asks what room it needs.
    narrow.push(`:host{width:calc(${width}px + 0%)}`);
  }
  if (!hasContent) {
    // The answer then comes from this box: any width from 0 up to the host's own.
    const cell = `minmax(0,${height ?? 0}px)/minmax(0,${width}px)`;
    narrow.push(
      `:host::before{content:'';display:grid;grid-template:${cell};max-height:100%;pointer-events:none}`,
    );
  }
  if (height !== undefined) {
    wide.push(`:host{contain:size layout;contain-intrinsic-size:${width}px ${height}px}`);
    narrow.push(':host{contain:layout}');
  }
  if (ratio) {
    wide.push(`:host{aspect-ratio:${ratio}}`);
    // On the host, the ratio would turn a height from the page into a width to ask for.
    narrow.push(
      `:host{aspect-ratio:auto}:host .surface{aspect-ratio:${ratio};width:0;min-width:100%}`,
      ':has(>.surface),.surface{min-height:inherit;max-height:inherit}',
    );
  }
  const limit = width + (hasContent ? PAGE_MARGINS : ROOM_BESIDE);
  return `${wide.join('')}@media (width < ${limit}px){${narrow.join('')}}`;
}

const sheets = new WeakMap<Element, OwnStyles>();

/** For a host whose size follows its attributes. `rules` replace those given before. */
export function setSizeRules(element: ReactiveElement, rules: string): void {
  if (!sheets.has(element)) sheets.set(element, new OwnStyles(element.renderRoot as ShadowRoot));
  sheets.get(element)!.replace(rules);
}
