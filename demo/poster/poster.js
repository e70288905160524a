import '../../dist/cdn/canvas.js';
import { History, stateOf } from './history.js';

const PIECES = {
  text: ['art-text', { text: 'Your words', 'font-size': 56, 'font-weight': 700, fill: '#ffffff' }],
  rectangle: ['art-rect', { width: 220, height: 140, 'corner-radius': 12, fill: '#3b6fe0' }],
  circle: ['art-arc', { radius: 80, fill: '#14a098' }],
  star: ['art-shape', { shape: 'star', width: 160, fill: '#fff0c2' }],
  heart: ['art-shape', { shape: 'heart', width: 160, fill: '#c9184a' }],
  line: [
    'art-line',
    { points: '-120 0 120 0', 'stroke-width': 8, 'hit-stroke-width': 28, fill: '#ffffff' },
  ],
};

const byId = (id) => document.getElementById(id);
const [poster, sheet, paper] = ['poster', 'sheet', 'paper'].map(byId);
const history = new History(sheet);
const texts = () => poster.selection.filter((node) => node.localName === 'art-text');

function showState() {
  const [first] = poster.selection;
  byId('selected').disabled = !first;
  byId('fill').value = first?.fill?.match(/#\w{6}/)?.[0] ?? '#ffffff';
  byId('opacity').value = first?.opacity ?? 1;
  byId('words').disabled = texts().length === 0;
  byId('words').value = texts()[0]?.text ?? '';
  byId('paper-color').value = paper.fill;
  byId('undo').disabled = !history.canGo(-1);
  byId('redo').disabled = !history.canGo(1);
}

function commit() {
  history.save();
  showState();
}

function place(nodes) {
  sheet.append(...nodes);
  poster.selection = nodes;
  nodes[0].focus({ preventScroll: true });
  commit();
}

function add(label, tag, attributes) {
  const node = document.createElement(tag);
  const named = tag === 'art-text' ? {} : { label };
  const all = { x: 300, y: 400, drag: '', select: '', ...named, ...attributes };
  for (const [name, value] of Object.entries(all)) node.setAttribute(name, value);
  place([node]);
}

async function addImage(file) {
  const src = URL.createObjectURL(file);
  try {
    await Object.assign(new Image(), { src }).decode();
    add(file.name, 'art-image', { src, width: 320, height: 320, fit: 'contain' });
    byId('notice').textContent = '';
  } catch {
    URL.revokeObjectURL(src);
    byId('notice').textContent = `${file.name} is not an image that this browser can show.`;
  }
}

function copyOf(node) {
  const copy = Object.assign(node.cloneNode(), stateOf(node));
  return Object.assign(copy, { x: node.x + 24, y: node.y + 24 });
}

function download(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function travel(by) {
  history.go(by);
  showState();
}

const edit = (change) => () => {
  if (poster.selection.length === 0) return;
  change(poster.selection);
  commit();
};

const ACTIONS = {
  'pick-image': () => byId('file').click(),
  front: edit((nodes) => sheet.append(...nodes)),
  back: edit((nodes) => paper.after(...nodes)),
  delete: edit((nodes) => nodes.forEach((node) => node.remove())),
  duplicate: () => place(poster.selection.map(copyOf)),
  undo: () => travel(-1),
  redo: () => travel(1),
  png: async () => download(await poster.toBlob({ scale: 1800 / poster.size.width }), 'poster.png'),
  svg: () => download(new Blob([poster.toSVG()], { type: 'image/svg+xml' }), 'poster.svg'),
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id).onclick = action;

for (const button of document.querySelectorAll('[data-add]'))
  button.onclick = () => add(button.textContent, ...PIECES[button.dataset.add]);

const FIELDS = {
  fill: (value) => poster.selection.forEach((node) => (node.fill = value)),
  opacity: (value) => poster.selection.forEach((node) => (node.opacity = Number(value))),
  words: (value) => texts().forEach((node) => (node.text = value)),
  'paper-color': (value) => (paper.fill = value),
};
for (const [id, set] of Object.entries(FIELDS)) {
  byId(id).oninput = ({ target }) => set(target.value);
  byId(id).onchange = commit;
}

byId('file').onchange = async ({ target }) => {
  if (target.files[0]) await addImage(target.files[0]);
  target.value = '';
};

// A gesture on several pieces ends with an event from each, and is one step to undo.
let pendingCommit;
poster.addEventListener('shapley-change', () => {
  pendingCommit ??= setTimeout(() => {
    pendingCommit = undefined;
    commit();
  });
});
poster.addEventListener('shapley-select', showState);
poster.addEventListener(
  'keydown',
  ({ key }) => /^(Delete|Backspace)$/.test(key) && ACTIONS.delete(),
);
addEventListener('keydown', (event) => {
  const isUndoKey = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z';
  if (!isUndoKey || event.target === byId('words')) return;
  event.preventDefault();
  travel(event.shiftKey ? 1 : -1);
});
showState();
