import { clock } from '../../core/motion/clock.js';
import { drawn, errorsFrom, expect, mount, screenshot } from '../../testing/index.js';
import '../input/index.js';
import { boardOf, expectAt, GIVEN, partsOf, pixelOf, points } from './testing/boards.js';

const TRIANGLE = points({ A: [0, 0], B: [4, 0], C: [0, 3] });
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, v) => (typeof v === 'number' ? +v.toFixed(6) : v)));
const xy = (x, y) => ({ x, y });

describe('results', () => {
  const AB = '<geo-segment name="s" start="A" end="B"></geo-segment>';
  const CIRCLE = '<geo-circle name="c" center="A" radius="C"></geo-circle>';
  for (const [tag, attributes, expected] of [
    ['line', 'start="A" end="(1, 2)"', { start: xy(0, 0), end: xy(1, 2) }],
    ['vector', 'start="c.center" end="(B.x / 2, C.y)"', { start: xy(0, 0), end: xy(2, 3) }],
    ['midpoint', 'start="B" end="C"', xy(2, 1.5)],
    ['perpendicular-bisector', 'start="A" end="B"', { start: xy(2, 0), end: xy(2, 4) }],
    ['parallel-line', 'parallel-to="s" passes-through="C"', { start: xy(0, 3), end: xy(4, 3) }],
    [
      'perpendicular-line',
      'perpendicular-to="s" passes-through="B"',
      { start: xy(4, 0), end: xy(4, 4) },
    ],
    ['circle', 'center="C" radius="B"', { center: xy(0, 3), radius: 5 }],
    ['circle', 'center="(1,1)" radius="B.x / 2"', { center: xy(1, 1), radius: 2 }],
    [
      'arc',
      'center="A" start="B" end="C"',
      { center: xy(0, 0), radius: 4, startAngle: 0, endAngle: 1.570796 },
    ],
    [
      'sector',
      'center="A" radius="2" end-angle="1turn"',
      { center: xy(0, 0), radius: 2, startAngle: 0, endAngle: 6.283185 },
    ],
    [
      'angle',
      'points="C A B"',
      { vertex: xy(0, 0), startAngle: 0, radians: 1.570796, degrees: 90 },
    ],
    [
      'angle',
      'points="C A B" directed',
      { vertex: xy(0, 0), startAngle: 1.570796, radians: 4.712389, degrees: 270 },
    ],
    ['polygon', 'vertices="A (4, 3) B, C"', { vertices: [xy(0, 0), xy(4, 0), xy(4, 3), xy(0, 3)] }],
    [
      'polygon',
      'vertices="A (4, 3) B C" keep-order',
      { vertices: [xy(0, 0), xy(4, 3), xy(4, 0), xy(0, 3)] },
    ],
    [
      'regular-polygon',
      'points="A B" num-sides="4"',
      { vertices: [xy(0, 0), xy(4, 0), xy(4, 4), xy(0, 4)] },
    ],
    ['incenter', 'points="A B C"', xy(1, 1)],
    ['incircle', 'points="A B C"', { center: xy(1, 1), radius: 1 }],
    ['circumcenter', 'points="A B C"', xy(2, 1.5)],
    ['circumcircle', 'points="A B C"', { center: xy(2, 1.5), radius: 2.5 }],
    ['centroid', 'points="A B C"', xy(1.333333, 1)],
    ['orthocenter', 'points="A B C"', xy(0, 0)],
    ['intersection', 'of="s c"', xy(3, 0)],
    ['glider', 'on="s" position="0.25"', xy(1, 0)],
    ['glider', 'on="c" x="-6" y="8"', xy(-1.8, 2.4)],
    ['tangent', 'to="c" at="C"', { start: xy(0, 3), end: xy(-3, 3) }],
    ['tangent', 'to="c" passes-through="(5, 0)" index="1"', { start: xy(5, 0), end: xy(1.8, 2.4) }],
    ['reflection', 'of="C" across="s"', xy(0, -3)],
    ['reflection', 'of="c" across="B"', { center: xy(8, 0), radius: 3 }],
    ['rotation', 'of="s" center="C" rotate="90"', { start: xy(3, 3), end: xy(3, 7) }],
    ['rotation', 'of="B" angle="angle(B, A, C)"', xy(0, 4)],
    ['translation', 'of="C" by="s"', xy(4, 3)],
    ['dilation', 'of="c" center="B" factor="-2"', { center: xy(12, 0), radius: 6 }],
    ['text', `x="1" y="2" formula="'a' + B.x"`, { x: 1, y: 2, text: 'a4' }],
  ]) {
    it(`<geo-${tag} ${attributes}>`, async () => {
      const { it } = await boardOf(
        `<geo-${tag} name="it" ${attributes}></geo-${tag}>${TRIANGLE}${AB}${CIRCLE}`,
      );
      expect(rounded(it.result)).to.deep.equal(expected);
    });
  }

  it('measures figures in formulas', async () => {
    const { board } = await boardOf(`${TRIANGLE}${AB}${CIRCLE}
      <geo-polygon name="T" vertices="A B C"></geo-polygon>
      <geo-line name="l" start="B" end="C"></geo-line>
      <geo-sector name="q" center="A" start="B" end="C"></geo-sector>
      <geo-ellipse name="el" foci="(-4, 0) B" passes-through="C"></geo-ellipse>
      <geo-function-graph name="f" fn="g(u) = u^2"></geo-function-graph>`);
    const probe = board.build('Point', { x: 0, y: 0 });
    for (const [formula, value] of Object.entries({
      'distance(B, C)': 5,
      'distance(l, A)': 2.4,
      'distance([7, 4], s)': 5,
      'distance([0, -1], f)': 1,
      'length(s)': 4,
      'length(T)': 12,
      'length(c) / pi': 6,
      'area(T) + area(A, B, C)': 12,
      'area(c) / pi': 9,
      'area(q) / pi': 4,
      'area(el) / pi': 15,
      'angle(B, A, C) / (1deg)': 90,
      'cos(angle(s, l))': -0.8,
      'slope(l)': -0.75,
      'f(3) + 2f(B.x)': 41,
    })) {
      probe.x = formula;
      expect(probe.x.value, formula).to.be.closeTo(value, 1e-9);
    }
    probe.x = 'slope(A, C)';
    expect(probe.result).to.equal(undefined);
  });

  it('gives a graph in pieces, from a formula in any spelling or from a function', async () => {
    const { f } = await boardOf(
      '<geo-function-graph name="f" a="-2.5" b="2.5" fn="floor(x)"></geo-function-graph>',
    );
    const expected = f.result;
    expect(Object.keys(expected)).to.deep.equal(['pieces']);
    expect(expected.pieces.map(([[, y]]) => y)).to.deep.equal([-3, -2, -1, 0, 1, 2]);
    for (f.fn of ['y = floor(x)', 'f(x)=floor(x)', 'h(t) = floor(t)', Math.floor])
      expect(f.result).to.deep.equal(expected);
  });
});

