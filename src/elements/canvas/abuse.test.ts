import { parseGradient } from '../../core/picture/gradient.js';
import {
  drawn,
  errorsFrom,
  record,
  expect,
  mount,
  seeded,
  takeWarnings,
} from '../../testing/index.js';
import { painted, scene } from './testing/scenes.js';

const COMMON = {
  x: ['40', '120', 'index * 30', 'width / 3', '1e15', '1/0', 'A.y'],
  y: ['30', '90', 'datum * 20'],
  rotate: ['30', '1e15'],
  scale: ['2', '0', '-1 0.5', '1e15'],
  opacity: ['0.5', '0', '7'],
  fill: [
    'red',
    'none',
    'linear-gradient(red, blue)',
    'radial-gradient(gold, teal)',
    '=hsl(index * 70, 70, 50)',
    'url(x)',
  ],
  stroke: ['navy', 'linear-gradient(90deg, red, blue)'],
  'stroke-width': ['5', '0'],
  'stroke-dasharray': ['4 2', '0'],
  'shadow-offset': ['4'],
  name: ['A'],
  label: ['One'],
  hidden: [''],
  select: [''],
  selected: [''],
};
const FIGURE = { ...COMMON, clip: [''], 'corner-radius': ['6', '1e7'] };
const VALUES = {
  'art-group': COMMON,
  'art-repeat': { ...COMMON, count: ['0', '2', '3'], data: ['[1, 4]', '{'] },
  'art-rect': { ...FIGURE, width: ['30', '0'] },
  'art-arc': { ...FIGURE, radius: ['0', '25'], 'end-angle': ['2', '0'], open: [''] },
  'art-line': { ...FIGURE, points: ['0 0 90 60', '5 5', '1 2 3', '0 0 0 0 9 9'] },
  'art-polygon': { ...FIGURE, sides: ['5', '3.5'], radius: ['0'] },
  'art-shape': { ...FIGURE, shape: ['star', 'nope'], d: ['M0 0', 'M0 0h40v9z'], height: ['0'] },
  'art-text': { ...FIGURE, text: ['Hi there', ''], formula: ['index'], width: ['0', '40'] },
};

