import { create } from '../create.js';
import '../../dist/cdn/input.js';
import '../../dist/cdn/pattern.js';
import { designInAddress, followAddress } from './address.js';
import { stillOf } from './design.js';
import { button, byId, notify, setEnabled } from './dom.js';
import { showExports } from './exports.js';
import { GALLERY } from './gallery.js';
import { showInspector } from './inspector.js';
import { showLayers } from './layers.js';
import { recolor } from './palettes.js';
import { Preview } from './preview.js';
import { randomDesign } from './random-design.js';
import { Store } from './store.js';
import { showSwatches } from './swatches.js';

const store = new Store(designInAddress() ?? GALLERY.Tide);
const preview = new Preview(store);
followAddress(store);
showLayers(store, preview);
showInspector(store, preview);
showSwatches(store);
showExports(store);

function open(design) {
  notify();
  store.open(design);
}

const undo = button('undo', 'Undo', '', () => store.undo(), { 'aria-keyshortcuts': 'Control+Z' });
const redo = button('redo', 'Redo', '', () => store.redo(), {
  'aria-keyshortcuts': 'Control+Shift+Z',
});
byId('history').append(undo, redo);
store.watch(() => {
  setEnabled(undo, store.canUndo);
  setEnabled(redo, store.canRedo);
});

addEventListener('keydown', (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !['z', 'y'].includes(key)) return;
  // Also in a text box, whose own history would not know of the other edits.
  event.preventDefault();
  if (key === 'y' || event.shiftKey) store.redo();
  else store.undo();
});

byId('ideas').append(
  button('dice', 'Randomise', 'Randomise', () => open(randomDesign(store.design))),
  button('drop', 'Recolour', 'Recolour', () => store.edit(({ design }) => recolor(design))),
);

byId('gallery').append(
  ...Object.entries(GALLERY).map(([name, design]) =>
    create(
      'button',
      { type: 'button', onclick: () => open(design) },
      stillOf(design, { width: 360, height: 240 }),
      name,
    ),
  ),
);
