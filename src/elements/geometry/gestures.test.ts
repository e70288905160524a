import { at, expect, mouse, press, record, rendered, spoken, touch } from '../../testing/index.js';
import { boardOf, expectAt, partsOf, points, spot } from './testing/boards.js';

const drag = (board, ...route) => mouse.drag(route.map(([x, y]) => spot(board, x, y)));
const told = (events) => events.map(({ type, target, detail }) => [type, target.localName, detail]);

describe('dragging', () => {
  it('moves a point, says which, and reads back', async () => {
    const { board, A, M } = await boardOf(
      `${points({ A: [2, 2] })}<geo-midpoint name="M" start="A" end="(0, 0)"></geo-midpoint>`,
    );
    const events = record(board.parentElement, 'shapley-input', 'shapley-change', 'click');
    await drag(board, [2, 2], [3, 1], [-4.05, 6]);
    expect([A.x, A.y]).to.deep.equal([-4.05, 6]);
    expectAt(M.result, -2.025, 3);
    expect(told(events.filter(({ type }) => type !== 'click'))).to.deep.equal([
      ['shapley-input', 'geo-point', { name: 'A', value: { x: 3, y: 1 } }],
      ['shapley-input', 'geo-point', { name: 'A', value: { x: -4.05, y: 6 } }],
      ['shapley-change', 'geo-point', { name: 'A', value: { x: -4.05, y: 6 } }],
    ]);
    expect(events.filter(({ type, target }) => type === 'click' && target === A)).to.be.empty;
  });

  it('frees constants only', async () => {
    const { board, A, B, C, D } =
      await boardOf(`<geo-point name="A" x="2pi / pi" y="sqrt(4)"></geo-point><geo-point name="B" x="-4" y="A.y"></geo-point>
      <geo-point name="C" x="6" y="6" fixed></geo-point><geo-point name="D" x="-6" y="-6" hidden></geo-point>`);
    await drag(board, [-4, 2], [-7, 7]);
    await drag(board, [2, 2], [3, 4]);
    await drag(board, [6, 6], [8, 8]);
    await drag(board, [-6, -6], [0, -8]);
    expect([A, B, C, D].map(({ result: { x, y } }) => [x, y])).to.deep.equal([
      [3, 4],
      [-7, 4],
      [6, 6],
      [-6, -6],
    ]);
    expect(B.y).to.equal('A.y');
  });

  it('snaps, and stops at the edge', async () => {
    const { board, A } = await boardOf(points({ A: [0, 0] }), 'snap="0.3"');
    await drag(board, [0, 0], [0.95, -2]);
    expect(A.result).to.deep.equal({ x: 0.9, y: -2.1 });
    await drag(board, [0.9, -2.1], [15, -14]);
    expect(A.result).to.deep.equal({ x: 9.9, y: -9.9 });
  });

  for (const transform of ['scale(.5)', 'rotate(40deg) scale(.7, .5)']) {
    it(`keeps the point under the pointer inside ${transform}`, async () => {
      const { board } = await boardOf(
        points({ A: [1, 1] }),
        '',
        (markup) => `<div style="width: 400px; transform: ${transform}">${markup}</div>`,
      );
      const [mark] = partsOf(board, 'point');
      await mouse.drag([at(mark), [170, 250]]);
      await board.updateComplete;
      expectAt({ x: at(mark)[0], y: at(mark)[1] }, 170, 250, 0.5);
    });
  }

  it('follows several fingers, and lets a swipe on empty space scroll', async () => {
    const { board, A, B } = await boardOf(
      points({ A: [-5, 0], B: [5, 0] }),
      '',
      (markup) => `<div style="height: 3000px">${markup}</div>`,
    );
    const route = (x, ...ys) => ys.map((y) => spot(board, x, y));
    await touch(route(-5, 0, 2, 4, 6), route(5, 0, 1, 2, 3));
    expect([A.y, B.y, scrollY]).to.deep.equal([6, 3, 0]);
    await touch(route(0, -8, -4, 0, 4));
    await rendered();
    expect(scrollY).to.be.above(0);
  });

  it('is not undone by other props, while setting x always moves the point', async () => {
    const { board, A } = await boardOf(points({ A: [2, 2] }));
    await drag(board, [2, 2], [5, 5]);
    Object.assign(A, { label: 'A', color: 'red' });
    board.append(A);
    expectAt(A.result, 5, 5);
    A.setAttribute('x', '2');
    expectAt(A.result, 2, 5);
    expect(JSON.parse(board.value).points).to.deep.equal({ A: { y: 5 } });
  });

  it('works again after the board was moved in the page under the pointer', async () => {
    const { board, A } = await boardOf(points({ A: [0, 0] }));
    await mouse.move(spot(board, 0, 0));
    await mouse.down(spot(board, 0, 0));
    await mouse.move(spot(board, 2, 0));
    board.parentElement.append(board);
    await mouse.up(spot(board, 15, 0));
    await drag(board, [2, 0], [4, 4]);
    expectAt(A.result, 4, 4);
  });

  it('reports where a point on a spring is going', async () => {
    const { board } = await boardOf('<geo-point spring="1 5 5"></geo-point>');
    const events = record(board, 'shapley-change');
    await drag(board, [0, 0], [5, 5]);
    expect(events[0].detail.value).to.deep.equal({ x: 5, y: 5 });
  });
});

