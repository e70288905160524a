import { create } from '../create.js';
import { canvasOf, isSide, layerElement, MAX_SIDE, sizeOf } from './design.js';
import { byId } from './dom.js';

/** The live picture. It fires "problems" when what is wrong with the design may have changed. */
export class Preview extends EventTarget {
  #background;
  #canvasText;
  #layerTexts = [];
  #problems = new WeakMap();
  #isPaused = matchMedia('(prefers-reduced-motion: reduce)').matches;
  #pause = create('shapley-input', {
    type: 'checkbox',
    label: 'Pause',
    class: 'pause',
    value: String(this.#isPaused),
    'onshapley-change': ({ detail }) => (this.#background.paused = this.#isPaused = detail.value),
  });

  constructor(store) {
    super();
    byId('easel').after(this.#pause);
    byId('easel').addEventListener('shapley-error', (event) => {
      const { target, detail } = event;
      // The message stands beside its control, and not over the pattern.
      event.preventDefault();
      this.#note(target, detail.attribute ?? 'spacing', detail.message.replace(/^<.*?>: /s, ''));
      this.dispatchEvent(new Event('problems'));
    });
    store.watch(() => this.#show(store.design));
  }

  /** Messages by attribute, for the layer of that index or else for the canvas. */
  problemsOf(index) {
    const element = index === undefined ? this.#background : this.#background.children[index];
    return this.#problems.get(element) ?? {};
  }

  #note(element, attribute, message) {
    this.#problems.set(element, { ...this.#problems.get(element), [attribute]: message });
  }

  // An element tells of a fault once, and not when it is mended. So what changes is made anew.
  #show(design) {
    const canvasText = JSON.stringify(design.canvas);
    if (canvasText !== this.#canvasText) this.#showCanvas(design);
    this.#canvasText = canvasText;

    const texts = design.layers.map((layer) => JSON.stringify(layer));
    const elements = [...this.#background.children];
    for (const element of elements.slice(texts.length)) element.remove();
    design.layers.forEach((layer, index) => {
      if (!elements[index]) this.#background.append(layerElement(layer));
      else if (texts[index] !== this.#layerTexts[index])
        elements[index].replaceWith(layerElement(layer));
    });
    this.#layerTexts = texts;
    this.#pause.hidden = !/\btime\b/.test(texts.join());
    this.dispatchEvent(new Event('problems'));
  }

  #showCanvas(design) {
    const { width, height } = sizeOf(design);
    const attributes = { ...canvasOf(design), label: 'Your design', paused: this.#isPaused };
    this.#background = create('pattern-background', attributes);
    this.#background.style.width = `min(${width}px, 100cqw, 100cqh * ${width / height})`;
    byId('easel').replaceChildren(this.#background);
    for (const side of ['width', 'height']) {
      if (!isSide(design.canvas[side] ?? '1'))
        this.#note(this.#background, side, `Give a whole number from 1 to ${MAX_SIDE}.`);
    }
  }
}