describe('what has no solution', () => {
  it('vanishes with its dependents, quietly, and comes back', async () => {
    const { board, D, X, c, inner, t } =
      await boardOf(`${points({ A: [0, 0], B: [0, 4], C: [3, 0], D: [2, 2] })}
      <geo-line name="l" start="A" end="B"></geo-line><geo-line name="m" start="C" end="D"></geo-line>
      <geo-intersection name="X" of="l m" label="X"></geo-intersection>
      <geo-circle name="c" center="X" radius="1"></geo-circle>
      <geo-text name="t" formula="'y = ' + X.y"></geo-text>
      <geo-incircle name="inner" points="C D (3, 5)"></geo-incircle>`);
    const before = await screenshot(board);
    expectAt(X.result, 0, 6);
    D.x = 3;
    await board.updateComplete;
    expect([X, c, inner, t].map(({ result }) => result)).to.deep.equal(Array(4).fill(undefined));
    expect(
      partsOf(board, 'circle').map((mark) => mark.getBoundingClientRect().width),
    ).to.deep.equal([0, 0]);
    expect(partsOf(board, 'label')[0].textContent).to.equal('');
    D.x = 2;
    await board.updateComplete;
    expect((await screenshot(board)).differenceFrom(before)).to.equal(0);
  });

  it('includes a radius that a formula takes below zero, and a root of a negative', async () => {
    const { A, c, P } = await boardOf(
      `${points({ A: [2, 0] })}<geo-circle name="c" center="A" radius="A.x"></geo-circle><geo-point name="P" x="sqrt(A.x)"></geo-point>`,
    );
    A.x = -2;
    await drawn();
    expect([c.result, P.result]).to.deep.equal([undefined, undefined]);
  });
});

