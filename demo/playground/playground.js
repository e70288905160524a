import { createEditor } from '../../dist/site/editor.js';
import { readLink, writeLink } from '../address-bar.js';
import { create } from '../create.js';
import { LinkError, MAX_LINK_LENGTH } from '../sealed-link.js';
import { linkToPage, pageInLink, playgroundAddress } from './link.js';
import { createPreview } from './preview.js';

/** How long typing must stop before the page runs. */
const PAUSE_MS = 400;
const MAX_PROBLEMS = 50;

const [notice, problemList] = ['notice', 'problems'].map((id) => document.getElementById(id));
let problems = [];
let timer;

function pageInAddress() {
  const link = readLink();
  if (!link) return undefined;
  try {
    return pageInLink(link);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notice.textContent = error.message;
    return undefined;
  }
}

function showProblems() {
  const placed = problems.filter(({ from }) => from !== undefined);
  editor.mark(placed);
  const lineOf = (problem) =>
    create(
      'button',
      { class: 'button', onclick: () => editor.select(problem) },
      `Line ${editor.lineAt(problem.from)}`,
    );
  problemList.replaceChildren(
    ...problems.map((problem) =>
      create('li', {}, placed.includes(problem) ? lineOf(problem) : '', problem.message),
    ),
  );
}

const preview = createPreview(document.getElementById('preview'), (problem) => {
  // While a change waits to run, places are those of the older text.
  if (timer || problems.length >= MAX_PROBLEMS) return;
  problems.push(problem);
  showProblems();
});

function run() {
  timer = clearTimeout(timer);
  problems = [];
  showProblems();
  preview(editor.text);
}

/** Puts the page in the address. Returns false if it does not fit. */
function save() {
  const link = linkToPage(editor.text);
  const fits = link.length <= MAX_LINK_LENGTH;
  notice.textContent = fits ? '' : 'This page is too long for a link. Copy its text to keep it.';
  if (fits) writeLink(link);
  return fits;
}

const tagData = new URL('../../dist/editors/vscode.html-custom-data.json', import.meta.url);
const editor = createEditor({
  parent: document.getElementById('editor'),
  text: pageInAddress() ?? (await (await fetch('starter.txt')).text()),
  tagData: await (await fetch(tagData)).json(),
  onChange() {
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MS);
    save();
  },
});

addEventListener('hashchange', () => (editor.text = pageInAddress() ?? editor.text));
document.getElementById('share').addEventListener('click', () => {
  if (!save()) return;
  navigator.clipboard.writeText(playgroundAddress(editor.text)).then(
    () => (notice.textContent = 'The link is copied. It holds the whole page.'),
    () => (notice.textContent = 'Copy the link from the address bar. It holds the whole page.'),
  );
});
run();
