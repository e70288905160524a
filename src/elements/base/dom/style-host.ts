import type { ReactiveElement } from 'lit';
import { setStyles } from './elements.js';
import { OwnStyles } from './shadow-styles.js';

const rules = new WeakMap<Element, { style: CSSStyleDeclaration; sheet: OwnStyles }>();

/**
 * Sets styles in a `:host` rule of one element's own. The page's CSS overrides the rule, and the
 * `style` attribute, which a framework may own, is left alone.
 */
export function styleHost(
  element: ReactiveElement,
  styles: Record<string, string | number | undefined>,
): void {
  let rule = rules.get(element);
  if (!rule) {
    const sheet = new OwnStyles(element.renderRoot as ShadowRoot);
    rules.set(element, (rule = { style: document.createElement('i').style, sheet }));
  }
  setStyles(rule, styles);
  // WebKit goes on using the old values of a rule that is edited in place.
  rule.sheet.replace(`:host{${rule.style.cssText}}`);
}
