import { pageNamesOf } from '../elements/base/tree/page-names.js';

let count = 0;

/**
 * Adds an element with a `name` whose class has not arrived, as an input's has not while its script
 * loads. Returns the function that defines it, with a value for formulas.
 */
export function declareLater(parent: Element, name: string) {
  const tag = `late-input-${count++}`;
  parent.appendChild(document.createElement(tag)).setAttribute('name', name);
  return async (formulaValue: unknown) => {
    class LateInput extends HTMLElement {
      connectedCallback() {
        this.release = pageNamesOf(this).declare(name, { formulaValue });
      }
      disconnectedCallback() {
        this.release();
      }
    }
    customElements.define(tag, LateInput);
    await customElements.whenDefined(tag);
  };
}
