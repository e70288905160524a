import { scaleBand, scaleLinear, scaleLog } from 'd3-scale';
import { errorsFrom, expect, screenshot } from '../../testing/index.js';
import { all, chartOf, numbers, round, set, texts } from './testing/charts.js';

async function through(attributes, data) {
  const chart = await chartOf(`<chart-scale name="s" ${attributes}></chart-scale>
    <chart-collection><chart-text formula="s(datum)"></chart-text></chart-collection>`);
  await set(chart.lastElementChild, { data });
  return texts(chart).map((text) => (Number.isNaN(Number(text)) ? text : round(Number(text))));
}

const BARS = `<chart-scale name="y" field="v"></chart-scale>
  <chart-collection><chart-rect y="y(datum.v)" width="5" height="height - y(datum.v)"></chart-rect></chart-collection>`;

const labelBoxes = (chart) =>
  all(chart, '[part=tick-label]')
    .filter(({ textContent }) => textContent)
    .map((label) => label.getBoundingClientRect());

describe('a scale', () => {
  it('has each type', async () => {
    const band = scaleBand([...'abc'], [0, 200]).padding(0.2);
    expect(await through('domain="0, 10" range="0, width / 2"', [5, null, 20])).to.deep.equal([
      50, 200,
    ]);
    expect(await through('domain="0 10" clamp', [20])).to.deep.equal([200]);
    expect(await through('type="log"', [1, 0, 10, 100])).to.deep.equal([0, 100, 200]);
    expect(await through('type="sqrt" range="0 10"', [25, 100])).to.deep.equal([5, 10]);
    expect(
      await through('type="time" domain="2020-01-01, 2020-01-05"', [
        new Date('2020-01-02'),
        '2020-01-03',
      ]),
    ).to.deep.equal([50, 100]);
    expect(await through('padding="0.2"', [...'abca'])).to.deep.equal(
      [...'abca'].map(band).map(round),
    );
    expect(await through('type="point" domain="1, 2, 3"', [2, '3', 4])).to.deep.equal([100, 200]);
    expect(await through('type="ordinal" range="rgb(1, 2, 3), teal"', [...'xyz'])).to.deep.equal([
      'rgb(1, 2, 3)',
      'teal',
      'rgb(1, 2, 3)',
    ]);
    expect(await through('type="sequential" range="black white"', [0, 1, 2])).to.deep.equal(
      [0, 128, 255].map((v) => `rgb(${v}, ${v}, ${v})`),
    );
  });

  it('gives the colours of a domain that is too short to divide by', async () => {
    const attributes = 'type="sequential" domain="0 1e-320" range="black white"';
    expect(await through(attributes, [0, 1])).to.deep.equal(['rgb(0, 0, 0)', 'rgb(255, 255, 255)']);
  });

  it('keeps a colour whole that has others inside it', async () => {
    const colors = ['light-dark(rgb(1, 2, 3), white)', 'var(--none, rgb(4 5 6))'];
    for (const glue of [', ', ' ']) {
      const chart = await chartOf(
        `<chart-scale name="s" type="ordinal" range="${colors.join(glue)}"></chart-scale>`,
      );
      expect(chart.firstChild.result.range()).to.deep.equal(colors);
    }
  });

  it("blends the page's own colours", async () => {
    const chart = await chartOf(
      `<chart-scale name="s" domain="0 4" range="var(--low), #0000ff"></chart-scale>
      <chart-rect width="20" height="20" fill="=s(1)"></chart-rect>`,
      'style="--low: #fc0000"',
    );
    expect((await screenshot(chart)).at(5, 5)).to.deep.equal([189, 0, 64, 255]);
  });

  it("takes a field from the chart's data, or from the collections that use it", async () => {
    const data = [{ v: 1 }, { v: 4 }];
    for (const holder of ['chart-svg', 'chart-collection']) {
      const chart = await chartOf(
        `${BARS}<chart-collection data='[{"v": 99}]'></chart-collection>`,
      );
      await set(chart.parentElement.querySelector(holder), { data });
      expect(numbers(chart, 'rect', 'height'), holder).to.deep.equal([25, 100]);
    }
  });

  it('gives bars of no height for values that are all zero', async () => {
    const chart = await chartOf(BARS, `data='[{"v": 0}, {"v": 0}]'`);
    expect(numbers(chart, 'rect', 'y', 'height')).to.deep.equal([
      [100, 0],
      [100, 0],
    ]);
  });

  it('does not reach zero for spans, and covers a whole stack', async () => {
    const chart =
      await chartOf(`<chart-scale name="x"></chart-scale><chart-scale name="y"></chart-scale>
      <chart-collection data="a,b\n1990,2000"><chart-rect x="x(datum.a)" width="x(datum.b) - x(datum.a)" height="1"></chart-rect></chart-collection>
      <chart-stack data="k,a,b\np,1,2\nq,3,4"><chart-area x="index" y0="y(datum.y0)" y1="y(datum.y1)"></chart-area></chart-stack>`);
    expect(
      [...chart.querySelectorAll('chart-scale')].map(({ result }) => result.domain()),
    ).to.deep.equal([
      [1990, 2000],
      [0, 7],
    ]);
  });

  it("takes a curve's points into the domain, and not the series that holds them", async () => {
    const chart =
      await chartOf(`<chart-scale name="x"></chart-scale><chart-scale name="q"></chart-scale>
      <chart-stack data="day,a,b\n2001-01-01,1,2\n2002-01-01,3,4"><chart-area x="x(datum.day)" y0="datum.y0" y1="datum.y1"></chart-area></chart-stack>
      <chart-collection data="[[1, 2], [2, 3]]"><chart-curve x="q('Q' + datum)" y="datum"></chart-curve></chart-collection>`);
    expect(
      [...chart.querySelectorAll('chart-scale')].map(({ result }) => result.domain()),
    ).to.deep.equal([
      [new Date('2001-01-01'), new Date('2002-01-01')],
      ['Q1', 'Q2', 'Q3'],
    ]);
  });

  it('keeps the rows of the years that a filter names', async () => {
    const chart =
      await chartOf(`<chart-collection data="day,v\n2004-12-31,1\n2005-01-01,2\n2006-03-01,3"
      filter="datum.day >= 2005 and datum.day < '2006-01-01'"><chart-text formula="datum.v"></chart-text></chart-collection>`);
    expect(texts(chart)).to.deep.equal(['2']);
  });

  it('reports a mistyped field, a log scale through zero, and a missing scale', async () => {
    const errors = await errorsFrom(() =>
      chartOf(
        `<chart-scale name="a" field="yeer"></chart-scale>
      <chart-scale name="b" type="log" domain="0 10"></chart-scale><chart-axis scale="c"></chart-axis>`,
        'data="year,v\n1,2"',
      ),
    );
    expect(
      errors
        .map(({ message }) => message)
        .sort()
        .join('\n'),
    ).to.match(/Unknown name "c".*\n.*Did you mean "year".*\n.*cannot reach 0/);
  });
});

