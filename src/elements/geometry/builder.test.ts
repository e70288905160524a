import { drawn, errorsFrom, expect, mouse } from '../../testing/index.js';
import { boardOf, EXAMPLES, expectAt, GIVEN, points, spot } from './testing/boards.js';

const tag = (name, attributes = '') => `<geo-${name} ${attributes}></geo-${name}>`;
const labelled = (table) =>
  Object.entries(table)
    .map(([name, [x, y]]) => tag('point', `name="${name}" x="${x}" y="${y}" label="${name}"`))
    .join('');
const pointsBy = (build, table, hasLabels = false) =>
  Object.entries(table).map(([label, [x, y]]) =>
    build('Point', { x, y, cfg: hasLabels ? { label } : undefined }),
  );

const [WIDE, TALL] = [
  { A: [-3, 4], B: [5, -2], C: [4, 5] },
  { A: [-5, -3], B: [6, -3], C: [-4, 5] },
];
const FOUR = { A: [-3, -3], B: [4, 6], C: [-3, 5], D: [8, 3] };
const FIVE = { A: [-7, 2], B: [6, -5], C: [-2, -8], D: [8, 7], E: [0, 1] };

/** Each is one construction twice: as calls, and as tags. */
const PAIRS = {
  'a mixed board': [
    (build) => {
      build('Axes', {});
      const A = build('Point', { x: 2, y: 2, cfg: { label: 'A' } });
      const [B, O] = pointsBy(build, { B: [-3, 3], O: [-5, 8] });
      build('Line', { start: A, end: B });
      build('Circle', { center: B, radius: A.x });
      build('Polygon', { vertices: [A, B, O], cfg: { fill: 'red', fillOpacity: 0.5 } });
    },
    tag('axes') +
      labelled({ A: [2, 2] }) +
      points({ B: [-3, 3], O: [-5, 8] }) +
      tag('line', 'start="A" end="B"') +
      tag('circle', 'center="B" radius="A.x"') +
      tag('polygon', 'vertices="A B O" fill="red" fill-opacity="0.5"'),
  ],
  'points and their options': [
    (build) => {
      const A = build('Point', { x: 3, y: 4, cfg: { label: 'Hello world!', size: 3 } });
      build('Point', { x: -4, y: A.y, cfg: { label: 'B', color: 'red' } });
      build('Point', { x: 1, y: 1, cfg: { label: 'C', hideLabel: true } });
      build('Point', { x: 2, y: 1, cfg: { label: 'D', hidden: true } });
    },
    tag('point', 'name="A" x="3" y="4" label="Hello world!" size="3"') +
      tag('point', 'x="-4" y="A.y" label="B" color="red"') +
      tag('point', 'x="1" y="1" label="C" hide-label') +
      tag('point', 'x="2" y="1" label="D" hidden'),
  ],
  'lines and circles': [
    (build) => {
      const [A, B, C] = pointsBy(build, { A: [-5, 5], B: [3, -4], C: [-3, -5] });
      build('Line', { start: A, end: B, cfg: { stroke: 'purple', strokeDasharray: '4 2' } });
      build('Line', { start: A, end: C, cfg: { isSegment: true } });
      build('Circle', { center: A, radius: 3, cfg: { fill: 'blue', fillOpacity: 0.2 } });
      build('Circle', { center: B, radius: A, cfg: { stroke: 'purple' } });
    },
    points({ A: [-5, 5], B: [3, -4], C: [-3, -5] }) +
      tag('line', 'start="A" end="B" stroke="purple" stroke-dasharray="4 2"') +
      tag('segment', 'start="A" end="C"') +
      tag('circle', 'center="A" radius="3" fill="blue" fill-opacity="0.2"') +
      tag('circle', 'center="B" radius="A" stroke="purple"'),
  ],
  polygons: [
    (build) => {
      const vertices = pointsBy(build, FIVE);
      build('Polygon', { vertices, cfg: { fill: 'green', fillOpacity: 0.2 } });
      build('RegularPolygon', { points: [vertices[0], 'E'], numSides: 5 });
      vertices[4].element.name = 'E';
    },
    points(FIVE) +
      tag('polygon', 'vertices="A B C D E" fill="green" fill-opacity="0.2"') +
      tag('regular-polygon', 'points="A E" num-sides="5"'),
  ],
  graphs: [
    (build) => {
      build('FunctionGraph', {
        fn: (x) => 3 * Math.sin(x),
        a: -2 * Math.PI,
        b: 2 * Math.PI,
        cfg: { stroke: 'blue' },
      });
      build('FunctionGraph', { fn: (x) => (x <= 0 ? x : 0.3 * x * x), cfg: { stroke: 'red' } });
    },
    tag('function-graph', 'fn="3 sin(x)" a="-2pi" b="2pi" stroke="blue"') +
      tag('function-graph', 'fn="x <= 0 ? x : 0.3 x x" stroke="red"'),
  ],
  'parallels, perpendiculars and midpoints': [
    (build) => {
      const [A, B, C] = pointsBy(build, WIDE);
      const L = build('Line', { start: A, end: B });
      build('ParallelLine', { parallelTo: L, passesThrough: C, cfg: { stroke: 'red' } });
      build('PerpendicularLine', { perpendicularTo: L, passesThrough: C });
      build('PerpendicularBisector', { start: A, end: B });
      build('Midpoint', { start: A, end: B, cfg: { label: 'Midpoint' } });
    },
    points(WIDE) +
      tag('line', 'name="L" start="A" end="B"') +
      tag('parallel-line', 'parallel-to="L" passes-through="C" stroke="red"') +
      tag('perpendicular-line', 'perpendicular-to="L" passes-through="C"') +
      tag('perpendicular-bisector', 'start="A" end="B"') +
      tag('midpoint', 'start="A" end="B" label="Midpoint"'),
  ],
  'an incircle': [
    (build) => {
      const points = pointsBy(build, TALL);
      build('Incenter', { points, cfg: { label: 'Incenter' } });
      build('Incircle', { points, cfg: { fill: 'blue', fillOpacity: 0.2 } });
    },
    points(TALL) +
      tag('incenter', 'points="A B C" label="Incenter"') +
      tag('incircle', 'points="A B C" fill="blue" fill-opacity="0.2"'),
  ],
  'two lines that meet': [
    (build) => {
      const [A, B, C, D] = pointsBy(build, FOUR, true);
      const [line1, line2] = [
        build('Line', { start: A, end: B }),
        build('Line', { start: C, end: D }),
      ];
      build('LineIntersection', { line1, line2, cfg: { label: 'I', color: 'red' } });
    },
    labelled(FOUR) +
      tag('line', 'name="l" start="A" end="B"') +
      tag('line', 'name="m" start="C" end="D"') +
      tag('intersection', 'of="l m" label="I" color="red"'),
  ],
};