describe('an intersection', () => {
  const around = (steps, visit) => {
    for (let step = 0; step <= steps; step++)
      visit(Math.cos((step * 2 * Math.PI) / steps), Math.sin((step * 2 * Math.PI) / steps));
  };

  it('stays on its side as a line or a circle goes all the way round', async () => {
    const { B, P, Q } = await boardOf(`${points({ A: [0, 0], B: [1, 0] })}
      <geo-line name="l" start="A" end="B"></geo-line>
      <geo-circle name="c" center="A" radius="5"></geo-circle><geo-circle name="d" center="B" radius="5"></geo-circle>
      <geo-intersection name="P" of="c l" index="1"></geo-intersection><geo-intersection name="Q" of="c d" index="0"></geo-intersection>`);
    around(72, (cos, sin) => {
      Object.assign(B, { x: 6 * cos, y: 6 * sin });
      expectAt(P.result, 5 * cos, 5 * sin);
      expectAt(Q.result, 3 * cos - 4 * sin, 3 * sin + 4 * cos);
    });
  });

  it('passes through its twin without swapping, where that one is a given point', async () => {
    const { B, C, P, Q } = await boardOf(`${points({ O: [0, 0], A: [5, 0], B: [0, 1], C: [9, 1] })}
      <geo-circle name="c" center="O" radius="5"></geo-circle><geo-glider name="G" on="c"></geo-glider>
      <geo-line name="l" start="G" end="B"></geo-line><geo-intersection name="P" of="l c" index="1"></geo-intersection>
      <geo-circle name="d" center="O" radius="A"></geo-circle><geo-circle name="k" center="C" radius="A"></geo-circle>
      <geo-intersection name="Q" of="d k" index="1"></geo-intersection>`);
    around(71, (cos, sin) => {
      Object.assign(B, { x: 5 + cos, y: sin });
      Object.assign(C, { x: 9 * cos, y: 9 * sin });
      expectAt(P.result, 5 - 10 * cos * cos, -10 * cos * sin);
      expectAt(Q.result, 5 * (cos * cos - sin * sin), 10 * cos * sin);
    });
  });

  it('does not hop to its twin when a segment draws back', async () => {
    const { A, P } =
      await boardOf(`${points({ A: [-9, 0] })}<geo-segment name="s" start="A" end="(9, 0)"></geo-segment>
      <geo-circle name="c" center="(0, 0)" radius="5"></geo-circle><geo-intersection name="P" of="s c"></geo-intersection>`);
    expectAt(P.result, -5, 0);
    A.x = 0;
    expect(P.result).to.equal(undefined);
    A.x = -6;
    expectAt(P.result, -5, 0);
  });
});

describe('a locus', () => {
  const FOLDING = `${points({ M: [0, 0], F: [5, 0] })}<geo-circle name="c" center="M" radius="8"></geo-circle>
    <geo-glider name="G" on="c" position="1"></geo-glider><geo-line name="r" start="M" end="G"></geo-line>
    <geo-perpendicular-bisector name="b" start="G" end="F"></geo-perpendicular-bisector>
    <geo-intersection name="P" of="r b"></geo-intersection><geo-locus name="L" of="P" glider="G"></geo-locus>`;

  it('is the conic that the theorem says, and leaves the board as it was', async () => {
    const { F, G, L } = await boardOf(FOLDING);
    for (const [x, sign, count] of [
      [5, 1, 1],
      [9.5, -1, 3],
    ]) {
      F.x = x;
      const misfits = L.result.pieces
        .flat()
        .map(([u, v]) => Math.abs(Math.abs(Math.hypot(u, v) + sign * Math.hypot(u - x, v)) - 8));
      expect(Math.max(...misfits)).to.be.below(1e-9);
      expect(L.result.pieces).to.have.length(count);
    }
    expectAt(G.result, 8 * Math.cos(1), 8 * Math.sin(1));
  });

  it('is not computed again when only its glider moves', async () => {
    const { board, G, L } = await boardOf(FOLDING);
    const { figure } = L;
    G.position = 2;
    await board.updateComplete;
    expect(L.figure).to.equal(figure);
  });

  it('follows an endless track through formulas, and can carry a glider itself', async () => {
    const { f, L, Q } =
      await boardOf(`<geo-function-graph name="f" fn="x^2 / 2"></geo-function-graph>
      <geo-glider name="G" on="f" x="1"></geo-glider><geo-tangent name="t" at="G"></geo-tangent>
      <geo-locus name="L" of="(G.x, slope(t))" glider="G"></geo-locus><geo-glider name="Q" on="L" x="4" y="2"></geo-glider>`);
    expectAt(Q.result, 3, 3, 0.01);
    f.fn = 'sin(x)';
    const [piece, ...more] = L.result.pieces;
    expect(more).to.be.empty;
    expect([piece[0][0] <= -10, piece.at(-1)[0] >= 10]).to.deep.equal([true, true]);
    expect(Math.max(...piece.map(([x, y]) => Math.abs(y - Math.cos(x))))).to.be.below(1e-6);
  });
});

