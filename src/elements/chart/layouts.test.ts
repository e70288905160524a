import * as force from 'd3-force';
import * as d3 from 'd3-hierarchy';
import { pie, stack, stackOffsetExpand } from 'd3-shape';
import { clock } from '../../core/motion/clock.js';
import { drawn, errorsFrom, expect, record } from '../../testing/index.js';
import { all, chartOf, numbers, round, set, texts, useManualClock } from './testing/charts.js';

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/** Lays data out, and gives what each datum has in up to four formulas. */
async function laidOut(tag, properties, ...formulas) {
  const names = ['x1', 'y1', 'x2', 'y2'].slice(0, formulas.length);
  const attributes = names.map((name, index) => `${name}="${formulas[index]}"`).join(' ');
  const chart = await chartOf(
    `<chart-${tag}><chart-line ${attributes}></chart-line></chart-${tag}>`,
  );
  await set(chart.firstElementChild, properties);
  return numbers(chart, 'line', ...names);
}

const fields = (items, ...names) => items.map((item) => names.map((name) => round(item[name])));
const NESTED = frozen({
  children: [{ value: 1 }, { value: 5 }, { children: [{ value: 3 }, { value: 2 }] }],
});
const summed = () => d3.hierarchy(NESTED).sum(({ value }) => value);

describe('a collection', () => {
  it('keeps each mark with its key, in the order of the data', async () => {
    const chart = await chartOf(
      '<chart-collection key-by="datum.k"><chart-text formula="datum.k"></chart-text></chart-collection>',
    );
    const show = (keys) => set(chart.firstElementChild, { data: [...keys].map((k) => ({ k })) });
    await show('abc');
    const [a, , c] = all(chart, 'text');
    await show('cdaa');
    expect(texts(chart)).to.deep.equal([...'cdaa']);
    expect([all(chart, 'text')[0] === c, all(chart, 'text')[2] === a]).to.deep.equal([true, true]);
  });

  it('sees a list that was changed in place when it is set again', async () => {
    const chart = await chartOf(
      '<chart-collection><chart-circle cx="datum.x"></chart-circle></chart-collection>',
    );
    const data = [{ x: 1 }];
    await set(chart, { data });
    data[0].x = 2;
    data.push({ x: 3 });
    await set(chart, { data });
    expect(numbers(chart, 'circle', 'cx')).to.deep.equal([2, 3]);
  });

  it('nests, and draws a child with once one time', async () => {
    const chart =
      await chartOf(`<chart-collection data='[{"n": "a", "children": [1, 2]}, {"n": "b", "children": [3]}]'>
      <chart-collection data="=datum.children"><chart-text formula="outer.n + datum + index"></chart-text></chart-collection>
      <chart-text once formula="data.length"></chart-text></chart-collection>`);
    expect(texts(chart)).to.deep.equal(['a10', 'a21', 'b30', '2']);
  });

  it('filters, gathers, sums and sorts', async () => {
    const chart =
      await chartOf(`<chart-collection data="k,v\na,1\nb,5\na,2\nc,9\nb,NA" filter="datum.k != 'c'" group-by="datum.k" value="datum.v" sort-by="datum.value" descending>
      <chart-text formula="datum.key + datum.value + '/' + datum.length"></chart-text></chart-collection>`);
    expect(texts(chart)).to.deep.equal(['b5/2', 'a3/2']);
  });
});

