import { css, html, LitElement, type TemplateResult } from 'lit';

/**
 * A fence for names. Formulas inside see only the inputs and named hosts inside, and those outside
 * do not see them, so a page can hold the same example twice.
 * @tag shapley-scope
 * @slot - Anything.
 */
export class ShapleyScope extends LitElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
