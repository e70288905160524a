import { tags, tagsByFamily } from './tags.mjs';

const FAMILY_TITLES = {
  gl: '3D',
  input: 'Inputs',
  shape: 'Shapes',
  pattern: 'Patterns',
  chart: 'Charts',
};

const escape = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
const code = (text) => (text ? `<code>${escape(text.replace(/\s+/g, ' '))}</code>` : '');
const prose = (text = '') => escape(text).replace(/`([^`]+)`/g, '<code>$1</code>');
const titleOf = (family) => FAMILY_TITLES[family] ?? family[0].toUpperCase() + family.slice(1);

const page = (title, body) => [
  '<!doctype html>',
  '<html lang="en">',
  '<meta charset="utf-8">',
  '<meta name="viewport" content="width=device-width, initial-scale=1">',
  `<title>${escape(title)} · shapley-elements</title>`,
  '<link rel="stylesheet" href="../../../demo/site.css">',
  '<script type="module" src="../../../demo/site.js"></script>',
  `<main class="reference"><h1>${escape(title)}</h1>`,
  ...body,
  '</main></html>',
];

function table(title, items, columns) {
  if (items.length === 0) return [];
  const cells = { ...columns, Meaning: ({ description }) => prose(description) };
  const row = (item) => Object.values(cells).map((cell) => `<td>${cell(item)}</td>`);
  return [
    `<h2>${title}</h2><div class="scrolls" tabindex="0" role="group" aria-label="${title}"><table>`,
    `<tr>${Object.keys(cells)
      .map((heading) => `<th>${heading}</th>`)
      .join('')}</tr>`,
    ...items.map((item) => `<tr>${row(item).join('')}</tr>`),
    '</table></div>',
  ];
}

function signature({ name, kind, parameters = [] }) {
  return kind === 'method' ? `${name}(${parameters.map((part) => part.name).join(', ')})` : name;
}

const sharers = new Map();
for (const { description } of tags.flatMap(({ attributes }) => attributes))
  sharers.set(description, (sharers.get(description) ?? 0) + 1);

/** What is a tag's own comes before what many tags have. */
const ownFirst = (attributes) =>
  attributes.toSorted((a, b) => sharers.get(a.description) - sharers.get(b.description));

function tagPage(tag) {
  const named = { Name: ({ name }) => code(name) || 'The default' };
  return page(`<${tag.tagName}>`, [
    `<p class="lead">${prose(tag.description)}</p>`,
    `<p>${code(`import 'shapley-elements/${tag.family}'`)}</p>`,
    ...table('Attributes', ownFirst(tag.attributes), {
      ...named,
      Property: ({ fieldName }) => code(fieldName),
      Takes: ({ type }) => escape(type.text.replaceAll("'", '').replaceAll(' |', ',')),
      Default: (attribute) => code(attribute.default),
    }),
    ...table(
      'Properties and methods',
      tag.members.filter(({ attribute }) => !attribute),
      {
        Name: (member) => code(signature(member)),
      },
    ),
    ...table('Events', tag.events, named),
    ...table('Slots', tag.slots, named),
    ...table('Parts', tag.cssParts, named),
    ...table('CSS variables', tag.cssProperties, named),
  ]);
}

const indexPage = () =>
  page('Reference', [
    '<p class="lead">Every tag, with its attributes, properties, events, slots, parts and variables.</p>',
    ...[...tagsByFamily].flatMap(([family, members]) => [
      `<h2>${titleOf(family)}</h2><ul class="tag-list">`,
      ...members.map(({ tagName }) => `<li><a href="${tagName}.html">${code(tagName)}</a></li>`),
      '</ul>',
    ]),
  ]);

/** The site's reference, as lines by file. */
export const referenceFiles = () => ({
  'site/reference/index.html': indexPage(),
  ...Object.fromEntries(tags.map((tag) => [`site/reference/${tag.tagName}.html`, tagPage(tag)])),
});
