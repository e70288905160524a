import { readFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

export const pascalCase = (name) =>
  name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/** Each tag of the manifest, with its family and the names of the properties that can be set. */
export const tags = modules
  .flatMap(({ path, declarations }) =>
    declarations.map((declaration) => ({
      ...declaration,
      family: path.split('/')[2],
      settable: declaration.members
        .filter(({ kind, readonly }) => kind === 'field' && !readonly)
        .map(({ name }) => name),
    })),
  )
  .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));

export const tagsByFamily = new Map(
  [...new Set(tags.map(({ family }) => family))].map((family) => [
    family,
    tags.filter((tag) => tag.family === family),
  ]),
);

export const eventNames = [
  ...new Set(tags.flatMap(({ events }) => events.map(({ name }) => name))),
].filter((name) => name.startsWith('shapley-'));

/** The words that an attribute takes, if it takes only a few. */
export const choicesOf = ({ type }) =>
  /^'/.test(type.text) ? type.text.split(' | ').map((word) => word.slice(1, -1)) : [];

export const unionOf = (names) => names.map((name) => `'${name}'`).join(' | ') || 'never';

export const docComment = (text) => `/** ${text.replaceAll('*/', '*\\/')} */`;
