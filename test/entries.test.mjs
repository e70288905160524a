import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

for (const entry of Object.keys(exports).filter((path) => !/[*]|\.json$|\.css$/.test(path))) {
  test(`${name}${entry.slice(1)} imports without a DOM`, async () => {
    const isOnlyTypes = exports[entry].includes('/typings/');
    assert.equal(Object.keys(await import(name + entry.slice(1))).length === 0, isOnlyTypes);
  });
}

test('the core computes and animates in Node', async () => {
  const { D, evaluateFormula, tween } = await import('shapley-elements/core');
  assert.equal(new D('M0 0h3v4z').length, 12);
  assert.equal(evaluateFormula('2x²', { x: 3 }), 18);
  const value = tween(0, { duration: 1 });
  assert.deepEqual([await value.set(5), value.value], [true, 5]);
});

test('the published types are whole without their internal members', () => {
  const program = ts.createProgram(['dist/index.d.ts'], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  });
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'));
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    [],
  );
  assert.ok(ours.length > 100);
  assert.deepEqual(
    ours.filter(({ text }) => text.includes('@internal')).map(({ fileName }) => fileName),
    [],
  );
});
