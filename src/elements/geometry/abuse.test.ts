import { MAX_VERTICES } from '../../core/geometry/polygons.js';
import { MAX_ZOOM, moveCamera } from '../../core/geometry/move-camera.js';
import { fitView, HOME } from '../../core/geometry/view.js';
import { drawn, errorsFrom, expect, seeded, takeWarnings } from '../../testing/index.js';
import { MAX_UNDO } from './internal/moves.js';
import { boardOf, EXAMPLES, expectAt, GIVEN, partsOf } from './testing/boards.js';
import { MAX_SPECULATION_DEPTH } from './internal/what-if.js';

const NAMES = ['A', 'B', 'C', 'G', 'l', 'c', 'D', 'E'];
const NUMBERS = [
  '0',
  '1',
  '-3',
  '2.5',
  '1e15',
  '1e-12',
  'A.x',
  'B.y / C.x',
  'distance(A, G)',
  'sqrt(A.y)',
  '(',
  '',
];
const chain = (length, first) =>
  Array.from(
    { length },
    (_, i) =>
      `<geo-point name="P${i + 1}" x="${i ? `P${i}` : first}.x + 0.001" y="${i ? `P${i}` : first}.y"></geo-point>`,
  );

/** Each exported element, whatever the order of its attributes. */
const pictureOf = (board) =>
  [
    ...new DOMParser()
      .parseFromString(board.toSVG(), 'image/svg+xml')
      .querySelectorAll('path, text'),
  ].map(
    ({ attributes, textContent }) =>
      [...attributes]
        .map(({ name, value }) => `${name}=${value}`)
        .sort()
        .join(' ') + textContent,
  );

describe('a monkey', () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`leaves the picture of a fresh board with the same markup (seed ${seed})`, async () => {
      const random = seeded(seed);
      const { board } = await boardOf(GIVEN);
      const anyNode = () => random.pick(board.children);
      const isFree = (name) => !board.querySelector(`[name="${name}"]`);
      const place = (node) => board.insertBefore(node, anyNode() ?? null);
      const add = () => {
        const [tag, attributes] = random.pick(Object.entries(EXAMPLES));
        board.insertAdjacentHTML('beforeend', `<${tag} ${attributes}></${tag}>`);
        place(board.lastChild);
      };
      const actions = [
        add,
        add,
        () => place(anyNode()),
        () => board.children.length > 8 && anyNode().remove(),
        () => anyNode().toggleAttribute('hidden'),
        () => anyNode().setAttribute('label', random.pick(['', 'α', 'Long label'])),
        () =>
          anyNode().setAttribute(
            random.pick(['fill', 'stroke', 'color']),
            random.pick(['red', 'none', '', 'nope']),
          ),
        () =>
          board.setAttribute(
            random.pick(['x-range', 'y-range']),
            random.pick(['-10 10', '0 5', '-1e3 1e3']),
          ),
        () => {
          const name = random.pick(NAMES);
          if (isFree(name)) anyNode().setAttribute('name', name);
        },
        () => {
          const node = anyNode();
          const { name, value } = random.pick([...node.attributes]) ?? {};
          if (!name || /^(name|hidden|index|position)$/.test(name)) return;
          const isNumber = /^[-\d]/.test(value);
          node.setAttribute(
            name,
            isNumber ? random.pick(NUMBERS) : value.replace(/\b[A-Glc]\b/, random.pick(NAMES)),
          );
        },
      ];
      for (let round = 0; round < 6; round++) {
        for (let step = 0; step < 25; step++) {
          random.pick(actions)();
          if (random.next() < 0.2) await (random.next() < 0.5 ? null : board.updateComplete);
        }
        await drawn();
        const fresh = board.cloneNode(true);
        board.after(fresh);
        await drawn();
        expect(board.shadowRoot.innerHTML).not.to.match(/NaN|Infinity|undefined/);
        expect(pictureOf(board)).to.deep.equal(pictureOf(fresh));
        fresh.remove();
      }
      for (const warning of takeWarnings())
        expect(warning).to.match(
          /^<geo.*\b(Give|Use|Did you|Set|takes|Pick|Shorten|Add|Remove|choose|due)\b/s,
        );
    });
  }
});

