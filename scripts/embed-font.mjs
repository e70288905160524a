// Writes the default font of <gl-text> as a module, which loads wherever a script does.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (path, encoding) =>
  readFileSync(new URL(`../node_modules/@fontsource/inter/${path}`, import.meta.url), encoding);

writeFileSync(
  new URL('../src/core/gl/text/inter.ts', import.meta.url),
  `/*! @license The font Inter, by Rasmus Andersson and the Inter Project Authors.

${read('LICENSE', 'utf8')
  .replace(/[ \t\r]+$/gm, '')
  .trim()}
*/

/** The Latin letters of Inter Regular: a WOFF2 file in base 64, written by scripts/embed-font.mjs. */
export default String(
  '${read('files/inter-latin-400-normal.woff2', 'base64')}',
);
`,
);
