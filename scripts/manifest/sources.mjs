import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { build } from 'esbuild';
import { readTable, tableFiles } from './tables.mjs';

/** The analyzer would mix the class inside a mixin up with the declared one that documents it. */
const withoutFunctions = (file) =>
  ts.factory.updateSourceFile(
    file,
    file.statements.filter((statement) => !ts.isFunctionDeclaration(statement)),
  );

/** What the JSDoc and the types say of each class in src/elements, by class name. */
export function readClassDocs() {
  const files = readdirSync('src/elements', { recursive: true })
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|\/testing\//.test(file))
    .sort();
  const modules = files.map((file) =>
    ts.createSourceFile(
      file,
      readFileSync(file, 'utf8').replaceAll('\r', ''),
      ts.ScriptTarget.ES2022,
      true,
    ),
  );
  const classes = create({ modules: modules.map(withoutFunctions) }).modules.flatMap(
    ({ path, declarations }) =>
      declarations
        .filter(({ kind }) => kind === 'class')
        .map((found) => [found.name, { ...found, path }]),
  );
  return new Map(classes);
}

/** Each tag with its class and attributes, as running the source defines them. */
export async function loadElements() {
  const contents = `
    import './src/index.ts';
    ${tableFiles()
      .map((file, index) => `export * as table${index} from './${file}';`)
      .join('')}
    export { definedTags } from './src/elements/base/element/define.ts';
    export { declarationsOf } from './src/elements/base/attributes/declaration.ts';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    keepNames: true,
    write: false,
  });
  const url = `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`;
  const { definedTags, declarationsOf, ...tables } = await import(url).catch((error) => {
    // The stack would quote the whole bundle.
    throw new Error(`The source does not import in Node: ${error.message}`);
  });
  const tableDocs = new Map(
    tableFiles().flatMap((file, index) => readTable(file, tables[`table${index}`])),
  );
  return [...definedTags].map(([tag, type]) => ({
    tag,
    type,
    tableDocs,
    attributes: declarationsOf(type.prototype),
  }));
}
