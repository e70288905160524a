import type { ReactiveController } from 'lit';
import type { LiveElement } from '../element/live-element.js';

/** The text of a label, without that of a control inside it. */
function textAround(node: Node, control: Element): string {
  if (node === control) return '';
  if (!node.contains(control)) return node.textContent ?? '';
  return [...node.childNodes].map((child) => textAround(child, control)).join('');
}

/** The part of a shadow root that a screen reader meets as the control. */
export interface Labelled {
  readonly element: Element;
  /** The control's own label, which comes before those of the page. */
  readonly label: string | undefined;
  /** Its name if nothing labels it. */
  readonly fallback?: string;
}

/** Names a control after the `<label>` elements of its host, which do not reach into a shadow root. */
export class LabelController implements ReactiveController {
  constructor(
    private readonly host: LiveElement & { readonly labels: NodeListOf<HTMLLabelElement> },
    private readonly readLabelled: () => Labelled,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    // Nothing tells of a new label, so look when the page is parsed, and before the name is spoken.
    this.host.ownerDocument.addEventListener('DOMContentLoaded', this.hostUpdated);
    this.host.addEventListener('focusin', this.hostUpdated);
    this.host.afterDraw(this.hostUpdated);
  }

  hostDisconnected(): void {
    this.host.ownerDocument.removeEventListener('DOMContentLoaded', this.hostUpdated);
  }

  readonly hostUpdated = (): void => {
    const { host } = this;
    const { element, label, fallback } = this.readLabelled();
    const labels = label ? [] : [...(host.labels ?? [])];
    const text = labels.map((one) => textAround(one, host).trim()).join(' ');
    element.ariaLabel = label || text || (fallback ?? null);
    // A reference follows later changes of the text, but would speak all that a label wraps.
    const isBeside = text !== '' && !labels.some((one) => one.contains(host));
    element.ariaLabelledByElements = isBeside ? labels : null;
  };
}
