// One row of controls for each kind of field. Each gives its element, and `show(value, problem)`.
import { create } from '../create.js';
import { shapeNames } from '../../dist/cdn/core.js';
import { MAX_VALUE_LENGTH } from './design.js';
import { notify } from './dom.js';
import { pathFrom } from './pasted-path.js';

const isNumber = (text) => text.trim() !== '' && Number.isFinite(Number(text));
const isPlainColor = (text) =>
  !/var\(|url\(|[\\"';]|^(inherit|initial|unset|revert)/i.test(text) && CSS.supports('color', text);

function typedControl(tag, attributes, set) {
  const send = (isFinal) => () => set(element.value, isFinal);
  const element = create(tag, {
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    maxlength: MAX_VALUE_LENGTH,
    oninput: send(false),
    onchange: send(true),
    ...attributes,
  });
  const show = (value) => {
    // Spaces at the ends are not stored, and must not vanish under the typist.
    if (element.value.trim() !== value) element.value = value;
  };
  return { element, show };
}

const textBox = ({ label, initial = 'auto' }, set, suffix = '') =>
  typedControl('input', { type: 'text', 'aria-label': label + suffix, placeholder: initial }, set);

const shapleyInput = ({ type, label, min, max, step }, set) =>
  create('shapley-input', {
    type,
    label,
    min,
    max,
    step,
    'onshapley-input': ({ detail }) => set(String(detail.value), false),
    'onshapley-change': ({ detail }) => set(String(detail.value), true),
  });

/** A slider or a swatch, beside a box for the exact value or a formula. */
function paired(field, set, isPlain) {
  const input = shapleyInput(field, set);
  const box = textBox(field, set, ', as a value or formula');
  function show(value, implied) {
    box.show(value);
    const shown = value || String(field.initial ?? implied ?? '');
    box.element.placeholder =
      field.initial ?? (isNumber(shown) ? Number(Number(shown).toFixed(1)) : 'auto');
    input.classList.toggle('idle', !isPlain(shown));
    input.value = isPlain(shown)
      ? field.type === 'range'
        ? Math.min(Math.max(Number(shown), field.min), field.max)
        : shown
      : null;
    box.element.classList.toggle('long', value.length > (field.type === 'range' ? 7 : 20));
  }
  return { parts: [input, box.element], typed: box.element, show };
}

const CONTROLS = {
  range: (field, set) => paired(field, set, isNumber),
  color: (field, set) => paired(field, set, isPlainColor),

  select(field, set) {
    const { options } = field;
    const input = shapleyInput(field, (value, isFinal) =>
      set(value === options[0] ? '' : value, isFinal),
    );
    function show(value) {
      // A link may hold a formula here, which is then offered too.
      input.options = !value || options.includes(value) ? options : [...options, value];
      input.value = value.startsWith('=') ? () => value : value || options[0];
    }
    return { parts: [input], show };
  },

  text(field, set) {
    const { element, show } = textBox(field, set);
    return {
      parts: [create('span', { 'aria-hidden': 'true' }, field.label), element],
      typed: element,
      show,
    };
  },

  shape(field, set) {
    const radios = shapeNames().map((name) =>
      create('input', {
        type: 'radio',
        name: 'shape-choice',
        value: name,
        'aria-label': name,
        onchange: () => set(name, true, 'd'),
      }),
    );
    const choices = radios.map((radio) => {
      const height = radio.value === 'rectangle' ? 12 : radio.value === 'rhombus' ? 24 : undefined;
      const width = radio.value === 'rhombus' ? 14 : 22;
      const glyph = create('pattern-shape', { shape: radio.value, width, height });
      const picture = create('pattern-background', { width: 26, height: 26 }, glyph);
      return create('label', { title: radio.value }, radio, picture);
    });
    const box = textBox(field, set, ', as a name or formula');
    function show(value, hasPath) {
      box.show(value);
      box.element.classList.toggle('long', value.length > 20);
      for (const radio of radios)
        radio.checked = !hasPath && radio.value === (value || field.initial);
    }
    const group = create(
      'div',
      { class: 'shapes', role: 'radiogroup', 'aria-label': 'Shape' },
      ...choices,
    );
    return {
      parts: [group, create('span', { 'aria-hidden': 'true' }, 'Name'), box.element],
      typed: box.element,
      show,
    };
  },

  path(field, set) {
    const attributes = {
      rows: 1,
      'aria-label': field.label,
      placeholder: 'Paste a path or an SVG',
      maxlength: undefined,
    };
    const { element, show } = typedControl('textarea', attributes, (text, isFinal) => {
      const path = pathFrom(text);
      if (path.length <= MAX_VALUE_LENGTH) set(path, isFinal);
      else
        notify(
          `That path has ${path.length} characters, and the limit is ${MAX_VALUE_LENGTH}. Simplify it.`,
        );
    });
    return {
      parts: [create('span', { 'aria-hidden': 'true' }, 'Path'), element],
      typed: element,
      show,
    };
  },
};

let rowCount = 0;

/** `set(text, isFinal, other)` is called with each new value, and an attribute that it replaces. */
export function createRow(field, set) {
  const { parts, typed, show } = CONTROLS[field.type](field, set);
  const note = create('p', {
    class: 'problem',
    id: `problem-${rowCount++}`,
    'aria-live': 'polite',
  });
  typed?.setAttribute('aria-describedby', note.id);
  return {
    element: create('div', { class: `row ${field.type}`, 'data-name': field.name }, ...parts, note),
    show,
    showProblem(message = '') {
      if (note.textContent !== message) note.textContent = message;
      if (typed) typed.ariaInvalid = String(Boolean(message));
    },
  };
}
