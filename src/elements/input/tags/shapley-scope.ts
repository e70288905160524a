import { css, html, LitElement, type TemplateResult } from 'lit';
import { createStyledRoot, restoreStyles } from '../../base/dom/shadow-styles.js';
import { tag } from '../../base/element/define.js';

/**
 * A scope for names. Formulas inside see only the inputs and named hosts inside, and those outside
 * do not see them, so a page can hold the same example twice.
 * @slot - Anything.
 */
@tag('shapley-scope')
export class ShapleyScope extends LitElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  override connectedCallback(): void {
    super.connectedCallback();
    // Until there is a slot, what is inside has no size to measure.
    this.performUpdate();
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return createStyledRoot(this);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
