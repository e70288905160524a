import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import type { Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { tag } from '../../base/element/define.js';
import type { NodeElement } from '../../base/element/node-element.js';
import { PageElement } from '../internal/page-element.js';

/**
 * Shows its content while a formula holds. It has no box, so the content flows as if it stood alone.
 * @example <shapley-if formula="n == 6">That is a hexagon.</shapley-if>
 * @slot - Text, inline elements or blocks.
 */
@tag('shapley-if')
export class ShapleyIf extends PageElement {
  static override styles: CSSResultGroup = [
    PageElement.styles,
    css`
      :host {
        display: contents;
      }
      slot[hidden] {
        display: none;
      }
    `,
  ];

  /** The condition. False, 0, empty text and a missing value hide the content. */
  @formula() formula?: Live<unknown>;

  protected override render(): TemplateResult {
    return html`<slot ?hidden=${!this.inputs.formula}></slot>`;
  }

  protected override draw(): void {
    this.requireFormula();
    const node = this.#nodeInside();
    const fix = `Give <${node?.localName}> visible="${this.getAttribute('formula') ?? '…'}".`;
    this.attributeStore.report('nodes', node && `It cannot hide part of a figure. ${fix}`);
  }

  /** A host draws its nodes whatever wraps them. */
  #nodeInside(): Element | undefined {
    const host = this.enclosingHost;
    if (!host?.childRegistry.inOrder.length) return undefined;
    return [...this.querySelectorAll('*')].find((one) => (one as NodeElement).hostElement === host);
  }
}
