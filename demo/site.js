// Gives each demo page the site's header, and each example its source.
const PAGES = {
  Shapes: 'shapes.html',
  Patterns: 'patterns.html',
  Studio: 'studio/',
  Geometry: 'geometry.html',
  '3D': '3d.html',
};

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function link(text, path, className = '') {
  const anchor = create('a', { href: new URL(path, import.meta.url), className }, text);
  if (anchor.pathname === location.pathname) anchor.ariaCurrent = 'page';
  return anchor;
}

function dedent(markup) {
  const lines = markup.replace(/^\s*\n|\s+$/g, '').split('\n');
  const depth = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(depth)).join('\n');
}

function sourceView(markup) {
  const copy = create('button', { className: 'button', type: 'button' }, 'Copy');
  copy.addEventListener('click', () =>
    navigator.clipboard.writeText(markup).then(
      () => (copy.textContent = 'Copied'),
      () => (copy.textContent = 'Select the text to copy it'),
    ),
  );
  const code = create('pre', { tabIndex: 0 }, create('code', {}, markup));
  return create('details', { className: 'source' }, create('summary', {}, 'Source'), copy, code);
}

/** The text of each stage as the file has it: the live DOM has lost its line breaks. */
function stagesIn(text) {
  return [...text.matchAll(/^( *)<div class="stage[^>]*>\r?\n(.*?)^\1<\/div>/gms)].map((match) =>
    dedent(match[2]),
  );
}

const links = Object.entries(PAGES).map(([text, path]) => link(text, path));
document.body.prepend(
  create(
    'header',
    { className: 'site-header' },
    link('shapley-elements', './', 'brand'),
    create('nav', { ariaLabel: 'Families' }, ...links),
  ),
);

const stages = document.querySelectorAll('.example > .stage');
if (stages.length > 0) {
  const sources = stagesIn(await (await fetch(location.href)).text());
  stages.forEach((stage, index) => stage.after(sourceView(sources[index])));
}
