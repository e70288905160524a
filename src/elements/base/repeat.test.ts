// One set of rules, tried on every family that repeats.
import { clock } from '../../core/motion/clock.js';
import '../../index.js';
import { drawn, errorsFrom, expect, mount } from '../../testing/index.js';

/** For each family: a host, a repeat, a node whose x is the given formula, and how to read each x. */
const FAMILIES = {
  canvas: {
    host: (inner) => `<art-canvas width="100" height="100">${inner}</art-canvas>`,
    repeat: 'art-repeat',
    node: (x, more) => `<art-rect x="${x}" width="1" ${more}></art-rect>`,
    xs: (host) => host.querySelector('art-rect').sprites.map(({ x }) => x),
  },
  '3D': {
    host: (inner) => `<gl-scene style="width: 40px; height: 40px">${inner}</gl-scene>`,
    repeat: 'gl-repeat',
    node: (x, more) => `<gl-object3d position-x="${x}" ${more}></gl-object3d>`,
    xs(host) {
      const xs = [];
      host.firstChild.object.traverse(
        ({ type, position }) => type === 'Object3D' && xs.push(position.x),
      );
      return xs;
    },
  },
  chart: {
    host: (inner) => `<chart-svg>${inner}</chart-svg>`,
    repeat: 'chart-collection',
    node: (x, more) => `<chart-circle cx="${x}" ${more}></chart-circle>`,
    xs: (host) => [...host.shadowRoot.querySelectorAll('circle')].map(({ cx }) => cx.baseVal.value),
  },
};

const LINEAR = 'update-duration="1s" update-ease="linear"';

afterEach(() => (clock.manual = false));

for (const [family, { host: hostOf, repeat, node, xs }] of Object.entries(FAMILIES)) {
  const around = (attributes, inner) => `<${repeat} ${attributes}>${inner}</${repeat}>`;

  describe(`a repeat in a ${family}`, () => {
    it('gives datum, index, data and outer', async () => {
      const inner = around(
        'data="[1, 2]"',
        node('1000 outer + 100 datum + 10 index + data[1]', ''),
      );
      const host = await mount(hostOf(around('data="[7, 8]"', inner)));
      expect(xs(host)).to.deep.equal([7102, 7212, 8102, 8212]);
      host.firstChild.data = [9];
      await drawn();
      expect(xs(host)).to.deep.equal([9102, 9212]);
    });

    for (const [keyBy, halfway] of [
      ['key-by="datum.k"', [30, 5]],
      ['', [20, 15]],
    ]) {
      it(`moves each copy with its ${keyBy ? 'key' : 'index'}`, async () => {
        clock.manual = true;
        const data = `data='[{"k": "a", "x": 0}, {"k": "b", "x": 20}]'`;
        const host = await mount(hostOf(around(`${data} ${keyBy}`, node('datum.x', LINEAR))));
        host.firstChild.data = [
          { k: 'b', x: 40 },
          { k: 'a', x: 10 },
        ];
        await drawn();
        clock.step(0.5);
        await drawn();
        expect(xs(host)).to.deep.equal(halfway);
      });
    }

    it('keeps an error until every item evaluates without one', async () => {
      const host = await mount(hostOf(around('data="[1, 2, 3]"', node('datum', ''))));
      let errors = 0;
      host.addEventListener('shapley-error', () => errors++);
      const countAfter = async (data) => ((host.firstChild.data = data), await drawn(), errors);
      await errorsFrom(() => (host.firstChild.data = ['a', 2, 'c']));
      // One that is fixed, or taken away, leaves the error of the other standing.
      for (const data of [[1, 2, 'c'], ['a', 2, 'c'], ['a']])
        expect(await countAfter(data)).to.equal(1);
      for (const good of [[], [1, 2]]) {
        const before = await countAfter(good);
        expect(await countAfter(['a'])).to.equal(before + 1);
      }
    });

    it('counts nested work against one limit, and draws again once there is room', async () => {
      const host = await mount(
        hostOf(around('data="[0]"', around('data="[1]"', node('datum', '').repeat(4)))),
      );
      const [outer, inner] = host.querySelectorAll(repeat);
      const errors = await errorsFrom(() => (inner.data = Array(99_000).fill(1)));
      expect(errors.map(({ message }) => message).join()).to.match(/at most|\d+ objects/);
      inner.data = [5];
      outer.data = [0, 0];
      await drawn();
      expect(new Set(xs(host))).to.deep.equal(new Set([5]));
    });
  });
}

describe('a name that a repeat gives', () => {
  for (const family of ['canvas', '3D']) {
    it(`does not hide the page's own "outer" in a ${family}`, async () => {
      const { host, repeat, node, xs } = FAMILIES[family];
      const markup = host(`<${repeat} count="2">${node('outer + index', '')}</${repeat}>`);
      const input = await mount(`<shapley-input name="outer" value="30"></shapley-input>${markup}`);
      expect(xs(input.nextElementSibling)).to.deep.equal([30, 31]);
    });
  }

  it("is there in a pattern, and does not hide the page's own", async () => {
    const svgOf = async (width, before = '') => {
      const block = await mount(
        `<shapley-scope>${before}<shape-pattern width="60" height="40" spacing="20" element-width="${width}"></shape-pattern></shapley-scope>`,
      );
      return block.lastChild.toSVG();
    };
    expect(await svgOf('10 + datum.column + data[index].row')).to.equal(
      await svgOf('10 + column + row'),
    );
    expect(await svgOf('data', '<shapley-input name="data" value="7"></shapley-input>')).to.equal(
      await svgOf('7'),
    );
  });

  it('keeps the motion of shapes that reach in from beyond the edge of a pattern', async () => {
    clock.manual = true;
    const patternOf = (angle, more = '') =>
      mount(
        `<shape-pattern width="40" height="40" element-width="70" spacing="10" shape="arrow" fill-opacity="0.1" rotate="${angle} + 0 row" ${more}></shape-pattern>`,
      );
    const pattern = await patternOf(0, LINEAR);
    pattern.rotate = '40 + 0 row';
    await drawn();
    clock.step(0.5);
    expect(pattern.toSVG()).to.equal((await patternOf(20)).toSVG());
  });

  it('lets a pattern keep its motion by key', async () => {
    clock.manual = true;
    const isMovingAfterResize = async (keyBy) => {
      const pattern = await mount(
        `<shape-pattern style="width: 60px; height: 60px" element-width="10" spacing="20" rotate="index" shape="square"  ${keyBy} ${LINEAR}></shape-pattern>`,
      );
      pattern.style.width = '120px';
      await drawn();
      const before = pattern.toSVG();
      clock.step(0.5);
      return pattern.toSVG() !== before;
    };
    // A wider box gives a shape another index, and so another angle.
    expect([
      await isMovingAfterResize(''),
      await isMovingAfterResize('key-by="index"'),
    ]).to.deep.equal([true, false]);
  });
});
