import { htmlElement, setAttributes, setStyles } from '../../base/dom/elements.js';

const KEYS = 'Arrow keys turn the view, and with Shift move it. Plus and minus zoom.';

interface SceneStatus {
  label: string | undefined;
  isSteered: boolean;
  hasHtml: boolean;
  hasFailed: boolean;
  /** From 0 to 1, while files load. */
  progress: number | undefined;
}

/** What a scene has in its shadow root: the surface, and over it pinned HTML and notices. */
export class SceneShadow {
  readonly #surface = htmlElement('div', { class: 'surface' });
  readonly #overlay = htmlElement('div', { class: 'overlay' });
  readonly #content = htmlElement('slot');
  readonly #bar = htmlElement('progress', { part: 'progress', 'aria-label': 'Loading' });
  readonly #loading = htmlElement('slot', { class: 'notice', name: 'loading' }, this.#bar);
  readonly #fallback = htmlElement(
    'slot',
    { class: 'notice', name: 'fallback' },
    'This picture needs WebGL.',
  );

  create(focusables: Element): Node[] {
    this.#overlay.append(focusables);
    return [this.#surface, this.#overlay];
  }

  update({ label, isSteered, hasHtml, hasFailed, progress }: SceneStatus): void {
    setAttributes(this.#surface, {
      role: isSteered ? 'application' : label ? 'img' : undefined,
      'aria-label': label || (isSteered ? '3D scene' : undefined),
      'aria-description': isSteered ? KEYS : undefined,
      tabindex: isSteered ? 0 : undefined,
    });
    setStyles(this.#overlay, { '--shapley-progress': progress ?? 1 });
    setAttributes(this.#bar, { value: progress });
    this.#show(this.#fallback, hasFailed);
    this.#show(this.#loading, !hasFailed && progress !== undefined);
    this.#show(this.#content, hasHtml);
  }

  #show(slot: HTMLSlotElement, isShown: boolean): void {
    if (!isShown) slot.remove();
    else if (slot.parentNode) return;
    // Pinned HTML lies under a notice.
    else if (slot === this.#content) this.#overlay.firstChild!.after(slot);
    else this.#overlay.append(slot);
  }
}