describe('an axis', () => {
  it('takes a d3 scale on each side', async () => {
    const scale = scaleLinear([0, 100], [-200, 200]);
    for (const [side, way] of Object.entries({
      top: [0, -1],
      right: [1, 0],
      bottom: [0, 1],
      left: [-1, 0],
    })) {
      const chart = await chartOf(
        `<chart-group x="100" y="50"><chart-axis side="${side}" ticks="2"></chart-axis></chart-group><chart-scale name="x"></chart-scale><chart-scale name="y"></chart-scale>`,
      );
      await set(chart.querySelector('chart-axis'), { scale });
      expect(texts(chart)).to.deep.equal(['0', '50', '100']);
      const [{ x, y, width, height }, box] = [labelBoxes(chart)[1], chart.getBoundingClientRect()];
      const offset = [x + width / 2 - box.x - 100, y + height / 2 - box.y - 50];
      expect(
        offset.map((part) => Math.sign(Math.trunc(part / 4)) + 0),
        side,
      ).to.deep.equal(way);
    }
  });

  it('keeps its labels apart', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `Category ${index}`);
    for (const scale of [
      scaleBand(names, [0, 200]),
      scaleLinear([0, 0.00001], [0, 200]),
      scaleLog([1, 1e9], [0, 90]),
    ]) {
      for (const side of ['bottom', 'left']) {
        const chart = await chartOf(
          '<chart-axis></chart-axis><chart-scale name="x"></chart-scale>',
        );
        await set(chart.firstElementChild, { scale, side });
        const boxes = labelBoxes(chart);
        expect(boxes.length).to.be.above(1);
        for (const [index, next] of boxes.slice(1).entries())
          expect(
            side === 'left' ? next.top - boxes[index].bottom : next.left - boxes[index].right,
          ).to.be.at.least(0);
      }
    }
  });

  it('writes years, millions and formats, and stays in view without any layout', async () => {
    const chart =
      await chartOf(`<chart-scale name="x" domain="2000 2020"></chart-scale><chart-scale name="y" domain="0 4e6"></chart-scale>
      <chart-axis ticks="2"></chart-axis><chart-axis side="left" ticks="2"></chart-axis>`);
    expect(texts(chart)).to.deep.equal(['2000', '2010', '2020', '0', '2M', '4M']);
    const outer = chart.getBoundingClientRect();
    for (const box of labelBoxes(chart))
      expect([
        box.left >= outer.left,
        box.top >= outer.top,
        box.right <= outer.right,
        box.bottom <= outer.bottom,
      ]).not.to.include(false);
    await set(chart.lastElementChild, { tickValues: '1000000', format: '.1e' });
    expect(texts(chart).at(-1)).to.equal('1.0e+6');
  });
});

