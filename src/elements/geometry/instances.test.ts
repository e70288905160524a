import { expect } from '../../testing/index.js';
import { DatumScope } from '../base/repeat/datum-scope.js';
import '../input/index.js';
import './index.js';
import { boardOf, expectAt, partsOf, pixelOf } from './testing/boards.js';

describe('the definition of a figure', () => {
  const instancesOf = (board, node, data) =>
    DatumScope.root(board.formulaScope, {})
      .each(data)
      .map((scope) => node.createInstance(board, scope));
  const NAMES = '<geo-point name="A" x="1"></geo-point>';

  it('has an instance for each item, with its own figure, mark and paint', async () => {
    const { board, A, M } = await boardOf(
      `${NAMES}<geo-midpoint name="M" start="A" end="(3, 2 index)" opacity="1 / (1 + index)" label="M"></geo-midpoint>`,
      '',
      (markup) => `<shapley-input name="index" value="0"></shapley-input>${markup}`,
    );
    const copies = instancesOf(board, M, [0, 0, 0]).slice(1);
    A.x = 5;
    await board.updateComplete;
    expectAt(M.result, 4, 0);
    expect(copies.map(({ mark }) => [mark.cx.baseVal.value, mark.cy.baseVal.value])).to.deep.equal([
      pixelOf(4, 1),
      pixelOf(4, 2),
    ]);
    expect(copies[0].mark.style.opacity).to.equal('0.5');
    expect(partsOf(board, 'label')).to.have.length(4);
    for (const copy of copies) copy.dispose();
    await board.updateComplete;
    expect(partsOf(board, 'label')).to.have.length(2);
  });

  it('lets each instance of a graph read its own datum', async () => {
    const { board, f } = await boardOf(
      '<geo-function-graph name="f" fn="datum x"></geo-function-graph>',
      '',
      (markup) => `<shapley-input name="datum" value="1"></shapley-input>${markup}`,
    );
    const copies = instancesOf(board, f, [2, 3]);
    await board.updateComplete;
    expect(copies.map(({ figure }) => figure.trace(2).y)).to.deep.equal([4, 6]);
    expect(partsOf(board, 'curve')).to.have.length(3);
  });
});