describe('the picture', () => {
  it('has y up and round circles in any box, unless it may stretch', async () => {
    const { board } = await boardOf(
      '<geo-circle center="(2, 4)" radius="5" fill="red" stroke="none"></geo-circle>',
      'style="width: 400px; height: 200px"',
    );
    const box = () =>
      ['x', 'y', 'width', 'height'].map((key) =>
        Math.round(partsOf(board, 'circle')[0].getBBox()[key]),
      );
    expect(box()).to.deep.equal([170, 10, 100, 100]);
    expect(board.view).to.deep.equal({ left: -20, right: 20, bottom: -10, top: 10 });
    board.stretch = true;
    await board.updateComplete;
    expect(box()).to.deep.equal([140, 10, 200, 100]);
    const picture = await screenshot(board);
    expect([picture.hex(335, 60), picture.hex(345, 60)]).to.deep.equal(['#ff0000', '#ffffff']);
  });

  it('runs lines and rays to the edge, upright ones too, with points on top', async () => {
    const { board } = await boardOf(
      `<geo-point x="2" y="0" color="#00ff00" size="3"></geo-point>
      <geo-line start="(2, 0)" end="(2, 1)" stroke="var(--ink)" stroke-width="4"></geo-line>
      <geo-ray start="(-5, 5)" end="(-6, 5)" color="blue" stroke-width="4"></geo-ray>`,
      'style="--ink: red"',
    );
    const picture = await screenshot(board);
    const at = (x, y) => picture.hex(...pixelOf(x, y));
    expect([at(2, 9.99), at(2, -9.95), at(-10, 5), at(-4, 5), at(2, 0.5)]).to.deep.equal([
      '#ff0000',
      '#ff0000',
      '#0000ff',
      '#ffffff',
      '#00ff00',
    ]);
  });

  it('keeps a label inside the board and off its point, wherever that is', async () => {
    const { board, A } = await boardOf(
      '<geo-point name="A" label="A rather long label"></geo-point>',
    );
    for (A.labelPosition of [undefined, 'right', 'bottom-left']) {
      for (const x of [-10, -9, 0, 7, 10]) {
        for (const y of [-10, 0, 9.7, 10]) {
          Object.assign(A, { x, y });
          await board.updateComplete;
          const { left, right, top, bottom } = partsOf(board, 'label')[0].getBoundingClientRect();
          const [px, py] = pixelOf(x, y);
          expect(Math.min(left, top, 400 - right, 400 - bottom), `${x} ${y}`).to.be.at.least(0);
          expect(Math.max(left - px, px - right, top - py, py - bottom), `${x} ${y}`).to.be.within(
            6,
            20,
          );
        }
      }
    }
  });

  it('numbers and titles its axes, at the edge if the origin is out of view', async () => {
    const { board } = await boardOf(
      '<geo-axes x-step="pi/2" y-step="2" x-title="t" y-title="v"></geo-axes>',
      'x-range="1 7" y-range="1 7"',
    );
    const texts = [...partsOf(board, 'number'), ...partsOf(board, 'title')];
    expect(texts.map(({ textContent }) => textContent)).to.deep.equal([
      'π/2',
      'π',
      '3π/2',
      '2π',
      '2',
      '4',
      '6',
      't',
      'v',
    ]);
    for (const { left, right, top, bottom } of texts.map((text) => text.getBoundingClientRect()))
      expect(Math.min(left, top, 400 - right, 400 - bottom)).to.be.at.least(0);
  });

  it('places slotted HTML and MathML, and exports its text', async () => {
    const { board, t } = await boardOf(
      '<geo-text name="t" x="5" y="5" text-anchor="middle"><b>Area <math><mi>x</mi></math></b></geo-text>',
    );
    const { x, y, width, height } = t.firstChild.getBoundingClientRect();
    expectAt({ x: x + width / 2, y: y + height / 2 }, 300, 100, 1.5);
    t.querySelector('mi').textContent = 'y';
    await board.updateComplete;
    expect(board.toSVG()).to.include('>Area y</text>');
    t.firstChild.style.visibility = 'hidden';
    expect((await screenshot(board)).count((r) => r < 255)).to.equal(0);
  });

  it('draws tags that were left unclosed', async () => {
    const { board } = await boardOf(
      '<geo-point name="A"/><geo-point name="B" x="1"/><geo-line start="A" end="B"/>',
    );
    expect([partsOf(board, 'point').length, partsOf(board, 'line').length]).to.deep.equal([2, 1]);
  });
});

