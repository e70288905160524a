import { readFileSync } from 'node:fs';
import { describe, expect, it } from '../../testing/node.js';
import { createFunction } from './defined-function.js';
import { LISTED_FUNCTIONS } from './functions.js';
import { compileFormula, RecordScope } from './index.js';
import { isList } from './points.js';
import { toReadable } from './values.js';

const manual = readFileSync('docs/formulas.md', 'utf8');
const codeIn = (text) =>
  [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll('\\|', '|'));

describe('the manual of formulas', () => {
  it('lists every function of the table, and no other', () => {
    const table = manual.split('## Functions')[1].split('\n\n')[1];
    const listed = [...table.matchAll(/`(\w+)[`(]/g)].map(([, name]) => name);
    const others = ['i', 'seed', 'random'];
    expect([...new Set(listed)]).to.have.members([...Object.keys(LISTED_FUNCTIONS), ...others]);
  });

  it('gives the right value for each example', () => {
    const scope = new RecordScope({ x: 2, a: 4, b: 5, A: { x: 1, y: 2 }, B: { x: 4, y: 6 } });
    scope.values.f = createFunction(compileFormula('x^3'), ['x'], scope);
    const show = (value) =>
      value === undefined
        ? 'missing'
        : isList(value)
          ? `[${toReadable(value)}]`
          : toReadable(value);
    const rows = manual
      .split('\n\n')
      .filter((block) => block.startsWith('| Written'))
      .flatMap((table) => table.split('\n').slice(2));
    expect(rows.length).to.be.above(20);
    for (const row of rows) {
      const [, written, result] = row.split(/(?<!\\)\|/);
      const values = codeIn(written).map((source) => show(compileFormula(source).evaluate(scope)));
      expect(values.join(', '), written).to.equal(result.trim());
    }
  });
});
