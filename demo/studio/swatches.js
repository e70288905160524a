import { create } from '../create.js';
import { byId } from './dom.js';
import { colorsOf, swapColors } from './palettes.js';

const MAX_SWATCHES = 24;

/** A swatch for each hex colour of the design. Changing one changes every use, in formulas too. */
export function showSwatches(store) {
  const list = byId('swatches');
  /** The design when a swatch was opened. A drag may pass over other colours, and merge with none. */
  let original;

  function change(index, color, isFinal) {
    original ??= store.design;
    const former = colorsOf(original)[index];
    store.draft((state) => {
      state.design = structuredClone(original);
      swapColors(state.design, (hex) => (hex === former ? color : hex));
    });
    if (!isFinal) return;
    original = undefined;
    store.finish();
  }

  const createSwatch = (index) =>
    create('shapley-input', {
      type: 'color',
      label: `Colour ${index + 1} of the design`,
      class: 'unlabelled',
      'onshapley-input': ({ detail }) => change(index, detail.value, false),
      'onshapley-change': ({ detail }) => change(index, detail.value, true),
      onfocusout: () => (original = undefined),
    });

  store.watch(() => {
    if (original) return;
    const colors = colorsOf(store.design).slice(0, MAX_SWATCHES);
    while (list.children.length > colors.length) list.lastChild.remove();
    colors.forEach((color, index) => {
      const swatch = list.children[index] ?? list.appendChild(createSwatch(index));
      swatch.value = swatch.title = color;
    });
  });
}
