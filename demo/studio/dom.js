import { create } from '../create.js';

export const byId = (id) => document.getElementById(id);

const ICONS = {
  undo: 'M7 3 3 7l4 4M3 7h9a4.5 4.5 0 0 1 0 9H8',
  redo: 'm13 3 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4',
  dice: 'M6 3h8q3 0 3 3v8q0 3-3 3H6q-3 0-3-3V6q0-3 3-3M7 7h.1M13 13h.1M10 10h.1M13 7h.1M7 13h.1',
  drop: 'M10 2.5C13 6 15.5 9 15.5 12a5.5 5.5 0 0 1-11 0C4.5 9 7 6 10 2.5',
  link: 'm8 12 4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  copy: 'M8 7h8q1 0 1 1v8q0 1-1 1H8q-1 0-1-1V8q0-1 1-1M3 13V4q0-1 1-1h9',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  plus: 'M10 4v12M4 10h12',
  up: 'M10 16V4M5 9l5-5 5 5',
  down: 'M10 4v12m-5-5 5 5 5-5',
  bin: 'M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11',
  eye: 'M2 10c4-7 12-7 16 0-4 7-12 7-16 0M10 8a2 2 0 1 0 .01 0',
  shut: 'M2 8c4 6 12 6 16 0M10 13v3M5 11l-2 3m12-3 2 3',
};

export function icon(name) {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.ariaHidden = 'true';
  path.setAttribute('d', ICONS[name]);
  svg.append(path);
  return svg;
}

/** A button with an icon. `label` is what it is called, and `text` what it shows, if anything. */
export const button = (iconName, label, text, onclick, attributes) =>
  create(
    'button',
    { type: 'button', class: 'button', title: label, 'aria-label': label, onclick, ...attributes },
    icon(iconName),
    text,
  );

/** Unlike `disabled`, this lets a button keep the focus when its last use is spent. */
export const setEnabled = (element, isEnabled) => (element.ariaDisabled = String(!isEnabled));

let toastTimer;

export function toast(message) {
  byId('toast').textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId('toast').textContent = ''), 4000);
}

/** Shows a problem until it is dismissed or another takes its place. */
export function notify(message) {
  const dismiss = create('button', { class: 'button', onclick: () => notify() }, 'Dismiss');
  byId('notice').replaceChildren(...(message ? [create('p', {}, message), dismiss] : []));
}