describe("layouts have d3's numbers, and leave their data alone", () => {
  it('pie', async () => {
    const data = frozen([
      { id: 2, value: 3 },
      { id: 1, value: 1 },
      { id: 3, value: 2 },
    ]);
    const angles = ['datum.startAngle', 'datum.endAngle'];
    const theirs = pie()
      .value(({ value }) => value)
      .startAngle(1)
      .endAngle(5)
      .padAngle(0.1);
    const properties = { data, startAngle: 1, endAngle: 5, padAngle: 0.1 };
    expect(await laidOut('pie', properties, ...angles)).to.deep.equal(
      fields(theirs.sort(null)(data), 'startAngle', 'endAngle'),
    );
    const sortValues = (a, b) => a - b;
    expect(await laidOut('pie', { ...properties, sortValues }, ...angles)).to.deep.equal(
      fields(theirs.sortValues(sortValues)(data), 'startAngle', 'endAngle'),
    );
    expect(
      await laidOut('pie', { data, sort: (a, b) => a.id - b.id }, 'datum.data.id'),
    ).to.deep.equal([1, 2, 3]);
    expect(await laidOut('pie', { data: [1, null, 3] }, 'datum.share')).to.deep.equal([0.25, 0.75]);
  });

  it('pack, of nested data and of a d3 hierarchy', async () => {
    const theirs = fields(
      d3.pack().size([200, 200]).padding(2)(summed()).descendants(),
      'x',
      'y',
      'r',
    );
    const hierarchy = summed().each(Object.freeze);
    const read = (properties) =>
      laidOut(
        'pack',
        { size: [200, 200], padding: 2, ...properties },
        'datum.x',
        'datum.y',
        'datum.r',
      );
    expect(await read({ data: NESTED })).to.deep.equal(theirs);
    expect(await read({ data: hierarchy, includeRoot: false })).to.deep.equal(theirs.slice(1));
    expect(await read({ data: { children: [{ value: 0 }] } })).not.to.satisfy((all) =>
      all.flat().some(Number.isNaN),
    );
  });

  it('treemap and tree', async () => {
    const boxes = d3
      .treemap()
      .size([200, 100])
      .tile(d3.treemapBinary)
      .padding(2)(summed())
      .descendants();
    expect(
      await laidOut(
        'treemap',
        { data: NESTED, tile: 'binary', padding: 2 },
        'datum.x',
        'datum.y',
        'datum.x + datum.width',
        'datum.y + datum.height',
      ),
    ).to.deep.equal(fields(boxes, 'x0', 'y0', 'x1', 'y1'));
    expect(await laidOut('tree', { data: NESTED }, 'datum.x', 'datum.y')).to.deep.equal(
      fields(d3.tree().size([200, 100])(summed()).descendants(), 'x', 'y'),
    );
    expect(
      await laidOut(
        'tree',
        { data: NESTED, cluster: true, horizontal: true },
        'datum.x',
        'datum.y',
      ),
    ).to.deep.equal(fields(d3.cluster().size([100, 200])(summed()).descendants(), 'y', 'x'));
  });

  it('hierarchies of rows', async () => {
    const byParent = { data: 'id,up,value\nr,,\na,r,2\nb,r,\nc,b,3', parentBy: 'datum.up' };
    expect(await laidOut('tree', byParent, 'datum.depth', 'datum.value')).to.deep.equal([
      [0, 5],
      [1, 2],
      [1, 3],
      [2, 3],
    ]);
    const byGroup = { data: 'a,b,value\nx,p,1\nx,q,2\ny,p,4', groupBy: 'datum.a, datum.b' };
    expect(await laidOut('tree', byGroup, 'datum.value')).to.deep.equal([
      7, 3, 4, 1, 2, 4, 1, 2, 4,
    ]);
  });

  it('stack, of columns and of rows', async () => {
    const wide = frozen([
      { year: 1, a: 1, b: 3 },
      { year: 2, a: 2, b: 8 },
    ]);
    const long = frozen(
      wide.flatMap(({ year, a, b }) => [
        { year, k: 'a', value: a },
        { year, k: 'b', value: b },
      ]),
    );
    const theirs = stack().keys(['a', 'b']).offset(stackOffsetExpand)(wide).flat();
    for (const properties of [
      { data: wide },
      { data: long, groupBy: 'datum.k', stackBy: 'datum.year' },
    ]) {
      const chart = await chartOf(
        '<chart-stack offset="expand"><chart-collection><chart-line x1="datum.data.year" y1="datum[0]" y2="datum.y1"></chart-line></chart-collection></chart-stack>',
      );
      await set(chart.firstElementChild, properties);
      expect(numbers(chart, 'line', 'x1', 'y1', 'y2')).to.deep.equal(
        theirs.map((point) => [point.data.year, ...point].map(round)),
      );
    }
  });

  it('grid', async () => {
    const read = (properties) =>
      laidOut(
        'grid',
        { data: [1, 2, 3, 4, 5], size: [90, 60], ...properties },
        'datum.x',
        'datum.y',
        'datum.nodeSize[0]',
      );
    expect((await read({})).at(-1)).to.deep.equal([45, 60, 0]);
    expect((await read({ bands: true })).at(-1)).to.deep.equal([30, 30, 30]);
    expect((await read({ bands: true, cols: 2, padding: 0.5 }))[1]).to.deep.equal([60, 0, 30]);
    expect((await read({ nodeSize: [10, 20], padding: [1, 2], rows: 1 })).at(-1)).to.deep.equal([
      44, 0, 10,
    ]);
  });
});

describe('a network', () => {
  useManualClock();
  const graph = () => ({
    nodes: [...'abcd'].map((id, index) => ({ id, x: 90 + index * 7, y: 40 + index * index })),
    links: ['ab', 'bc', 'bd'].map(([source, target]) => ({ source, target })),
  });
  const MARKS = `<chart-line per-link x1="datum.source.x" x2="datum.target.x"></chart-line><chart-circle cx="datum.x" cy="datum.y"></chart-circle>`;

  it('ends where d3 does, rests, and is not stirred by a change of paint', async () => {
    const chart = await chartOf(`<chart-force>${MARKS}</chart-force>`);
    const rests = record(chart, 'shapley-rest');
    await set(chart.firstElementChild, { data: frozen(graph()) });
    clock.step(10);
    const { nodes, links } = graph();
    const simulation = force
      .forceSimulation(nodes)
      .stop()
      .force(
        'link',
        force.forceLink(links).id(({ id }) => id),
      )
      .force('charge', force.forceManyBody())
      .force('center', force.forceCenter(100, 50));
    while (simulation.alpha() >= simulation.alphaMin()) simulation.tick();
    expect(numbers(chart, 'circle', 'cx', 'cy')).to.deep.equal(fields(nodes, 'x', 'y'));
    expect(numbers(chart, 'line', 'x2')).to.deep.equal(links.map(({ target }) => round(target.x)));
    await set(chart.firstElementChild, { fill: 'red' });
    clock.step(1);
    expect(numbers(chart, 'circle', 'cx', 'cy')).to.deep.equal(fields(nodes, 'x', 'y'));
    clock.manual = false;
    expect([rests.length, clock.isAsleep]).to.deep.equal([1, true]);
  });

  it('finds its nodes in a list of links, and names a link that leads nowhere', async () => {
    const chart = await chartOf(
      `<chart-force data="source,target\na,b\nb,c">${MARKS}</chart-force>`,
    );
    expect([all(chart, 'circle').length, all(chart, 'line').length]).to.deep.equal([3, 2]);
    const [{ message }] = await errorsFrom(() =>
      set(chart.firstElementChild, { data: [{ id: 'a' }], links: [{ source: 'a', target: 'z' }] }),
    );
    expect(message).to.include('target is "z"');
    await drawn();
  });
});
