import { create } from '../create.js';
import { createRow } from './controls.js';
import { sizeOf } from './design.js';
import { byId } from './dom.js';
import { CANVAS_FIELDS, SECTIONS } from './fields.js';

const ROW_SHARES = { diagonal: 0.5, triangular: Math.sqrt(3) / 2 };

const SIZES = [
  { label: 'Custom', value: '' },
  { label: 'Postcard, 960 × 640', value: '960 640' },
  { label: 'Square, 1080 × 1080', value: '1080 1080' },
  { label: 'Desktop, 1920 × 1080', value: '1920 1080' },
  { label: 'Phone, 390 × 844', value: '390 844' },
  { label: 'Link card, 1200 × 630', value: '1200 630' },
  { label: 'Banner, 1500 × 500', value: '1500 500' },
];

const HINTS = [
  ['x / 20', 'grows to the right'],
  ['360 random(row, column)', 'turns at random'],
  ['=hsl(y / 3, 70, 55)', 'is a colour by height'],
  ['20 + 9 sin(time + x / 80)', 'moves'],
];

/** What the attributes that are not set come to, where that follows from the others. */
function impliedBy({ layout, d, ...attributes }) {
  const spacing = Number(attributes.spacing ?? attributes['element-width'] ?? 20);
  return {
    shape: Boolean(d),
    spacing,
    'spacing-between-rows': spacing * (ROW_SHARES[layout] ?? 1),
    stagger: ROW_SHARES[layout] ? spacing / 2 : 0,
  };
}

/** Rows for some fields of the attributes that `attributesIn(state)` picks. */
function createForm(store, fields, attributesIn) {
  const setter = (name) => (text, isFinal, replaced) => {
    store.draft((state) => {
      const attributes = attributesIn(state) ?? {};
      delete attributes[replaced];
      if (text.trim()) attributes[name] = text.trim();
      else delete attributes[name];
    });
    if (isFinal) store.finish();
  };
  const rows = new Map(fields.map((field) => [field.name, createRow(field, setter(field.name))]));
  return {
    elementsOf: (some) => some.map(({ name }) => rows.get(name).element),
    show(problems) {
      const attributes = attributesIn(store);
      const implied = impliedBy(attributes);
      for (const [name, row] of rows) {
        row.show(attributes[name] ?? '', implied[name]);
        row.showProblem(problems[name]);
      }
    },
  };
}

const section = (title, isOpen, ...content) =>
  create('details', { open: isOpen }, create('summary', {}, title), ...content);

function formulaHelp() {
  const lines = HINTS.map(([code, effect]) =>
    create('li', {}, create('code', {}, code), ` ${effect}`),
  );
  const intro =
    'Type a formula in any box. Size, angle and paint can read the index, row, column, x and y of each shape. Empty a box to reset it.';
  return section(
    'Formulas',
    true,
    create('p', { class: 'hint' }, intro),
    create('ul', { class: 'hint' }, ...lines),
  );
}

function layerPanel(store, tag) {
  const sections = Object.entries(SECTIONS[tag]);
  const form = createForm(
    store,
    sections.flatMap(([, fields]) => fields),
    ({ design, selected }) => design.layers[selected]?.attributes,
  );
  const parts = sections.map(([title, fields]) =>
    section(title, title !== 'More', ...form.elementsOf(fields)),
  );
  return {
    form,
    element: create('div', {}, ...parts, ...(tag === 'shape-pattern' ? [formulaHelp()] : [])),
  };
}

export function showInspector(store, preview) {
  const panels = Object.fromEntries(
    Object.keys(SECTIONS).map((tag) => [tag, layerPanel(store, tag)]),
  );
  const empty = create('p', { class: 'hint' }, 'Add a layer, or pick a design to start from.');

  const canvas = createForm(store, CANVAS_FIELDS, ({ design }) => design.canvas);
  const sizes = create('shapley-input', {
    type: 'select',
    label: 'Size',
    'onshapley-change': ({ detail }) => {
      const [width, height] = detail.value.split(' ');
      if (height) store.edit(({ design }) => Object.assign(design.canvas, { width, height }));
    },
  });
  sizes.options = SIZES;
  const [color, ...rest] = canvas.elementsOf(CANVAS_FIELDS);
  byId('canvas').append(
    section('Canvas', true, color, create('div', { class: 'row select' }, sizes), ...rest),
  );

  function show() {
    const panel = panels[store.layer?.tag];
    const element = panel?.element ?? empty;
    if (!element.isConnected) byId('inspector').replaceChildren(element);
    panel?.form.show(preview.problemsOf(store.selected));
    canvas.show(preview.problemsOf());
    const size = Object.values(sizeOf(store.design)).join(' ');
    sizes.value = SIZES.some(({ value }) => value === size) ? size : 'Custom';
  }
  preview.addEventListener('problems', show);
  show();
}
