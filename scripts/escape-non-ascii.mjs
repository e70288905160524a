// A page with no <meta charset> reads a classic script or a stylesheet as Windows-1252, so the
// files in dist/cdn hold nothing but ASCII. Minifiers leave regular expressions, tagged templates
// and licence comments as they are, which is why this comes last.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'dist/cdn';

/** An escape that is there already, or a character to escape, which may be after a backslash. */
const TOKENS = /\\\p{ASCII}|\\?(\P{ASCII})/gu;

const ESCAPES = {
  // A surrogate pair stands for one character in strings and in regular expressions alike.
  js: (character) =>
    character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  css: (character) => `\\${character.codePointAt(0).toString(16)} `,
};

for (const name of readdirSync(FOLDER, { recursive: true })) {
  const escape = ESCAPES[name.split('.').at(-1)];
  if (!escape) continue;
  const path = join(FOLDER, name);
  // Unminified, temml has a byte order mark between its parts, where an escape would not parse.
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/gm, '');
  writeFileSync(
    path,
    text.replace(TOKENS, (token, character) => (character ? escape(character) : token)),
  );
}
