import { describe, expect, it } from '../../testing/node.js';
import { defineBuiltIn } from './built-ins.js';
import { isConstantIn } from './formula.js';
import { compileFormula, defineFunction, evaluateFormula, RecordScope } from './index.js';

const namesOf = (source) => [...compileFormula(source).names].sort();

describe('the tree of a formula', () => {
  it('is what was written', () => {
    expect(compileFormula('2x + f(A.y)').tree).to.deep.equal({
      kind: 'binary',
      operator: '+',
      left: {
        kind: 'binary',
        operator: '*',
        left: { kind: 'literal', value: 2 },
        right: { kind: 'name', name: 'x' },
      },
      right: {
        kind: 'call',
        name: 'f',
        args: [
          { kind: 'member', of: { kind: 'name', name: 'A' }, key: { kind: 'literal', value: 'y' } },
        ],
      },
    });
  });

  it('has as free names neither parts, nor text, nor units', () => {
    expect(namesOf("x(datum.year) + 'y' + 3deg + list[i].z")).to.deep.equal([
      'datum',
      'i',
      'list',
      'x',
    ]);
    expect(namesOf('0 < a < b ? -c : (d, [e])')).to.deep.equal([...'abcde']);
  });

  it('tells a point from a list, and takes either for both', () => {
    const kinds = ['(1, 2)', '[1, 2]', '(1)'].map((source) => compileFormula(source).tree.kind);
    expect(kinds).to.deep.equal(['point', 'list', 'literal']);
    for (const pair of ['(1, 2)', '[1, 2]'])
      expect(
        [pair, `${pair}[1]`, `max(${pair})`].map((source) => evaluateFormula(source)),
      ).to.deep.equal([[1, 2], 2, 2]);
  });

  it('depends on what its names stand for', () => {
    const formula = compileFormula('a(2) + 3turn');
    const { tree, names } = formula.parsedIn(new RecordScope({ a: 5, turn: 1 }));
    expect([formula.tree.left.kind, formula.tree.right.kind]).to.deep.equal(['call', 'unit']);
    expect([tree.left.operator, tree.right.operator, [...names]]).to.deep.equal([
      '*',
      '*',
      ['a', 'turn'],
    ]);
  });

  it('is constant where it reads only built-ins', () => {
    const scope = new RecordScope({ n: 1, e: 2 });
    const isConstant = (source) => isConstantIn(compileFormula(source), scope);
    expect(['pi / 2', 'cos(30deg)', 'n', '2e', 'gone'].map(isConstant)).to.deep.equal([
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

describe('the table of functions', () => {
  it('gives all of trigonometry radians, whatever the unit of the attribute', () => {
    const results = {
      'sin(30deg)': 0.5,
      'cos(60deg)': 0.5,
      'tan(45deg)': 1,
      'sec(60deg)': 2,
      'csc(30deg)': 2,
      'COT(45deg)': 1,
    };
    for (const [call, result] of Object.entries(results))
      expect(evaluateFormula(`10 ${call}`, {}, { angles: 'degrees' }), call).to.be.closeTo(
        10 * result,
        1e-12,
      );
  });

  it("gives way to a page's function, for as long as that is defined", () => {
    defineBuiltIn('ofAFamily', () => 1);
    for (const name of ['round', 'random', 'ofAFamily']) {
      const formula = compileFormula(`${name}(1)`);
      const evaluate = () => formula.evaluate(new RecordScope({}));
      const usual = evaluate();
      const undo = defineFunction(name, () => 'mine');
      expect(evaluate(), name).to.equal('mine');
      undo();
      expect(evaluate(), name).to.equal(usual);
    }
  });
});
