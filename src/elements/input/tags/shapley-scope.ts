import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { tag } from '../../base/element/define.js';
import { LiveElement } from '../../base/element/live-element.js';

/**
 * A scope for names. Formulas inside see only the inputs and named hosts inside, and those outside
 * do not see them, so a page can hold the same example twice. Its own `visible` reads those outside.
 * @slot - Anything.
 */
@tag('shapley-scope')
export class ShapleyScope extends LiveElement {
  static override styles: CSSResultGroup = [
    LiveElement.styles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
