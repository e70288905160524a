import { scaleBand } from 'd3-scale';
import { expect, mouse, at } from '../../testing/index.js';
import './index.js';
import { all, chartOf, numbers, round, set } from './testing/charts.js';

const DATA = [
  { year: 2020, k: 1, v: 5 },
  { year: 2021, k: 2, v: 10 },
];

async function chartWith(scales, mark, properties = {}, data = DATA) {
  const chart = await chartOf(`${scales}<chart-collection>${mark}</chart-collection>`);
  Object.assign(chart.lastElementChild.firstElementChild, properties);
  await set(chart.lastElementChild, { data });
  return chart;
}

const scale = (name, more = '') => `<chart-scale name="${name}" ${more}></chart-scale>`;
const RECT = '<chart-rect></chart-rect>';
const domainOf = (chart, name) => chart.querySelector(`[name=${name}]`).result.domain();
const fills = (chart) => all(chart, 'circle').map((circle) => getComputedStyle(circle).fill);

describe('a scale is inferred from its use', () => {
  // Neither the destructured names nor the calls survive a minifier, or a helper.
  const widthOf = (band) => band.bandwidth;
  const ACCESSORS = {
    'as written': {
      x: ({ x, datum }) => x(datum.year),
      width: ({ x }) => x.bandwidth,
      height: ({ y, datum, height }) => height - y(datum.v),
    },
    minified: {
      x: ({ x: t, datum: e }) => t(e.year),
      width: (t) => t.x.bandwidth,
      height: ({ y: t, datum: e, height: n }) => n - t(e.v),
    },
    'behind helpers': {
      x: (names) => names[String.fromCharCode(120)](names.datum.year),
      width: ({ x }) => widthOf(x),
      height: (names) => names.height - [names.datum.v].map((value) => names.y(value))[0],
    },
  };
  for (const [name, accessors] of Object.entries(ACCESSORS)) {
    for (const given of ['', 'domain="2020, 2021"', 'field="year"']) {
      it(`by functions ${name}, with ${given || 'no domain'}`, async () => {
        const chart = await chartWith(
          scale('x', `${given} padding="0.2"`) + scale('y'),
          RECT,
          accessors,
        );
        const band = scaleBand([2020, 2021], [0, 200]).padding(0.2);
        expect(numbers(chart, 'rect', 'x', 'width', 'height')).to.deep.equal(
          DATA.map(({ year, v }) => [round(band(year)), round(band.bandwidth()), 10 * v]),
        );
      });
    }
  }

  it('as colours, wherever its result becomes the paint', async () => {
    const plain = fills(
      await chartWith(scale('c'), '<chart-circle fill="=c(datum.k)"></chart-circle>'),
    );
    expect(new Set(plain).size).to.equal(2);
    for (const fill of [
      '=c(round(datum.k))',
      "=datum.v > 0 ? c(datum.k) : 'gray'",
      "=c(datum.k) || 'gray'",
      (t) => t.c(t.datum.k),
    ])
      expect(
        fills(await chartWith(scale('c'), '<chart-circle></chart-circle>', { fill })),
        String(fill),
      ).to.deep.equal(plain);
  });

  it('as numbers, where a colour is only made from its result', async () => {
    const chart = await chartWith(
      scale('c'),
      '<chart-circle fill="=rgb(c(datum.k), 0, 0)"></chart-circle>',
    );
    expect(fills(chart)).to.deep.equal(['rgb(0, 0, 0)', 'rgb(200, 0, 0)']);
  });

  it('in a branch that is not taken too', async () => {
    const chart = await chartWith(
      scale('x'),
      '<chart-rect x="x(datum.year)" width="false ? x.bandwidth : 1" height="1"></chart-rect>',
    );
    expect(chart.firstChild.result.bandwidth()).to.be.above(0);
  });

  it('from zero for a length, but not for a span, even where one end is missing', async () => {
    const data = [
      { from: 5, to: 8 },
      { from: 6, to: null },
    ];
    const bar = (width) =>
      chartWith(
        scale('x'),
        `<chart-rect x="x(datum.from)" width="${width}" height="1"></chart-rect>`,
        {},
        data,
      );
    expect(domainOf(await bar('x(datum.to) - x(datum.from)'), 'x')).to.deep.equal([5, 8]);
    expect(domainOf(await bar('index ? x(datum.from) : x(datum.to)'), 'x')).to.deep.equal([0, 8]);
  });

  it('along its axis, whatever its name starts with', async () => {
    const rangeOf = async (name, axis, attribute) => {
      const mark = `<chart-circle ${attribute}="${name}(datum.year)"></chart-circle>`;
      const [from, to] = (await chartWith(scale(name) + axis, mark)).firstChild.result.range();
      return from < to ? 'rightward' : 'upward';
    };
    expect(await rangeOf('year', '<chart-axis scale="year"></chart-axis>', 'cx')).to.equal(
      'rightward',
    );
    expect(await rangeOf('y', '<chart-axis scale="y" side="bottom"></chart-axis>', 'cy')).to.equal(
      'upward',
    );
    expect(await rangeOf('year', '', 'cx')).to.equal('rightward');
    expect(await rangeOf('year', '', 'cy')).to.equal('upward');
    expect(await rangeOf('x', '<chart-axis side="left" scale="x"></chart-axis>', 'cy')).to.equal(
      'upward',
    );
  });

  it('and a bottom axis for a scale named y stands where any other would', async () => {
    const placeOf = async (name) => {
      const axis = `<chart-axis side="bottom" scale="${name}"></chart-axis>`;
      const chart = await chartOf(scale(name, 'domain="0 12"') + axis);
      return all(chart, '[part~=axis]')[0].getAttribute('transform');
    };
    expect(await placeOf('y')).to.equal(await placeOf('t'));
  });
});

describe('a mark is a button only while it has a click listener', () => {
  const listener = () => {};
  const WAYS = {
    removed(mark) {
      for (const capture of [true, false, false]) mark.addEventListener('click', listener, capture);
      mark.removeEventListener('click', listener, { capture: true });
      return () => mark.removeEventListener('click', listener);
    },
    aborted(mark) {
      const listening = new AbortController();
      mark.addEventListener('click', listener, { signal: listening.signal });
      return () => listening.abort();
    },
    'called once'(mark, circle) {
      mark.addEventListener('click', listener, { once: true });
      return () => mouse.click(at(circle));
    },
    'a property'(mark) {
      mark.onclick = listener;
      return () => (mark.onclick = null);
    },
    'an attribute'(mark) {
      mark.setAttribute('onclick', 'void 0');
      return () => mark.removeAttribute('onclick');
    },
  };
  for (const [name, listen] of Object.entries(WAYS)) {
    it(name, async () => {
      const chart = await chartWith(
        '',
        '<chart-circle cx="20 datum.v - 50" cy="50" r="9"></chart-circle>',
      );
      const [circle] = all(chart, 'circle');
      const role = async () => (await chart.updateComplete, circle.getAttribute('role'));
      const stop = listen(chart.querySelector('chart-circle'), circle);
      expect(await role()).to.equal('button');
      await stop();
      expect(await role()).to.equal('img');
    });
  }
});
