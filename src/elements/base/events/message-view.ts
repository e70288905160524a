import { htmlElement, setAttributes, setStyles } from '../dom/elements.js';

export interface Message {
  readonly text: string;
  readonly isWarning: boolean;
  /** The tag that it is about. */
  readonly element: Element;
}

const MAX_SHOWN = 3;
/** The room around the messages, in px. */
const GAP = 6;
/** A figure that is smaller than this has its messages beside it. */
const [MIN_WIDTH, MIN_HEIGHT] = [150, 40];

// Solid colours, so that it reads the same over any picture and on any page.
const STYLES =
  ':host{all:initial;visibility:inherit;display:grid;gap:3px;position:absolute;z-index:2147483647;' +
  'box-sizing:border-box;width:max-content;padding:4px 8px;border:1px solid #fff6;border-radius:6px;' +
  'background:#a4161a;color:#fff;font:12px/1.35 system-ui,sans-serif;overflow-wrap:anywhere;' +
  'direction:ltr;pointer-events:none;print-color-adjust:exact}' +
  ':host([part~=warning]){background:#ffd866;color:#2b2000;border-color:#0004}' +
  ':host([popover]){position:fixed;top:0;left:0}';

/** Tags with an error come first, in the page's order, and each with its warnings, which may tell why. */
function inReadingOrder(messages: readonly Message[]): Message[] {
  const failed = new Set(messages.flatMap(({ isWarning, element }) => (isWarning ? [] : element)));
  const isAfter = (a: Element, b: Element) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING;
  return [...messages].sort(
    ({ element: a, isWarning }, { element: b, isWarning: isOtherWarning }) => {
      if (a === b) return Number(isWarning) - Number(isOtherWarning);
      return Number(failed.has(b)) - Number(failed.has(a)) || (isAfter(a, b) ? 1 : -1);
    },
  );
}

const views = new Set<MessageView>();
let isPlacing = false;

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Places all messages together, so that those beside their figures keep off the others. */
function placeSoon(): void {
  if (isPlacing) return;
  isPlacing = true;
  queueMicrotask(() => {
    isPlacing = false;
    const taken: DOMRect[] = [];
    const outside = [...views].filter((view) => !view.placeInside(taken));
    for (const view of outside) view.placeOutside(taken);
  });
}

/** The element that shows messages. It is out of the flow, and no part of what a host exports. */
export class MessageView {
  readonly #element = htmlElement('div', { role: 'alert' });
  readonly #document: Document;
  readonly #listening = new AbortController();
  readonly #resizes = new ResizeObserver(placeSoon);

  constructor(private readonly figure?: HTMLElement) {
    const { documentElement, defaultView } = (this.#document = figure?.ownerDocument ?? document);
    if (figure) figure.shadowRoot!.prepend(this.#element);
    else documentElement.append(this.#element);

    views.add(this);

    const sheet = new defaultView!.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.#element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(htmlElement('slot'));

    const options = { capture: true, signal: this.#listening.signal };
    const follow = () => this.#element.popover && placeSoon();
    for (const type of ['scroll', 'resize']) defaultView!.addEventListener(type, follow, options);
    // This may run inside another observer's callback, where a new observation is an error.
    defaultView!.requestAnimationFrame(() => {
      if (options.signal.aborted) return;
      for (const box of [documentElement, figure]) if (box) this.#resizes.observe(box);
    });
  }

  /** Whether its figure has gone to another document, where its styles are not. */
  get isStranded(): boolean {
    return this.#element.ownerDocument !== this.#document;
  }

  show(messages: readonly Message[]): void {
    const hasErrors = messages.some(({ isWarning }) => !isWarning);
    const lines = [...new Set(inReadingOrder(messages).map(({ text }) => text))];
    const rest = lines.splice(MAX_SHOWN);
    if (rest.length > 0) lines.push(`The console has ${rest.length} more.`);
    setAttributes(this.#element, { part: hasErrors ? 'error' : 'error warning' });
    // The same words again would be spoken again.
    if (this.#element.textContent !== lines.join(''))
      this.#element.replaceChildren(...lines.map((line) => htmlElement('div', {}, line)));
    placeSoon();
  }

  remove(): void {
    this.#listening.abort();
    this.#resizes.disconnect();
    this.#element.remove();
    views.delete(this);
    placeSoon();
  }

  /** Puts it in the figure's top corner, and adds its box to `taken`. Returns false if it does not fit. */
  placeInside(taken: DOMRect[]): boolean {
    const box = this.figure?.getBoundingClientRect();
    if (!box || box.width < MIN_WIDTH || box.height < MIN_HEIGHT) return false;
    this.#element.popover = null;
    const { height } = this.#measure(
      Math.min(box.width, this.#document.documentElement.clientWidth),
    );
    if (height + 2 * GAP > box.height) return false;
    taken.push(this.#moveTo(box.x + GAP, box.y + GAP));
    return true;
  }

  /** Puts it under the figure, or at the foot of the window, in the top layer where nothing clips it. */
  placeOutside(taken: DOMRect[]): void {
    const { documentElement, defaultView } = this.#document;
    if (!this.#element.isConnected || !defaultView) return;
    this.#element.popover = 'manual';
    this.#element.togglePopover(true);
    const [{ clientWidth }, { innerHeight }] = [documentElement, defaultView];
    const figure = this.figure?.getBoundingClientRect();
    const box = this.#measure(Math.min(clientWidth, figure ? 340 : 560));
    box.x = Math.max(GAP, Math.min(figure?.x ?? 0, clientWidth - box.width - GAP));
    box.y = figure ? figure.bottom + GAP : innerHeight - box.height - GAP;
    if (figure && figure.top < innerHeight && box.bottom > innerHeight && figure.top > box.height)
      box.y = figure.top - box.height - GAP;
    else if (figure)
      for (const other of taken.sort((a, b) => a.top - b.top))
        if (overlap(box, other)) box.y = other.bottom + GAP / 2;
    taken.push(this.#moveTo(box.x, box.y));
  }

  #measure(room: number): DOMRect {
    setStyles(this.#element, { 'max-width': `${room - 2 * GAP}px`, translate: undefined });
    return this.#element.getBoundingClientRect();
  }

  /** By a shift from where it stands, so that the figure need not be a containing block. */
  #moveTo(x: number, y: number): DOMRect {
    const { left, top, width, height } = this.#element.getBoundingClientRect();
    setStyles(this.#element, { translate: `${Math.round(x - left)}px ${Math.round(y - top)}px` });
    return new DOMRect(x, y, width, height);
  }
}