describe('the builder', () => {
  for (const [name, [builder, markup]] of Object.entries(PAIRS)) {
    it(`draws ${name} as the tags do`, async () => {
      const [{ board: built }, { board: written }] = [await boardOf(''), await boardOf(markup)];
      built.builder = builder;
      await drawn();
      expect([...built.children].filter(({ result }) => result)).to.have.length(
        written.children.length,
      );
      expect(built.toSVG()).to.equal(written.toSVG());
    });
  }

  it('makes every tag', async () => {
    const camelCase = (text) => text.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    for (const [name, attributes] of Object.entries(EXAMPLES)) {
      const { board } = await boardOf(`<${name} ${attributes}></${name}>${GIVEN}`, 'hidden');
      const written = board.firstChild;
      const options = Object.fromEntries(
        [...written.attributes].map(({ name, value }) => [camelCase(name), value]),
      );
      const { element, result } = board.build(camelCase(name).slice(3), options);
      expect(result, name).to.be.an('object');
      expect([element.localName, result]).to.deep.equal([name, written.result]);
    }
  });

  it('gives live coordinates, which also work inside functions', async () => {
    const { board } = await boardOf('');
    const A = board.build('Point', { x: 3, y: 4 });
    const B = board.build('Point', { x: () => A.x * 2, y: A.y });
    const f = board.build('FunctionGraph', { fn: () => A.y.value, a: A.x, b: B.x });
    const M = board.build('Midpoint', { start: [0, 0], end: { x: 2, y: 6 } });
    await drawn();
    await mouse.drag([spot(board, 3, 4), spot(board, 1, -2)]);
    expect([A.x.value, B.result, M.result]).to.deep.equal([1, { x: 2, y: -2 }, { x: 1, y: 3 }]);
    A.x = 4;
    expect([f.result.pieces[0][0], f.result.pieces[0].at(-1)]).to.deep.equal([
      [4, -2],
      [8, -2],
    ]);
    A.remove();
    expect([B.result, f.result]).to.deep.equal([undefined, undefined]);
  });

  it('replaces what an earlier builder made, and keeps what a person moved', async () => {
    const { board } = await boardOf(tag('grid'));
    const builderOf = (color) => (build) => build('Point', { x: 1, y: 1, cfg: { color } });
    board.builder = builderOf('red');
    await drawn();
    await mouse.drag([spot(board, 1, 1), spot(board, 5, 5)]);
    board.builder = builderOf('blue');
    board.parentElement.append(board);
    await drawn();
    expect([board.children.length, board.lastChild.color]).to.deep.equal([2, 'blue']);
    expectAt(board.lastChild.result, 5, 5);
    board.builder = null;
    expect(board.children).to.have.length(1);
  });

  it('names a wrong kind or option, and adds nothing', async () => {
    const { board } = await boardOf('');
    expect(() => board.build('Cirlce', {})).to.throw('Did you mean "Circle"?');
    expect(() => board.build('Point', { cfg: { colour: 'red' } })).to.throw(
      'Point has no option "colour". Did you mean "color"?',
    );
    const [error] = await errorsFrom(() => (board.builder = (build) => build('Pont')));
    expect([error.attribute, board.children.length]).to.deep.equal(['builder', 0]);
  });
});