describe('a glider', () => {
  for (const [track, from, to, expected] of [
    ['<geo-line name="t" start="(0, 0)" end="(0, 1)">', [0, 0], [4, -7], [0, -7]],
    ['<geo-segment name="t" start="(0, 0)" end="(4, 4)">', [0, 0], [9, 5], [4, 4]],
    ['<geo-circle name="t" center="(0, 0)" radius="5">', [5, 0], [-6, -8], [-3, -4]],
    ['<geo-arc name="t" center="(0, 0)" start="(5, 0)" end="(0, 1)">', [5, 0], [-6, 1], [0, 5]],
    ['<geo-polygon name="t" vertices="(0, 0) (6, 0) (6, 6) (0, 6)">', [0, 0], [2, 8], [2, 6]],
    ['<geo-function-graph name="t" fn="x^2 / 4">', [0, 0], [4, 0], [4, 4]],
    ['<geo-ellipse name="t" foci="(-4, 0) (4, 0)" semi-major-axis="5">', [5, 0], [0, -8], [0, -3]],
  ]) {
    it(`stays on ${track}`, async () => {
      const { board, G } = await boardOf(`<geo-glider name="G" on="t"></geo-glider>${track}`);
      await drag(board, from, to);
      expectAt(G.result, ...expected, 0.05);
    });
  }

  it('keeps its share of a track that moves, and obeys a new x after a drag', async () => {
    const { board, B, G } = await boardOf(
      `${points({ B: [8, 0] })}<geo-segment name="s" start="(0, 0)" end="B"></geo-segment><geo-glider name="G" on="s" x="2" y="1"></geo-glider>`,
    );
    Object.assign(B, { x: 4, y: 8 });
    expectAt(G.result, 1, 2);
    await board.updateComplete;
    await drag(board, [1, 2], [3, 6]);
    Object.assign(B, { x: -8, y: 0 });
    expectAt(G.result, -6, 0);
    G.x = -1;
    expectAt(G.result, -1, 0);
  });
});

