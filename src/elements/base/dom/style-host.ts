import type { ReactiveElement } from 'lit';
import { setStyles } from './elements.js';

const rules = new WeakMap<Element, { style: CSSStyleDeclaration; sheet: CSSStyleSheet }>();

/**
 * Sets styles in a `:host` rule of one element's own, or given CSS text replaces them all. The page's
 * CSS overrides the rule, and the `style` attribute, which a framework may own, is left alone.
 */
export function styleHost(
  element: ReactiveElement,
  styles: string | Record<string, string | number | undefined>,
): void {
  let rule = rules.get(element);
  if (!rule) {
    rule = { style: document.createElement('i').style, sheet: new CSSStyleSheet() };
    rules.set(element, rule);
    (element.renderRoot as ShadowRoot).adoptedStyleSheets.push(rule.sheet);
  }
  const former = rule.style.cssText;
  if (typeof styles === 'string') rule.style.cssText = styles;
  else setStyles(rule, styles);
  // WebKit goes on using the old values of a rule that is edited in place.
  if (rule.style.cssText !== former) rule.sheet.replaceSync(`:host{${rule.style.cssText}}`);
}
