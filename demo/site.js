// Gives each page the site's header, and each example its source.
import { create } from './create.js';
import { playgroundAddress } from './playground/link.js';

const PAGES = {
  Shapes: 'shapes.html',
  Patterns: 'patterns.html',
  Geometry: 'geometry.html',
  Lessons: 'lessons.html',
  Charts: 'charts.html',
  Canvas: 'canvas.html',
  '3D': '3d.html',
  Shaders: '3d-drawing.html',
  Physics: '3d-worlds.html',
  Motion: 'motion.html',
  Studio: 'studio/',
  Playground: 'playground/',
  Reference: '../dist/site/reference/',
};

function link(text, path, attributes) {
  const anchor = create('a', { href: new URL(path, import.meta.url), ...attributes }, text);
  if (anchor.pathname === location.pathname) anchor.ariaCurrent = 'page';
  return anchor;
}

function dedent(markup) {
  const lines = markup.replace(/^\s*\n|\s+$/g, '').split('\n');
  const depth = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(depth)).join('\n');
}

/** Tags, attribute names and values in their colours. */
function colored(markup) {
  const classes = ['', 'code-tag', 'code-name', 'code-value'];
  return markup.split(/(<\/?[a-z][\w-]*)|([\w-]+)=("[^"]*"|'[^']*')/).flatMap((part, index) => {
    const kind = classes[index % 4];
    if (!part || !kind) return part ?? [];
    return [create('span', { class: kind }, part), kind === 'code-name' ? '=' : ''];
  });
}

function sourceView(markup, open) {
  const copy = create('button', { class: 'button', type: 'button' }, 'Copy');
  copy.addEventListener('click', () =>
    navigator.clipboard.writeText(markup).then(
      () => (copy.textContent = 'Copied'),
      () => (copy.textContent = 'Select the text to copy it'),
    ),
  );
  const edit = create('a', { class: 'button', href: playgroundAddress(markup) }, 'Edit');
  return create(
    'details',
    { class: 'source', open },
    create('summary', {}, 'Source'),
    create('div', { class: 'source-actions' }, edit, copy),
    create('pre', { tabindex: 0 }, create('code', {}, ...colored(markup))),
  );
}

/** The text of each stage as the file has it: the live DOM has lost its line breaks. */
function stagesIn(text) {
  return [...text.matchAll(/^( *)<div class="stage[^>]*>\r?\n(.*?)^\1<\/div>/gms)].map((match) =>
    dedent(match[2]),
  );
}

document.body.prepend(
  create(
    'header',
    { class: 'site-header' },
    link('shapley-elements', './', { class: 'brand' }),
    create('nav', { 'aria-label': 'Site' }, ...Object.entries(PAGES).map((page) => link(...page))),
  ),
);

const stages = document.querySelectorAll('.example > .stage');
if (stages.length > 0) {
  const sources = stagesIn(await (await fetch(location.href)).text());
  for (const [index, stage] of stages.entries())
    stage.after(sourceView(sources[index], stage.matches('.shows-source > *')));
}
