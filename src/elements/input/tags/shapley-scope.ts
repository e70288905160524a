import { css, ReactiveElement } from 'lit';
import { tag } from '../../base/element/define.js';

/**
 * A fence for names. Formulas inside see only the inputs and named hosts inside, and those outside
 * do not see them, so a page can hold the same example twice.
 * @slot - Anything.
 */
@tag('shapley-scope')
export class ShapleyScope extends ReactiveElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }
}
