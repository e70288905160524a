// Tags and attributes that come from a table are described by the JSDoc on their rows.
import { readdirSync, readFileSync } from 'node:fs';
import { ts } from '@custom-elements-manifest/analyzer';

/** What a table's attribute of each kind takes as a property. */
const PROPERTY_TYPES = {
  number: 'Live<number | undefined>',
  boolean: 'Live<boolean | undefined>',
  vector: 'Live<Vector | undefined, VectorLike | number>',
  color: 'Live<string | undefined, string | number | Color>',
  keyword: 'Live<string | number | undefined>',
  reference: 'Live<string | object | undefined>',
  list: 'Live<readonly unknown[] | undefined>',
};

export const tableFiles = () =>
  readdirSync('src/elements', { recursive: true })
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\/tables\/[\w-]+\.ts$/.test(file))
    .sort();

const parse = (path) =>
  ts.createSourceFile(
    path,
    readFileSync(path, 'utf8').replaceAll('\r', ''),
    ts.ScriptTarget.ES2022,
    true,
  );

const commentOf = (node) => ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment);

/** Pairs each element class and each kind of attribute that a module exports with its docs. */
export function readTable(path, module) {
  return parse(path)
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => {
      const [{ name, initializer }] = statement.declarationList.declarations;
      const value = module[name.text];
      if (typeof value === 'function')
        return [[value, { path, description: commentOf(statement) }]];
      const rows = (value && initializer.arguments?.[0]?.properties) || [];
      return rows.filter(commentOf).map((row) => {
        const kind = value[row.name.text];
        return [kind, { description: commentOf(row), type: { text: PROPERTY_TYPES[kind.kind] } }];
      });
    });
}

function readInterface(file, interfaceName, typeOf) {
  const { statements } = parse(`src/elements/base/attributes/${file}`);
  const { members } = statements.find(({ name }) => name?.text === interfaceName);
  return members.map((member) => [
    member.name.text,
    { description: commentOf(member), type: { text: typeOf(member.type) } },
  ]);
}

function paintTypeOf({ typeArguments }) {
  const [value, given] = typeArguments.map((type) => type.getText());
  return `Live<${value} | undefined${given === value ? '' : `, ${given}`}>`;
}

/** The docs of the paint and label attributes by property, which stand on their interfaces. */
export const readSharedDocs = () =>
  new Map([
    ...readInterface('paint.ts', 'PaintAttributes', paintTypeOf),
    ...readInterface('label.ts', 'LabelAttributes', (type) => type.getText()),
  ]);
