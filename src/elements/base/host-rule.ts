import type { ReactiveElement } from 'lit';

const rules = new WeakMap<Element, CSSStyleRule>();

/**
 * A `:host` rule of one element's own. The page's CSS overrides it, and the `style` attribute,
 * which a framework may own, is left alone.
 */
export function hostRule(element: ReactiveElement): CSSStyleRule {
  let rule = rules.get(element);
  if (!rule) {
    const sheet = new CSSStyleSheet();
    sheet.insertRule(':host{}');
    (element.renderRoot as ShadowRoot).adoptedStyleSheets.push(sheet);
    rules.set(element, (rule = sheet.cssRules[0] as CSSStyleRule));
  }
  return rule;
}
