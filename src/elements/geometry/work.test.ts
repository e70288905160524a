import { drawn, errorsFrom, expect } from '../../testing/index.js';
import '../canvas/index.js';
import { boardOf } from './testing/boards.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);
const graph = (name, fn) => `<geo-function-graph name="${name}" fn="${fn}"></geo-function-graph>`;
/** f0 is the sine, and each further graph calls the one before it twice. */
const doubling = (last) =>
  graph('f0', 'sin(x)') +
  Array.from({ length: last }, (_, i) => graph(`f${i + 1}`, `f${i}(f${i}(x))`)).join('');

async function refusedIn(...given) {
  let named;
  const messages = await messagesOf(async () => (named = await boardOf(...given)));
  return { ...named, messages };
}

describe('the work of a board', () => {
  it('refuses graphs that double their calls, draws the rest, and recovers', async () => {
    const { messages, board, f6, f12, plain } = await refusedIn(doubling(12) + graph('plain', 'x'));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/steps.*write out a graph/);
    expect([f6, plain, f12].map(({ result }) => result.pieces.length > 0)).to.deep.equal([
      true,
      true,
      false,
    ]);
    for (let i = 1; i <= 12; i++) board.children[i].fn = `f${i - 1}(x)`;
    await drawn();
    expect(f12.result.pieces).to.have.length(1);
  });

  for (const [tag, markup] of Object.entries({
    'geo-curve': '<geo-curve x="f6(t) + sin(9999t)" y="f6(t) + cos(7777t)"></geo-curve>',
    'geo-locus': `<geo-glider name="G" on="f0"></geo-glider>
      <geo-point name="P" x="G.x" y="f6(G.x) + sin(9999 G.x)"></geo-point>
      <geo-locus of="P" glider="G"></geo-locus>`,
  })) {
    it(`counts the graphs that a <${tag}> calls, and leaves them working`, async () => {
      const { messages, f6, board } = await refusedIn(doubling(6) + markup);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(new RegExp(`^<${tag}>.*steps`));
      board.insertAdjacentHTML('beforeend', '<geo-point x="1" y="f6(1)"></geo-point>');
      expect(board.lastChild.result.y).to.be.within(0.1, 0.3);
      expect(f6.result.pieces).to.have.length(1);
    });
  }

  it('counts all its graphs together, and draws a refused one once there is room', async () => {
    const many = Array.from({ length: 12 }, (_, i) =>
      graph(`g${i}`, `f6(f6(f6(f6(f6(f6(x + ${i}))))))`),
    );
    const { messages, board, g0, g11 } = await refusedIn(doubling(6) + many.join(''));
    expect(messages.at(-1)).to.include('The figures of this board');
    expect([Boolean(g0.result), Boolean(g11.result)]).to.deep.equal([true, false]);
    for (const other of board.querySelectorAll('[name^=g]')) if (other !== g11) other.remove();
    await drawn();
    expect(g11.result.pieces).to.have.length(1);
  });

  it('counts the calls of a repeat in another family', async () => {
    const canvas = `<art-canvas><art-repeat data="=[board.f6]"><art-repeat count="20000">
      <art-arc hidden x="outer(index)"></art-arc></art-repeat></art-repeat></art-canvas>`;
    const { messages, f6 } = await refusedIn(doubling(6), 'name="board"', (own) => own + canvas);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/^<art-arc x=.*steps/);
    expect(f6.result.pieces).to.have.length(1);
  });

  it('follows a name that a graph reads only outside the view', async () => {
    const { A, B } = await boardOf(`<geo-point name="A" x="1" y="1"></geo-point>
      ${graph('f', 'x > 50 ? A.y : 0')}<geo-point name="B" x="0" y="f(99)"></geo-point>`);
    A.y = 3;
    expect(B.result.y).to.equal(3);
  });
});
