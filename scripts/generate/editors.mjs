import { readFileSync } from 'node:fs';
import { choicesOf, tags } from './tags.mjs';

const { name: packageName, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const described = ({ name, description }) => ({ name, description });

const htmlData = () => ({
  version: 1.1,
  tags: tags.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      ...described(attribute),
      ...(attribute.type.text === 'boolean' && { valueSet: 'v' }),
      ...(choicesOf(attribute).length > 0 && {
        values: choicesOf(attribute).map((name) => ({ name })),
      }),
    })),
  })),
});

function cssData() {
  const variables = tags.flatMap(({ cssProperties }) => cssProperties);
  const byName = new Map(variables.map((variable) => [variable.name, described(variable)]));
  return { version: 1.1, properties: [...byName.values()] };
}

const webTypes = () => ({
  name: packageName,
  version,
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: tags.map((tag) => ({
        name: tag.tagName,
        description: tag.description,
        attributes: tag.attributes.map(described),
        slots: tag.slots.map(described),
        js: {
          properties: tag.members.filter(({ kind }) => kind === 'field').map(described),
          events: tag.events.map(described),
        },
        css: { properties: tag.cssProperties.map(described), parts: tag.cssParts.map(described) },
      })),
    },
  },
});

/** What VS Code and the JetBrains editors complete from, as lines by file. */
export const editorFiles = () => ({
  'editors/vscode.html-custom-data.json': [JSON.stringify(htmlData())],
  'editors/vscode.css-custom-data.json': [JSON.stringify(cssData())],
  'editors/web-types.json': [JSON.stringify(webTypes())],
});
