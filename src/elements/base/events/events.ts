export interface ErrorDetail {
  /** The attribute with the error, or `undefined` if it is the element as a whole. */
  attribute: string | undefined;
  value: unknown;
  message: string;
}

/** What `shapley-input` and `shapley-change` carry: what a person changed, and to what. */
export interface ChangeDetail {
  /** The `name` of the element that was changed, if it has one. */
  name: string | undefined;
  value: unknown;
}

/** The `detail` of each of our events. */
export interface EventDetails {
  'shapley-error': ErrorDetail;
  'shapley-warning': ErrorDetail;
  'shapley-input': ChangeDetail;
  'shapley-change': ChangeDetail;
  'shapley-ready': null;
  'shapley-rest': null;
  'shapley-load': { src: string };
  'shapley-select': { selection: Element[] };
  'shapley-missed': { event: MouseEvent };
}

/** All our events bubble and cross shadow roots. Cancelling a message keeps it off the figure. */
export class ShapleyEvent<Type extends keyof EventDetails> extends CustomEvent<EventDetails[Type]> {
  constructor(type: Type, detail: EventDetails[Type]) {
    const cancelable = type === 'shapley-error' || type === 'shapley-warning';
    super(type, { detail, bubbles: true, composed: true, cancelable });
  }
}

type ShapleyEventMap = { [Type in keyof EventDetails]: ShapleyEvent<Type> };

declare global {
  interface GlobalEventHandlersEventMap extends ShapleyEventMap {}
}
