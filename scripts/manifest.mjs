// Writes custom-elements.json, or with --check fails if it is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describeElement } from './manifest/describe.mjs';
import { loadElements, readClassDocs } from './manifest/sources.mjs';

const FILE = 'custom-elements.json';

const docs = readClassDocs();
const modules = new Map();
for (const element of await loadElements()) {
  const { path, declaration } = describeElement(element, docs);
  if (!modules.has(path))
    modules.set(path, { kind: 'javascript-module', path, declarations: [], exports: [] });
  const reference = { name: declaration.name, module: path };
  modules.get(path).declarations.push(declaration);
  modules.get(path).exports.push({
    kind: 'custom-element-definition',
    name: declaration.tagName,
    declaration: reference,
  });
}

const sorted = [...modules.keys()].sort().map((path) => modules.get(path));
// A line for each attribute, member and so on keeps the file small and its changes readable.
const text = `${JSON.stringify({ schemaVersion: '1.0.0', modules: sorted })}\n`.replace(
  /(?<=\[|\},)(?=\{"(kind|name)")/g,
  '\n',
);

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, text);
} else if (!existsSync(FILE) || readFileSync(FILE, 'utf8').replaceAll('\r', '') !== text) {
  console.error(`${FILE} is out of date. Run "npm run manifest" and commit the result.`);
  process.exitCode = 1;
}
