import { create } from '../create.js';
import { MAX_LAYERS, pattern, single, stillOf } from './design.js';
import { button, byId, icon, setEnabled, toast } from './dom.js';
import { contrastingColor } from './palettes.js';

function nameOf({ tag, attributes: { shape = 'circle', d } }) {
  const word = d ? 'path' : /^[a-z]{1,16}$/i.test(shape) ? shape : 'mixed';
  return `${word[0].toUpperCase()}${word.slice(1)}${tag === 'shape-pattern' ? ' pattern' : ''}`;
}

function thumbnailOf({ canvas }, layer) {
  const size = layer.tag === 'shape-pattern' ? { width: 130, height: 130 } : {};
  return stillOf({ canvas, layers: [{ ...layer, hidden: false }] }, size);
}

function createActions(store) {
  function insert(layer) {
    if (store.design.layers.length >= MAX_LAYERS)
      return toast(`A design has ${MAX_LAYERS} layers at most.`);
    store.edit((state) => state.design.layers.splice(++state.selected, 0, structuredClone(layer)));
  }
  const color = () => contrastingColor(store.design);
  return {
    addPattern: () =>
      insert(
        pattern({ shape: 'circle', 'element-width': 16, spacing: 40, 'element-color': color() }),
      ),
    addShape: () => insert(single({ shape: 'star', width: 240, fill: color() })),
    duplicate: () => store.layer && insert(store.layer),
    remove: (index) =>
      store.edit((state) => {
        state.design.layers.splice(index, 1);
        state.selected = index - 1;
      }),
    select: (selected) => store.edit((state) => (state.selected = selected)),
    toggle: (index) =>
      store.edit(({ design }) => (design.layers[index].hidden = !design.layers[index].hidden)),
    move(from, to) {
      if (!store.design.layers[from] || !store.design.layers[to]) return;
      store.edit((state) => {
        const { layers } = state.design;
        layers.splice(to, 0, ...layers.splice(from, 1));
        state.selected = to;
      });
    },
  };
}

/** The list of layers, front first, with all that can be done to them. */
export function showLayers(store, preview) {
  const actions = createActions(store);
  const list = byId('layers');
  const rows = [];
  let dragged;

  function onKey(event, index) {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Delete') actions.remove(index);
    else if (!step) return;
    else if (event.altKey) actions.move(index, index + step);
    else actions.select(index + step);
    event.preventDefault();
    (rows[store.selected]?.pick ?? byId('add').firstChild).focus();
  }

  function createRow(index) {
    const pick = create('button', {
      type: 'button',
      class: 'pick',
      onclick: () => actions.select(index),
      onkeydown: (event) => onKey(event, index),
    });
    const eye = button('eye', 'Hide', icon('shut'), () => actions.toggle(index));
    const element = create(
      'li',
      {
        draggable: 'true',
        ondragstart: () => (dragged = index),
        ondragend: () => (dragged = undefined),
        ondragover: (event) => dragged !== undefined && event.preventDefault(),
        ondrop: () => actions.move(dragged, index),
      },
      pick,
      eye,
    );
    list.prepend(element);
    return { element, pick, eye };
  }

  const forward = button('up', 'Bring forward', '', () =>
    actions.move(store.selected, store.selected + 1),
  );
  const back = button('down', 'Send back', '', () =>
    actions.move(store.selected, store.selected - 1),
  );
  const duplicate = button('copy', 'Duplicate', '', actions.duplicate);
  const remove = button('bin', 'Remove', '', () => actions.remove(store.selected));
  byId('layer-actions').append(forward, back, duplicate, remove);
  byId('add').append(
    button('plus', 'Add a pattern', 'Pattern', actions.addPattern),
    button('plus', 'Add a shape', 'Shape', actions.addShape),
  );

  // Rows stay in place and only their content changes, so the focus is never lost.
  function show() {
    const { design, selected } = store;
    for (const { element } of rows.splice(design.layers.length)) element.remove();
    design.layers.forEach((layer, index) => {
      const row = (rows[index] ??= createRow(index));
      const text = JSON.stringify([design.canvas, layer]);
      if (text !== row.text) row.pick.replaceChildren(thumbnailOf(design, layer), nameOf(layer));
      row.text = text;
      row.pick.ariaCurrent = String(index === selected);
      row.eye.ariaPressed = String(layer.hidden);
      row.eye.ariaLabel = `Hide ${nameOf(layer)}`;
      const [problem] = Object.values(preview.problemsOf(index));
      row.element.classList.toggle('faulty', Boolean(problem));
      row.pick.title = problem ?? '';
    });
    setEnabled(forward, selected < design.layers.length - 1);
    setEnabled(back, selected > 0);
    for (const action of [duplicate, remove]) setEnabled(action, selected >= 0);
  }
  preview.addEventListener('problems', show);
  show();
}
