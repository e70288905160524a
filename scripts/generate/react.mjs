import { docComment, eventNames, pascalCase, tagsByFamily, unionOf } from './tags.mjs';

const HOOKS = `export { useFrame, useScene } from '../frameworks/react-scene.js';`;

function code(family, tags) {
  const components = tags.map(({ tagName }) => {
    const plain = `/*@__PURE__*/ wrap('${tagName}', events)`;
    const component = tagName === 'gl-scene' ? `/*@__PURE__*/ withSceneContext(${plain})` : plain;
    return `export const ${pascalCase(tagName)} = ${component};`;
  });
  const scene = [`import { withSceneContext } from '../frameworks/react-scene.js';`, HOOKS];
  return [
    `'use client';`,
    `import '../elements/${family}/index.js';`,
    `import { wrap } from '../frameworks/react-wrapper.js';`,
    `import { events } from './events.js';`,
    ...(family === 'gl' ? scene : []),
    ...components,
  ];
}

const types = (family, tags) => [
  `import '../elements/${family}/index.js';`,
  `import type { Wrapper } from '../frameworks/react-wrapper.js';`,
  ...(family === 'gl' ? [HOOKS] : []),
  ...tags.flatMap(({ tagName, description, settable }) => [
    docComment(description),
    `export declare const ${pascalCase(tagName)}: Wrapper<'${tagName}', ${unionOf(settable)}>;`,
  ]),
];

/** The React wrappers, as lines by file. */
export function reactFiles() {
  const events = Object.fromEntries(eventNames.map((name) => [`on${pascalCase(name)}`, name]));
  const index = [...tagsByFamily.keys()].map((family) => `export * from './${family}.js';`);
  const files = {
    'react/events.js': [`export const events = ${JSON.stringify(events)};`],
    'react/index.js': index,
    'react/index.d.ts': index,
  };
  for (const [family, tags] of tagsByFamily) {
    files[`react/${family}.js`] = code(family, tags);
    files[`react/${family}.d.ts`] = types(family, tags);
  }
  return files;
}
