// Adds what is new in the built package to test/public-api.txt. It never takes a name away.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { tags } from './generate/tags.mjs';

const FILE = 'test/public-api.txt';
const KINDS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];

/** Names by what they belong to, as in `geo-point attributes`. */
export async function currentApi() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const paths = Object.keys(exports);
  const families = new Set(tags.map(({ family }) => `./react/${family}`));
  const api = new Map([['entries', paths]]);
  for (const path of [...paths.filter((path) => !/[*]|\.json$|\.css$/.test(path)), ...families]) {
    const entry = name + path.slice(1);
    api.set(`${entry} exports`, Object.keys(await import(entry)));
  }
  for (const tag of tags) {
    for (const kind of KINDS) {
      // An attribute's property follows from its name.
      const items = tag[kind].filter(({ attribute }) => !attribute);
      api.set(
        `${tag.tagName} ${kind}`,
        items.map(({ name }) => name || '(default)'),
      );
    }
  }
  return new Map([...api].filter(([, names]) => names.length > 0));
}

export function listedApi() {
  const lines = existsSync(FILE) ? readFileSync(FILE, 'utf8').trim().split(/\r?\n/) : [];
  return new Map(
    lines.map((line) => line.split(': ')).map(([owner, names]) => [owner, names.split(' ')]),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const api = listedApi();
  for (const [owner, names] of await currentApi())
    api.set(owner, [...new Set([...(api.get(owner) ?? []), ...names])].sort());
  const lines = [...api].map(([owner, names]) => `${owner}: ${names.join(' ')}\n`);
  writeFileSync(FILE, lines.sort().join(''));
}