describe('changes', () => {
  it('recomputes and redraws only what depends on them', async () => {
    const { board, A } = await boardOf(GIVEN);
    const calls = [];
    for (const name of ['A', 'B'])
      board.build('Point', { x: (scope) => (calls.push(name), scope[name].x), y: 0 });
    await board.updateComplete;
    const redrawn = [];
    for (const node of board.children) {
      const redraw = node.instance.redraw.bind(node.instance);
      node.instance.redraw = (...args) => (redrawn.push(node.name ?? 'built'), redraw(...args));
    }
    calls.length = 0;
    for (const x of [1, 2, 3]) A.x = x;
    await board.updateComplete;
    expect(calls).to.deep.equal(['A']);
    expect(new Set(redrawn)).to.deep.equal(new Set(['A', 'l', 'built']));
    expect(redrawn.length).to.be.at.most(4);
  });

  it('flow from a slider into a board and out to another', async () => {
    const slider = await mount(`<shapley-input name="n" value="4"></shapley-input>
      <geometry-board><geo-text formula="round(area(board.P)) + ' ' + distance(board.A, board.B)"></geo-text></geometry-board>
      <geometry-board name="board">${points({ A: [0, 0], B: [3, 0] })}<geo-regular-polygon name="P" points="A B" num-sides="n"></geo-regular-polygon></geometry-board>`);
    const text = document.querySelector('geo-text');
    expect(text.result.text).to.equal('9 3');
    slider.value = 6;
    expect(text.result.text).to.equal('23 3');
  });

  it('are animated, a radius too, and a locus leaves the motion alone', async () => {
    const LINEAR = 'update-duration="1s" update-ease="linear"';
    const { board, c, P, L } =
      await boardOf(`<geo-circle name="c" center="(0, 0)" radius="2" ${LINEAR}></geo-circle>
      <geo-glider name="G" on="c"></geo-glider><geo-point name="P" x="G.x + 1" y="G.y" ${LINEAR}></geo-point><geo-locus name="L" of="P" glider="G"></geo-locus>`);
    clock.manual = true;
    try {
      c.radius = 6;
      await board.updateComplete;
      clock.step(0.5);
      expect(c.result.radius).to.equal(4);
      for (let step = 0; step < 3; step++) clock.step(1);
      expectAt(P.result, 7, 0);
      for (const [x, y] of L.result.pieces.flat())
        expect(Math.hypot(x - 1, y)).to.be.closeTo(6, 1e-9);
    } finally {
      clock.manual = false;
    }
  });
});

