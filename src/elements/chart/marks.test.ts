import * as d3 from 'd3-shape';
import { errorsFrom, expect, mount, Picture, screenshot } from '../../testing/index.js';
import { all, chartOf, numbers, paths, set, texts } from './testing/charts.js';

describe('a chart', () => {
  it('has a view box of 300 by 150, and shrinks with its container', async () => {
    const box = await mount('<div style="width: 150px"><chart-svg></chart-svg></div>');
    const chart = box.firstElementChild;
    expect(chart.shadowRoot.querySelector('svg').getAttribute('viewBox')).to.equal('0 0 300 150');
    expect([chart.offsetWidth, chart.offsetHeight]).to.deep.equal([150, 75]);
  });

  it('takes constants, formulas and accessors', async () => {
    const chart = await chartOf(
      '<chart-collection data="[1, 2, 3]"><chart-circle cx="datum * 100" r="20"></chart-circle></chart-collection>',
    );
    await set(chart.querySelector('chart-circle'), {
      cy: ({ datum, index, data, height }) => datum + index + data.length + height,
    });
    expect(numbers(chart, 'circle', 'cx', 'cy', 'r')).to.deep.equal([
      [100, 104, 20],
      [200, 106, 20],
      [300, 108, 20],
    ]);
  });

  it("draws arcs, symbols, curves and areas as d3's generators do", async () => {
    const values = [10, 40, 30, 20];
    const data = `data="${values}"`;
    const chart = await chartOf(`
      <chart-arc inner-radius="50" outer-radius="100" start-angle="0" end-angle="pi"></chart-arc>
      <chart-symbol size="500" type="symbolCross"></chart-symbol>
      <chart-curve ${data} x="index * 9" y="datum" curve="curveMonotoneX"></chart-curve>
      <chart-area ${data} x="index * 9" y1="datum" curve="step-after"></chart-area>
      <chart-radial-line ${data} angle="index" radius="datum"></chart-radial-line>
      <chart-radial-area ${data} inner-radius="5" outer-radius="datum"></chart-radial-area>`);
    const [x, y] = [(_, index) => index * 9, (value) => value];
    expect(paths(chart)).to.deep.equal([
      d3.arc()({ innerRadius: 50, outerRadius: 100, startAngle: 0, endAngle: Math.PI }),
      d3.symbol(d3.symbolCross, 500)(),
      d3.line(x, y).curve(d3.curveMonotoneX)(values),
      d3.area(x, 100, y).curve(d3.curveStepAfter)(values),
      d3
        .lineRadial()
        .angle((_, index) => index)
        .radius(y)(values),
      d3
        .areaRadial()
        .angle((_, index) => (index * Math.PI) / 2)
        .innerRadius(5)
        .outerRadius(y)(values),
    ]);
  });

  it('draws a named shape as a symbol, a turned group, and a bar that reaches up', async () => {
    const chart = await chartOf(`
      <chart-symbol shape="hexagon" size="400"></chart-symbol>
      <chart-group x="100" y="20" rotation="90" rotation-origin-x="10"><chart-rect width="50" height="-10"></chart-rect></chart-group>`);
    const { width, height } = all(chart, 'path')[0].getBBox();
    expect(width * height).to.be.closeTo(400, 0.1);
    const box = all(chart, 'rect')[0].getBoundingClientRect();
    expect([box.x, box.y, box.width, box.height].map(Math.round)).to.deep.equal([110, 10, 10, 50]);
  });

  it('drops a mark and breaks a curve where a value is missing', async () => {
    const chart =
      await chartOf(`<chart-collection><chart-circle cx="index" cy="datum.v"></chart-circle></chart-collection>
      <chart-curve x="index" y="datum.v"></chart-curve>`);
    await set(chart, {
      data: [{ v: 5 }, { v: 6 }, { v: null }, {}, { v: NaN }, { v: 7 }, { v: 0 }],
    });
    expect(numbers(chart, 'circle', 'cx')).to.deep.equal([0, 1, 5, 6]);
    expect(paths(chart)).to.deep.equal(['M0,5L1,6M5,7L6,0']);
  });

  it('reports a field that no row has, once, and recovers with other data', async () => {
    let chart;
    const errors = await errorsFrom(async () => {
      chart = await chartOf(
        `<chart-collection data='[{"size": 1}, {"size": 2}]'><chart-circle r="datum.sise"></chart-circle></chart-collection>`,
      );
    });
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<chart-circle r="datum.sise">: Unknown name "sise". Did you mean "size"?',
    ]);
    await set(chart.firstElementChild, { data: [{ sise: 3 }] });
    expect(numbers(chart, 'circle', 'r')).to.deep.equal([3]);
  });

  it('follows its text, and keeps data as text', async () => {
    const chart = await chartOf(`<chart-text>One</chart-text>
      <chart-collection data='["<img src=x>", "=1+1"]'><chart-text formula="datum"></chart-text></chart-collection>`);
    chart.firstElementChild.firstChild.data = 'Two';
    await chart.updateComplete;
    expect(texts(chart)).to.deep.equal(['Two', '<img src=x>', '=1+1']);
  });

  it("paints by its own attributes, a group's, the page's variables and parts", async () => {
    const chart = (
      await mount(`<div style="--mine: #00ff00"><style>chart-svg::part(last) { fill: #0000ff }</style>
      <chart-svg width="90" height="30"><chart-group fill="#ff0000"><chart-rect width="30" height="30"></chart-rect>
      <chart-rect x="30" width="30" height="30" fill="var(--mine)"></chart-rect>
      <chart-rect name="last" x="60" width="30" height="30"></chart-rect></chart-group></chart-svg></div>`)
    ).lastElementChild;
    for (const picture of [
      await screenshot(chart),
      await Picture.of(chart.toSVG()),
      await Picture.of(await chart.toBlob({ scale: 1 })),
    ])
      expect([15, 45, 75].map((x) => picture.hex(x, 15))).to.deep.equal([
        '#ff0000',
        '#00ff00',
        '#0000ff',
      ]);
  });

  it('paints a bulk of marks as it paints a few', async () => {
    const chart = await chartOf(
      '<chart-collection><chart-circle fill="red"></chart-circle></chart-collection>',
    );
    const circle = chart.querySelector('chart-circle');
    const fillsAfter = async (element, properties) => {
      await set(element, properties);
      return [...new Set(all(chart, 'circle').map((drawn) => getComputedStyle(drawn).fill))].join();
    };
    expect(await fillsAfter(chart, { data: [1] })).to.equal('rgb(255, 0, 0)');
    expect(await fillsAfter(chart, { data: Array(1000).fill(1) })).to.equal('rgb(255, 0, 0)');
    expect(await fillsAfter(circle, { fill: 'blue' })).to.equal('rgb(0, 0, 255)');
    expect(await fillsAfter(circle, { fill: "=index ? 'blue' : 'red'" })).to.equal(
      'rgb(255, 0, 0),rgb(0, 0, 255)',
    );
    expect(await fillsAfter(circle, { fill: 'lime' })).to.equal('rgb(0, 255, 0)');
    expect(await fillsAfter(chart, { data: [1] })).to.equal('rgb(0, 255, 0)');
  });

  describe('in a bulk', () => {
    const CROWD =
      '<chart-group><chart-collection><chart-circle cx="datum"></chart-circle></chart-collection></chart-group>';
    const thirds = (length) => Array.from({ length }, (_, index) => (index + 1) / 3 - 50);
    const errorIn = (chart) =>
      Math.max(
        ...all(chart, 'circle').map((circle, index) =>
          Math.abs(circle.getAttribute('cx') - chart.data[index]),
        ),
      );

    it('rounds from 1,000 marks on, to 1/10,000 of the longer side or finer', async () => {
      const chart = await chartOf(CROWD);
      for (const width of [2000, 600, 401, 200]) {
        await set(chart, { width, data: thirds(1000) });
        expect(errorIn(chart)).to.be.within(1e-9, width / 10_000 / 2);
        for (const circle of all(chart, 'circle').slice(200))
          expect(circle.getAttribute('cx')).to.match(/^\d+(\.\d\d?)?$/);
      }
      await set(chart, { data: thirds(999) });
      expect(errorIn(chart)).to.equal(0);
    });

    it('does not round what a transform may magnify', async () => {
      const chart = await chartOf(CROWD);
      await set(chart, { data: thirds(1000) });
      await set(chart.firstChild, { transform: 'scale(500)' });
      expect(errorIn(chart)).to.equal(0);
    });
  });

  it('clips to a plot, on screen and in exports', async () => {
    const chart = await chartOf(
      '<chart-plot x="50" y="20" width="40"><chart-circle r="300" fill="#000"></chart-circle></chart-plot>',
    );
    for (const picture of [
      await screenshot(chart),
      await Picture.of(chart.toSVG(), 'white'),
      await Picture.of(await chart.toBlob({ scale: 1 }), 'white'),
    ])
      expect(picture.count((red) => red < 128)).to.equal(40 * 80);
  });

  it('projects series into their box, upward in a plot', async () => {
    const points = `points='[{"x": 0, "y": 0, "n": 3}, {"x": 0.5, "y": 0.25, "n": 4}, {"x": 1, "y": null}]'`;
    const chart = await chartOf(`<chart-plot x="20" y="20">
      <chart-point-series ${points} x="10" y="40"><chart-circle cx="point.x" cy="point.y" r="input.n + points.length + rect.height"></chart-circle></chart-point-series>
      <chart-line-series ${points}><chart-line x1="lines.length" y1="line[0].point.y" x2="line[1].point.x" y2="line[1].input.n"></chart-line></chart-line-series>
    </chart-plot>`);
    expect(numbers(chart, 'circle', 'cx', 'cy', 'r')).to.deep.equal([
      [10, 80, 45],
      [95, 70, 46],
    ]);
    expect(numbers(chart, 'line', 'x1', 'y1', 'x2', 'y2')).to.deep.equal([[1, 80, 90, 4]]);
    await set(chart.firstElementChild, { invertYAxis: false });
    expect(numbers(chart, 'circle', 'cy')).to.deep.equal([40, 50]);
  });

  it('names the tag that a mistyped one is near, and draws nothing of it', async () => {
    const errors = await errorsFrom(() =>
      chartOf(
        '<chart-colection data="[1]"><chart-circle cx="datum"></chart-circle></chart-colection>',
      ),
    );
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<chart-colection>: There is no such tag. Did you mean <chart-collection>?',
    ]);
  });
});
