import { htmlElement, setAttributes, setStyles } from '../dom/elements.js';

export interface Message {
  readonly text: string;
  readonly isWarning: boolean;
}

const MAX_SHOWN = 3;
/** The room around the messages, in px. */
const GAP = 6;
/** A figure that is narrower than this has its messages beside it. */
const MIN_WIDTH = 150;

// Solid colours, so that it reads the same over any picture and on any page.
const STYLES =
  ':host{all:initial;visibility:inherit;display:grid;gap:3px;position:absolute;z-index:2147483647;' +
  'box-sizing:border-box;width:max-content;padding:4px 8px;border:1px solid #fff6;border-radius:6px;' +
  'background:#a4161a;color:#fff;font:12px/1.35 system-ui,sans-serif;overflow-wrap:anywhere;' +
  'direction:ltr;pointer-events:none;print-color-adjust:exact}' +
  ':host([part~=warning]){background:#ffd866;color:#2b2000;border-color:#0004}' +
  ':host([popover]){position:fixed;top:0;left:0}';

/** The element that shows messages. It is out of the flow, and no part of what a host exports. */
export class MessageView {
  readonly #element = htmlElement('div', { role: 'alert' });
  readonly #document: Document;
  readonly #listening = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.#place());

  constructor(private readonly figure?: HTMLElement) {
    const { documentElement, defaultView } = (this.#document = figure?.ownerDocument ?? document);
    if (figure) figure.shadowRoot!.prepend(this.#element);
    else documentElement.append(this.#element);

    const sheet = new defaultView!.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.#element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(htmlElement('slot'));

    const options = { capture: true, signal: this.#listening.signal };
    const follow = () => this.#element.popover && this.#place();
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
    const errors = messages.filter(({ isWarning }) => !isWarning);
    const lines = [...new Set([...errors, ...messages].map(({ text }) => text))];
    const rest = lines.splice(MAX_SHOWN);
    if (rest.length > 0) lines.push(`The console has ${rest.length} more.`);
    setAttributes(this.#element, { part: errors.length > 0 ? 'error' : 'error warning' });
    // The same words again would be spoken again.
    if (this.#element.textContent !== lines.join(''))
      this.#element.replaceChildren(...lines.map((line) => htmlElement('div', {}, line)));
    this.#place();
  }

  remove(): void {
    this.#listening.abort();
    this.#resizes.disconnect();
    this.#element.remove();
  }

  /** In the figure's top corner if it fits, else under it in the top layer, where nothing clips it. */
  #place(): void {
    const element = this.#element;
    if (!element.isConnected) return;
    const box = this.figure?.getBoundingClientRect();
    const { clientWidth } = this.#document.documentElement;
    const { innerHeight } = this.#document.defaultView!;

    element.popover = null;
    if (box && box.width >= MIN_WIDTH) {
      const { height } = this.#measure(Math.min(box.width, clientWidth));
      if (height + 2 * GAP <= box.height) return this.#moveTo(box.x + GAP, box.y + GAP);
    }
    element.popover = 'manual';
    element.showPopover();
    const { width, height } = this.#measure(Math.min(clientWidth, box ? 340 : 560));
    if (!box) return this.#moveTo(GAP, innerHeight - height - GAP);
    const isCutOff = box.bottom + height + GAP > innerHeight && box.top > height + GAP;
    const y = isCutOff ? box.top - height - GAP : box.bottom + GAP;
    this.#moveTo(Math.max(GAP, Math.min(box.x, clientWidth - width - GAP)), y);
  }

  #measure(room: number): DOMRect {
    setStyles(this.#element, { 'max-width': `${room - 2 * GAP}px`, translate: undefined });
    return this.#element.getBoundingClientRect();
  }

  /** By a shift from where it stands, so that the figure need not be a containing block. */
  #moveTo(x: number, y: number): void {
    const { left, top } = this.#element.getBoundingClientRect();
    setStyles(this.#element, { translate: `${Math.round(x - left)}px ${Math.round(y - top)}px` });
  }
}