describe('a legend', () => {
  it('shows each colour, wraps, and has forms for ramps and sizes', async () => {
    const chart = await chartOf(`<chart-legend width="120"></chart-legend>
      <chart-scale name="color" type="ordinal" domain="First one, Second one" range="red, blue"></chart-scale>`);
    expect(all(chart, 'rect').map((swatch) => swatch.getAttribute('fill'))).to.deep.equal([
      'red',
      'blue',
    ]);
    expect(numbers(chart, 'rect', 'x')).to.deep.equal([0, 0]);
    await set(chart.lastElementChild, { type: 'sequential', domain: '0 100' });
    expect([texts(chart)[0], all(chart, 'rect').length > 20]).to.deep.equal(['0', true]);
    await set(chart.lastElementChild, { type: 'sqrt', range: '0 10' });
    expect(numbers(chart, 'circle', 'r').at(-1)).to.equal(10);
  });
});

describe('years', () => {
  const chartWith = (mark) =>
    chartOf(
      `<chart-scale name="x"></chart-scale><chart-axis font-size="4"></chart-axis>
      <chart-collection>${mark}</chart-collection>`,
      'data="[2019, 2020, 2021]"',
    );

  it('become bands where a bar asks for its width', async () => {
    const chart = await chartWith('<chart-rect x="x(datum)" width="x.bandwidth" height="9">');
    const [width, ...others] = numbers(chart, 'rect', 'width');
    expect(width).to.be.above(50);
    expect([others, texts(chart)]).to.deep.equal([
      [width, width],
      ['2019', '2020', '2021'],
    ]);
  });

  it('have no ticks between them on a line', async () => {
    const chart = await chartWith('<chart-circle cx="x(datum)">');
    expect(chart.firstChild.result.invert).to.be.a('function');
    expect(texts(chart)).to.deep.equal(['2019', '2020', '2021']);
  });
});

describe('a scale that is given nothing but a name', () => {
  const chartWith = (data, inner) =>
    chartOf(`<chart-scale name="x"></chart-scale>${inner}`, `data='${data}'`);
  const DOTS = '<chart-axis></chart-axis><chart-collection><chart-circle cx="x(datum)">';

  it('gives colours where it paints a mark', async () => {
    const PAINTED = '<chart-collection><chart-circle fill="=x(datum)">';
    for (const data of ['["a", "b", "a"]', '[1, 9, 1]']) {
      const dots = all(await chartWith(data, PAINTED), 'circle');
      const [first, second, third] = dots.map((dot) => getComputedStyle(dot).fill);
      expect(first).to.equal(third).and.not.equal(second);
    }
  });

  it('labels a single value as it is, and flags as categories', async () => {
    for (const [data, labels] of [
      ['[5]', ['5']],
      ['[2024]', ['2024']],
      ['[true, false]', ['true', 'false']],
    ])
      expect(texts(await chartWith(data, DOTS))).to.deep.equal(labels);
  });
});