describe('limits', () => {
  for (const order of ['forward', 'backward']) {
    it(`carries a change down a chain of 10,000 points, written ${order}`, async () => {
      const links = chain(10_000, 'A');
      const { A, P10000 } = await boardOf(
        `${(order === 'forward' ? links : links.reverse()).join('')}<geo-point name="A"></geo-point>`,
        'hidden',
      );
      Object.assign(A, { x: -5, y: 2 });
      expectAt(P10000.result, 5, 2, 1e-6);
    });
  }

  it('takes the most vertices, and refuses one more', async () => {
    const { P, R } = await boardOf(
      '<geo-polygon name="P" vertices="(0,0) (1,0) (0,1)"></geo-polygon><geo-regular-polygon name="R" points="(0,0) (1,0)"></geo-regular-polygon>',
    );
    const setCount = (length) => {
      P.vertices = Array.from({ length }, (_, i) => [Math.cos(i), Math.sin(i)]);
      R.numSides = length;
    };
    setCount(MAX_VERTICES);
    expect([P, R].map(({ result }) => result.vertices.length)).to.deep.equal([
      MAX_VERTICES,
      MAX_VERTICES,
    ]);
    expect(await errorsFrom(() => setCount(MAX_VERTICES + 1))).to.have.length(2);
  });

  it('follows a locus through the most steps, and refuses one more', async () => {
    const { L } = await boardOf(
      `${GIVEN}${chain(MAX_SPECULATION_DEPTH + 1, 'G').join('')}<geo-locus name="L" of="P${MAX_SPECULATION_DEPTH}" glider="G"></geo-locus>`,
    );
    expect(L.result.pieces[0][0][0]).to.be.closeTo(6 + MAX_SPECULATION_DEPTH / 1000, 1e-9);
    const [error] = await errorsFrom(() => (L.of = `P${MAX_SPECULATION_DEPTH + 1}`));
    expect(error.message).to.include('Shorten the construction.');
  });

  it('draws a locus again after a figure that it was built on has left the board', async () => {
    const { board, L, H, E } = await boardOf(
      `${GIVEN}<geo-ellipse name="E" foci="(0, 0) (1, 0)" semi-major-axis="3"></geo-ellipse>
      <geo-glider name="H" on="E"></geo-glider><geo-midpoint name="M" start="G" end="H"></geo-midpoint>
      <geo-locus name="L" of="M" glider="G"></geo-locus>`,
    );
    H.on = E;
    const whole = L.result;
    expect(await errorsFrom(() => E.remove())).to.deep.equal([]);
    expect(L.result.pieces).to.deep.equal([]);
    board.append(E);
    expect(L.result).to.deep.equal(whole);
  });

  it('remembers the most moves, and forgets older ones', async () => {
    const { board } = await boardOf('<geo-point x="-9"></geo-point>', 'snap="0.001"');
    const [mark] = partsOf(board, 'point');
    for (let move = 0; move <= MAX_UNDO; move++) {
      for (const type of ['keydown', 'keyup'])
        mark.dispatchEvent(new KeyboardEvent(type, { key: 'ArrowRight', bubbles: true }));
    }
    while (board.undo());
    expect(board.firstChild.x).to.equal(-8.999);
  });

  it('has figures out to 1e15, and none further', async () => {
    const { A, B } = await boardOf(
      '<geo-point name="A" x="1e14"></geo-point><geo-dilation name="B" of="A" center="(0, 0)" factor="10"></geo-dilation>',
    );
    expectAt(B.result, 1e15, 0);
    A.x = 1e14 + 1;
    expect(B.result).to.equal(undefined);
  });

  it('zooms a million times in or out, and no further', () => {
    const view = fitView([-1, 1], [-1, 1], { width: 100, height: 100 });
    const zoomBy = (factor) => moveCamera(HOME, view, HOME, HOME, factor).zoom;
    expect([MAX_ZOOM - 1, MAX_ZOOM + 1].map(zoomBy)).to.deep.equal([999_999, 1e6]);
    expect([1.01e-6, 0.99e-6].map(zoomBy)).to.deep.equal([1.01e-6, 1e-6]);
  });

  it('thins out a step that is too fine to draw', async () => {
    const { board, grid } = await boardOf(
      '<geo-grid name="grid" step="1e-9"></geo-grid><geo-axes step="1e-9"></geo-axes>',
    );
    expect(grid.result).to.deep.equal({ xStep: 0.5, yStep: 0.5 });
    expect(partsOf(board, 'number').length).to.be.within(10, 40);
  });
});
