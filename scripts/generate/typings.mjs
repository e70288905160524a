import { docComment, tags, unionOf } from './tags.mjs';

const PRELUDE = [
  `import type { BareListeners, CamelListeners, ElementOf, Over } from '../frameworks/props.js';`,
  `import type { OwnProps } from './tags.js';`,
];

const members = (typeName) =>
  tags.flatMap(({ tagName, description }) => [
    docComment(description),
    `'${tagName}': ${typeName}<'${tagName}'>;`,
  ]);

const FRAMEWORKS = {
  jsx: [
    `import type { DetailedHTMLProps, HTMLAttributes } from 'react';`,
    `type Common<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;`,
    `type Props<Tag extends keyof OwnProps> = Over<Common<ElementOf<Tag>>, OwnProps[Tag] & BareListeners>;`,
    `declare module 'react' { namespace JSX { interface IntrinsicElements {`,
    ...members('Props'),
    `} } }`,
  ],
  vue: [
    `import type { HTMLAttributes, PublicProps } from 'vue';`,
    `type Props<Tag extends keyof OwnProps> = Over<HTMLAttributes & PublicProps, OwnProps[Tag] & CamelListeners>;`,
    `type Component<Tag extends keyof OwnProps> = new () => ElementOf<Tag> & { $props: Props<Tag> };`,
    `declare module 'vue' { interface GlobalComponents {`,
    ...members('Component'),
    `} }`,
  ],
  svelte: [
    `import type { HTMLAttributes } from 'svelte/elements';`,
    `type Props<Tag extends keyof OwnProps> = Over<HTMLAttributes<ElementOf<Tag>>, OwnProps[Tag] & BareListeners>;`,
    `declare module 'svelte/elements' { interface SvelteHTMLElements {`,
    ...members('Props'),
    `} }`,
  ],
};

/** The types of the bare tags in JSX, Vue and Svelte, as lines by file. */
export function typingFiles() {
  const files = {
    'typings/tags.d.ts': [
      `import '../index.js';`,
      `import type { PropertiesAndAttributes } from '../frameworks/props.js';`,
      `export interface OwnProps {`,
      ...tags.map(
        ({ tagName, settable }) =>
          `'${tagName}': PropertiesAndAttributes<'${tagName}', ${unionOf(settable)}>;`,
      ),
      `}`,
    ],
  };
  for (const [name, lines] of Object.entries(FRAMEWORKS)) {
    files[`typings/${name}.d.ts`] = [...PRELUDE, ...lines];
    files[`typings/${name}.js`] = ['export {};'];
  }
  return files;
}