describe('a canvas under abuse', () => {
  for (const seed of [1, 2, 3, 4]) {
    it(`equals a fresh one after random changes (seed ${seed})`, async () => {
      const { pick, next } = seeded(seed);
      const { canvas } = await scene('');
      canvas.setAttribute('quiet', '');
      for (let step = 1; step <= 400; step++) {
        const nodes = [...canvas.querySelectorAll('*')];
        const parent = pick([canvas, ...canvas.querySelectorAll('art-group, art-repeat')]);
        const [node, chance] = [pick(nodes), next()];
        if (!node || chance < 0.12) {
          const added = parent.appendChild(document.createElement(pick(Object.keys(VALUES))));
          if (added.localName === 'art-repeat') added.setAttribute('count', '2');
        } else if (chance < 0.15) node.remove();
        else if (chance < 0.3) {
          if (!node.contains(parent)) parent.insertBefore(node, pick([...parent.children, null]));
        } else {
          const [name, values] = pick(Object.entries(VALUES[node.localName]));
          if (name === 'name') canvas.querySelector('[name]')?.removeAttribute('name');
          if (chance < 0.45) node.removeAttribute(name);
          else node.setAttribute(name, pick(values));
        }
        if (next() < 0.2) canvas.hitTest(50, 50);
        if (step % 50) continue;
        const fresh = await mount(canvas.outerHTML);
        await drawn();
        expect(canvas.toSVG(), canvas.innerHTML).to.equal(fresh.toSVG());
        expect(canvas.toSVG() + canvas.shadowRoot.innerHTML).not.to.match(/NaN|Infinity|undefined/);
        expect((await painted(canvas)).differenceFrom(await painted(fresh), 64)).to.be.below(0.002);
        fresh.remove();
      }
      for (const warning of takeWarnings()) expect(warning).to.match(/^<art-/);
    });
  }

  it('reads any text as a gradient, or refuses it in its own words', () => {
    const { pick, integer } = seeded(11);
    const parts = [
      'red',
      'red',
      'red 50%',
      'red -9%',
      'red 1e9%',
      'red 300%',
      '9deg',
      '.turn',
      'to left',
      'to',
      'at 5% 0%',
      'closest-side',
      '(',
      ')',
      '',
      '9'.repeat(400) + 'deg',
    ];
    let read = 0;
    for (let round = 0; round < 3000; round++) {
      const list = Array.from({ length: integer(0, 5) }, () => pick(parts)).join(
        pick([',', ', ', ' ']),
      );
      let gradient;
      try {
        gradient = parseGradient(
          `${pick(['linear', 'radial', 'conic'])}-gradient(${list})`,
          String,
        );
      } catch (error) {
        expect(error.message).to.match(/^Give 2 to 256 colours/);
        continue;
      }
      read++;
      const offsets = gradient.stops.map(([offset]) => offset);
      expect(
        offsets.every((offset, i) => offset >= (offsets[i - 1] ?? 0) && offset <= 1),
        list,
      ).to.equal(true);
      expect(
        gradient.span({ minX: 0, minY: 0, maxX: pick([0, 9]), maxY: 0 }).every(Number.isFinite),
        list,
      ).to.equal(true);
    }
    expect(read).to.be.above(300);
  });

  const nested = (depth) => `${'<art-group>'.repeat(depth - 1)}<art-rect></art-rect>`;
  const LIMITS = [
    ['depth', 200, nested],
    ['count', 100_000, (n) => `<art-repeat count="${n}"></art-repeat>`],
    ['data', 100_000, (n) => `<art-repeat data="[${Array(n).fill(0)}]"></art-repeat>`],
    [
      'stamps',
      75_000,
      (n) =>
        `<art-repeat hidden count="${n}">${'<art-group></art-group>'.repeat(3)}<art-arc></art-arc></art-repeat>`,
    ],
    ['points', 100_000, (n) => `<art-line hidden points="${'1 2 '.repeat(n)}"></art-line>`],
    ['letters', 20_000, (n) => `<art-text hidden text="${'a'.repeat(n)}"></art-text>`],
    ['stops', 256, (n) => `<art-rect fill="linear-gradient(${Array(n).fill('red')})"></art-rect>`],
    ['sides', 10_000, (n) => `<art-polygon sides="${n}"></art-polygon>`],
    ['length', 1e7, (n) => `<art-rect width="${n}"></art-rect>`],
  ];
  for (const [name, limit, markupOf] of LIMITS) {
    it(`takes ${name} up to its limit, and refuses more`, async () => {
      expect(
        await errorsFrom(async () => (await scene(markupOf(limit))).canvas.remove()),
      ).to.deep.equal([]);
      expect(await errorsFrom(() => scene(markupOf(limit + 1)))).to.have.length(1);
    });
  }

  it('refuses repeats that multiply, at once, and draws the rest', async () => {
    const errors = await errorsFrom(async () => {
      const { canvas, a } = await scene(
        `${'<art-repeat count="1000">'.repeat(4)}<art-arc></art-arc>${'</art-repeat>'.repeat(4)}<art-rect id="a"></art-rect>`,
      );
      expect(canvas.hitTest(5, 5).node).to.equal(a);
    });
    expect(errors).to.have.length(1);
  });

  it('speaks for 1,000 nodes and no more', async () => {
    const { canvas } = await scene(
      '<art-repeat count="1001"><art-arc label="Dot" radius="1"></art-arc></art-repeat>',
    );
    expect(canvas.shadowRoot.querySelectorAll('[aria-label=Dot]')).to.have.length(1000);
  });

  it('has a pixel for each px up to 16,384 a side and 2²⁵ in all, and then fewer', async () => {
    const { canvas } = await scene('', 'style="max-width: none"');
    async function pixelsAt(width, height) {
      await Object.assign(canvas, { width, height }).updateComplete;
      return [canvas.context.canvas.width, canvas.context.canvas.height];
    }
    expect(await pixelsAt(2, 16_384)).to.deep.equal([2, 16_384]);
    expect(await pixelsAt(2, 16_385)).to.deep.equal([2, 16_384]);
    expect(await pixelsAt(8192, 4096)).to.deep.equal([8192, 4096]);
    expect(await pixelsAt(8194, 4097)).to.deep.equal([8192, 4096]);
  });

  it('draws a canvas too large for the browser with coarser pixels', async () => {
    const { canvas } = await scene('<art-rect></art-rect>', 'width="20" height="40000"');
    expect([canvas.context.canvas.height, (await painted(canvas)).hex(2, 2)]).to.deep.equal([
      16384,
      '#000000',
    ]);
  });
});

describe('an error in one copy of a repeat', () => {
  const TEMPLATE = '<art-repeat id="repeat"><art-arc radius="datum"></art-arc></art-repeat>';

  for (const [how, mended] of Object.entries({ changes: [1, 2, 3], goes: [1] })) {
    it(`is taken back when its datum ${how}, and told again if it returns`, async () => {
      const { repeat } = await scene(TEMPLATE);
      const eventsAt = async (data) => {
        const events = record(repeat, 'shapley-error');
        repeat.data = data;
        await drawn();
        return events.length;
      };
      const counts = [];
      for (const data of [[1, -2, -3], [1, 2, -3], mended, [1, -2]])
        counts.push(await eventsAt(data));
      expect(counts).to.deep.equal([1, 0, 0, 1]);
      expect(takeWarnings()).not.to.be.empty;
    });
  }
});