describe('mistakes', () => {
  for (const [markup, message] of [
    ['<geo-line start="A" end="E"></geo-line>', '<geo-line end="E">: Unknown name "E".'],
    ['<geo-line start="A"></geo-line>', '<geo-line>: An attribute is missing. Set end.'],
    [
      '<geo-line start="A" end="c"></geo-line>',
      '<geo-line end="c">: Give a point, not the circle "c".',
    ],
    ['<geo-line start="A" end="(1, 2, 3)"></geo-line>', 'Give a point, not [1, 2, 3].'],
    ['<geo-incenter points="A B"></geo-incenter>', 'It lists 2. Give 3,'],
    [
      '<geo-circle center="A" radius="-2"></geo-circle>',
      '<geo-circle radius="-2">: Give 0 or more.',
    ],
    ['<geo-circle center="A" radius="1,5"></geo-circle>', 'decimal comma'],
    ['<geo-arc center="A" start="B"></geo-arc>', 'Set end or end-angle.'],
    ['<geo-tangent at="A"></geo-tangent>', 'Set to, or give a glider in at.'],
    ['<geo-function-graph fn="y = sqr(x)"></geo-function-graph>', 'Did you mean "sqrt"?'],
    ['<geo-locus of="A" glider="B"></geo-locus>', 'Give the name of a <geo-glider>.'],
    ['<geo-text formula="area(l)"></geo-text>', 'area() takes a polygon'],
    ['<geo-midpoint name="M" start="M" end="A"></geo-midpoint>', 'It is a cycle: M → M.'],
    ['<geo-cirlce></geo-cirlce>', 'Did you mean <geo-circle>?'],
  ]) {
    it(`names the fix for ${markup}`, async () => {
      let c;
      const errors = await errorsFrom(async () => ({ c } = await boardOf(markup + GIVEN)));
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(message);
      expect(c.result.radius).to.equal(6);
    });
  }

  it('refuses a range that is empty or backwards', async () => {
    const errors = await errorsFrom(() => boardOf('', 'x-range="3 3" y-range="5 -5"'));
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['x-range', 'y-range']);
  });
});

describe('a point written in place', () => {
  it('can be spelled as any vector, but a radius of 1,5 is still a decimal comma', async () => {
    const { c } = await boardOf('<geo-circle name="c" center="(0, 0)" radius="1"></geo-circle>');
    for (const center of ['1 -2', '1,-2', '[1, -2]', '(1 -2)', ' ( 1 , −2 ) ']) {
      c.center = center;
      expectAt(c.result.center, 1, -2);
    }
    expect((await errorsFrom(() => (c.radius = '1,5')))[0].message).to.include('decimal comma');
  });
});

describe('the look of a figure', () => {
  it('has its label on the side that is asked for, or for screen readers alone', async () => {
    const { board, A } = await boardOf('<geo-point name="A" label="A"></geo-point>');
    for (const [side, signs] of Object.entries({
      left: [-1, 0],
      right: [1, 0],
      top: [0, -1],
      bottom: [0, 1],
    })) {
      await Object.assign(A, { labelPosition: side }).updateComplete;
      const { x, y, width, height } = partsOf(board, 'label')[0].getBoundingClientRect();
      const offsets = [x + width / 2 - 200, y + height / 2 - 200];
      expect(offsets.map((offset) => (Math.abs(offset) < 4 ? 0 : Math.sign(offset)))).to.deep.equal(
        signs,
      );
    }
    await Object.assign(A, { hideLabel: true }).updateComplete;
    expect(board.toSVG()).not.to.include('<text');
    expect(partsOf(board, 'point')[0].ariaLabel).to.match(/^A\b/);
  });

  it('takes the variables of the page, under its own attributes', async () => {
    const { board } = await boardOf(
      '<geo-point label="A"></geo-point><geo-point x="3" color="var(--own)"></geo-point>',
      'style="--shapley-accent: red; --own: blue; --shapley-font-size: 21px"',
    );
    const fills = partsOf(board, 'point').map((point) => getComputedStyle(point).fill);
    expect(fills).to.deep.equal(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
    expect(getComputedStyle(partsOf(board, 'label')[0]).fontSize).to.equal('21px');
  });

  it('leaves the ticks or the numbers off axes', async () => {
    const { board, axes } = await boardOf('<geo-axes name="axes"></geo-axes>');
    const moves = () => board.toSVG().match(/M[\d-]/g).length;
    const withTicks = moves();
    await Object.assign(axes, { hideTicks: true }).updateComplete;
    expect(moves()).to.be.below(withTicks - 7);
    expect(partsOf(board, 'number')).not.to.be.empty;
    await Object.assign(axes, { hideNumbers: true }).updateComplete;
    expect(board.toSVG()).not.to.include('<text');
  });
});
