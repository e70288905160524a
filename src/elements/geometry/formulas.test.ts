import { drawn, errorsFrom, expect, seeded } from '../../testing/index.js';
import { boardOf, expectAt, partsOf, points } from './testing/boards.js';

const textOf = (formula) => `<geo-text x="0" y="0" formula="${formula}"></geo-text>`;
const labelsOf = (board) =>
  [...board.shadowRoot.querySelectorAll('text')].map((text) => text.textContent);

describe('maths on a board', () => {
  it('takes arithmetic of points wherever a point goes', async () => {
    const { board, A, s } = await boardOf(
      `${points({ A: [1, 2], B: [5, 4] })}<geo-segment name="s" start="(A + B)/2" end="2A - (0, 1)"></geo-segment>`,
    );
    expectAt(s.result.start, 3, 3);
    expectAt(s.result.end, 2, 3);
    A.x = -1;
    await drawn(board);
    expectAt(s.result.start, 2, 3);
  });

  it("gives a graph's exact derivative and its integral, and follows its formula", async () => {
    const { board, f, P } = await boardOf(
      `<geo-function-graph name="f" fn="y = x^3"></geo-function-graph>
       <geo-point name="P" x="f'(1) + f''(1)" y="integral(f, 0, 2)"></geo-point>`,
    );
    expect(P.result.x).to.equal(9);
    expectAt(P.result, 9, 4);
    f.fn = (x) => x ** 2;
    await drawn(board);
    expectAt(P.result, 4, 8 / 3);
  });

  it('draws both halves of a cube root, and nothing of x^x below 0', async () => {
    const { board } = await boardOf(
      ['x^(1/3)', 'x^x', 'x^2/9 {-3 < x < 6}']
        .map((fn) => `<geo-function-graph fn="${fn}"></geo-function-graph>`)
        .join(''),
    );
    const [root, tower, piece] = partsOf(board, 'curve').map((curve) => curve.getBBox());
    expect([root.x <= 0, root.x + root.width >= 400]).to.deep.equal([true, true]);
    expect(tower.x).to.be.closeTo(200, 1);
    expect(piece.x).to.be.closeTo(140, 0.5);
    expect(piece.width).to.be.closeTo(180, 1);
  });

  it('reads a range with spaces', async () => {
    const { board } = await boardOf(
      '<geo-point x="pi" y="0"></geo-point>',
      'x-range="-2pi 2pi" y-range="-1 1"',
    );
    expect(partsOf(board, 'point')[0].cx.baseVal.value).to.be.closeTo(300, 0.01);
  });

  it('refuses a percentage as a radius', async () => {
    const [error] = await errorsFrom(() =>
      boardOf('<geo-circle center="(0, 0)" radius="50%"></geo-circle>'),
    );
    expect(error.message).to.include('percentage');
  });

  it('shows no rounding noise in what it constructs', async () => {
    const random = seeded(1);
    for (let round = 0; round < 12; round++) {
      const [a, b, r] = [0, 0, 0].map(() => random.integer(3, 70) / 10);
      const { board } = await boardOf(
        `${points({ O: [0, 0], A: [a, b], B: [-a / 3, -b / 3], C: [b, -a], D: [-b / 7, a / 7], E: [r, 0] })}
         <geo-line name="l" start="A" end="B"></geo-line><geo-line name="m" start="C" end="D"></geo-line>
         <geo-intersection name="X" of="l m"></geo-intersection>
         <geo-rotation name="R" of="E" center="O" angle="30deg"></geo-rotation>
         <geo-rotation name="S" of="R" center="O" angle="60deg"></geo-rotation>
         <geo-function-graph name="f" fn="x^3"></geo-function-graph>
         <geo-glider name="G" on="f" x="1"></geo-glider><geo-tangent name="t" at="G"></geo-tangent>
         ${textOf("'' + [X.x, X.y, S.x, distance(O, l), area(A, B, O), slope(t), degrees(angle(A, O, C))]")}`,
      );
      expect(labelsOf(board).at(-1), `${a} ${b} ${r}`).to.match(/^0, 0, 0, 0, 0, 3, (90|270)$/);
    }
  });
});