describe('the keyboard', () => {
  it('reaches each free point, moves it, and has it announced', async () => {
    const { board, B } = await boardOf(
      '<geo-point x="1" fixed label="F"></geo-point><geo-point name="B" x="2" y="-3"></geo-point>',
      'label="Board"',
    );
    const events = record(board, 'shapley-change');
    await press('Tab', 'ArrowRight', 'Shift+ArrowUp');
    await board.updateComplete;
    expect(B.result).to.deep.equal({ x: 2.2, y: -1 });
    expect(events).to.have.length(2);
    expect(await spoken()).to.include.deep.members([
      { role: 'group', name: 'Board' },
      { role: 'image', name: 'F (1, 0)' },
      { role: 'application', name: 'B (2.2, −1)' },
    ]);
    expect(board.shadowRoot.querySelector('[aria-live]').textContent).to.equal('B (2.2, −1)');
    expect(getComputedStyle(board.shadowRoot.activeElement).outlineStyle).to.equal('solid');
  });

  it('takes a glider right round a circle with one key, and over a pole', async () => {
    const { G, H } =
      await boardOf(`<geo-circle name="c" center="(0, 0)" radius="2"></geo-circle><geo-glider name="G" on="c" position="90deg"></geo-glider>
      <geo-function-graph name="f" fn="1 / x"></geo-function-graph><geo-glider name="H" on="f" x="-0.2"></geo-glider>`);
    await press('Tab', ...Array(5).fill('Shift+ArrowRight'));
    expectAt(G.result, 2 * Math.sin(5), 2 * Math.cos(5), 1e-5);
    await press('Tab', 'ArrowRight');
    expectAt(H.result, 0.2, 5);
  });

  it('undoes and redoes each gesture, as the methods do', async () => {
    const { board, A, B } = await boardOf(points({ A: [0, 0], B: [5, 5] }));
    const places = () => [A.x, B.x];
    await drag(board, [0, 0], [1, 0], [2, 0]);
    await drag(board, [5.3, 5], [7.3, 5]);
    const events = record(board, 'shapley-change');
    await press('Control+z');
    expect(places()).to.deep.equal([2, 5]);
    await press('Control+z', 'Control+z');
    expect([places(), board.canUndo, board.canRedo]).to.deep.equal([[0, 5], false, true]);
    await press('Control+Shift+z', 'Control+y');
    expect(places()).to.deep.equal([2, 7]);
    expect(events.map(({ detail }) => detail.name)).to.deep.equal(['B', 'A', 'A', 'B']);
    expect([board.redo(), board.undo(), places(), events.length]).to.deep.equal([
      false,
      true,
      [2, 5],
      4,
    ]);
    await press('ArrowLeft');
    expect(board.canRedo).to.equal(false);
  });
});

describe('pan and zoom', () => {
  it('are off unless asked for', async () => {
    const { board } = await boardOf('');
    await drag(board, [0, 0], [5, 5]);
    await mouse.wheel(spot(board, 0, 0), -100);
    expect(board.view).to.deep.equal({ left: -10, right: 10, bottom: -10, top: 10 });
  });

  it('keep what is under the pointer there', async () => {
    const { board, A } = await boardOf(
      '<geo-point name="A" x="4" y="2" fixed></geo-point>',
      'pan-zoom',
    );
    await drag(board, [-5, -5], [-3, -6]);
    expect(board.view).to.deep.equal({ left: -12, right: 8, bottom: -9, top: 11 });
    await mouse.wheel(spot(board, 6, 1), -200);
    await rendered();
    expect(board.view.right - board.view.left).to.be.below(14);
    const [x, y] = at(partsOf(board, 'point')[0]);
    expectAt({ x, y }, ...spot(board, 6, 1), 0.1);
    expectAt(A.result, 4, 2);
  });

  it('follow a pinch and the keys', async () => {
    const { board } = await boardOf('', 'pan-zoom');
    const route = (...xs) => xs.map((x) => spot(board, x, 0));
    await touch(route(-2, -3, -4), route(2, 3, 4));
    expectAt({ x: board.view.left, y: board.view.top }, -5, 5, 1e-6);
    board.shadowRoot.querySelector('svg').focus();
    await press('0', 'ArrowRight', '+');
    expectAt({ x: board.view.left, y: board.view.top }, -7, 8, 1e-6);
  });
});

describe('pointer events', () => {
  it('reach the figure that was hit, once, with the place in board units', async () => {
    const { board } = await boardOf(
      `<geo-polygon name="T" vertices="(0, 0) (8, 0) (0, 8)"></geo-polygon><geo-circle name="c" center="(0, 0)" radius="5"></geo-circle>
      <geo-point name="A" x="1" y="1"></geo-point><geo-text name="t" x="-8" y="8">Some <b>text</b></geo-text>`,
      'name="board"',
    );
    const events = record(board.parentElement, 'click');
    for (const place of [
      [2, 3],
      [-5.2, 0],
      [1, 1],
      [-7.5, 8],
      [-2, -2],
    ])
      await mouse.click(spot(board, ...place));
    partsOf(board, 'point')[0].focus();
    await press('Enter');
    expect(events.map(({ target }) => target.name)).to.deep.equal([
      'T',
      'c',
      'A',
      't',
      'board',
      'A',
    ]);
    expectAt(events[0].hit, 2, 3);
  });

  it('give formulas the pointer in board units', async () => {
    const { board, P } = await boardOf(
      '<geo-point name="P" x="pointer.x" y="pointer.y + height"></geo-point>',
    );
    await mouse.move(spot(board, 3, -4));
    expectAt(P.result, 3, 16);
  });
});
