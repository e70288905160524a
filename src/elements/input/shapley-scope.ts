import { css, ReactiveElement } from '@lit/reactive-element';

/**
 * A fence for names. Formulas inside see only the inputs and named hosts inside, and those outside
 * do not see them, so a page can hold the same example twice.
 * @tag shapley-scope
 * @slot - Anything.
 */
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
