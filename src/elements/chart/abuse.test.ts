import { hierarchy } from 'd3-hierarchy';
import { MAX_TREE_NODES as MAX_TREE, MAX_TREE_DEPTH, treeOf } from '../../core/chart/hierarchy.js';
import { MAX_LINKS, MAX_NETWORK_NODES } from '../../core/chart/network.js';
import { SCALE_TYPES } from '../../core/chart/scales.js';
import { clock } from '../../core/motion/clock.js';
import {
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  record,
  seeded,
  takeWarnings,
} from '../../testing/index.js';
import { MAX_MARKS } from './internal/workload.js';
import { all, chartOf, EXAMPLES, set, useManualClock } from './testing/charts.js';

const pictureOf = (chart) => {
  const describe = (element) => [
    element.localName,
    element
      .getAttributeNames()
      .filter((name) => !/^(tabindex|role|aria-.*|id|clip-path|class)$/.test(name))
      .sort()
      .map((name) => `${name}=${element.getAttribute(name)}`),
    element.firstElementChild ? [...element.children].map(describe) : element.textContent,
  ];
  return JSON.stringify(describe(chart.shadowRoot.querySelector('svg')));
};

describe('a chart under abuse', () => {
  useManualClock();
  const PARTS = Object.entries(EXAMPLES)
    .filter(([tag]) => !/scale|axis|legend|force/.test(tag))
    .map(([, markup]) => markup);
  const CHANGES = Object.entries({
    fill: ['red', '=hsl(index * 50, 50, 50)'],
    opacity: ['0.5', 'x'],
    x: ['12', 's(index)', '1e15'],
    cx: ['s(datum)', 'datum.x'],
    data: ['[]', '[5, null, 70]', '{"children": []}', '[{'],
    hidden: [''],
    once: [''],
    'key-by': ['datum', '1'],
  });

  for (const seed of [1, 2, 3]) {
    it(`ends as a fresh chart of the same markup is, seed ${seed}`, async () => {
      const random = seeded(seed);
      const chart = await chartOf(
        '<chart-scale name="s"></chart-scale><chart-axis scale="s"></chart-axis>',
      );
      for (let step = 1; step <= 150; step++) {
        const nodes = [...chart.querySelectorAll(':not(chart-scale)')];
        const [node, action] = [random.pick(nodes), random.next()];
        const holder = random.pick([
          chart,
          ...chart.querySelectorAll('chart-group, chart-plot, chart-collection, chart-pie'),
        ]);
        if (!node || action < 0.25)
          holder.insertAdjacentHTML(random.pick(['afterbegin', 'beforeend']), random.pick(PARTS));
        else if (action < 0.35) node.remove();
        else if (action < 0.55 && !node.contains(holder)) holder.prepend(node);
        else if (action < 0.58) chart.parentElement.append(chart);
        else {
          const [name, values] = random.pick(CHANGES);
          if (node.hasAttribute(name) && random.next() < 0.5) node.removeAttribute(name);
          else node.setAttribute(name, random.pick(values));
        }
        if (step % 3 === 0) chart.toSVG();
        if (step % 30) continue;
        const fresh = await mount(chart.outerHTML);
        await drawn();
        expect(pictureOf(chart)).to.equal(pictureOf(fresh));
        expect(pictureOf(chart)).not.to.match(/NaN|undefined|Infinity/);
        fresh.remove();
      }
      takeWarnings();
    });
  }

  it('draws no NaN, whatever its lists, formats and transforms say', async () => {
    const random = seeded(9);
    const pieces = [
      ...'0012,,  -.e()[]%"a',
      '1e15',
      '1e999',
      '1e-300',
      'red',
      '2020-01-01',
      'rotate(',
      'scale(2)',
      'width',
      '.2f',
    ];
    const chart =
      await chartOf(`<chart-scale name="x"></chart-scale><chart-axis grid></chart-axis><chart-legend scale="x"></chart-legend>
      <chart-collection data="[0, 1, 5]"><chart-text x="x(datum)">A</chart-text><chart-arc outer-radius="x(datum)"></chart-arc></chart-collection>`);
    const [scale, axis, legend] = chart.children;
    const targets = [
      [scale, 'domain'],
      [scale, 'range'],
      [axis, 'format'],
      [axis, 'tickValues'],
      [legend, 'format'],
      [chart.querySelector('chart-text'), 'transform'],
    ];
    for (let run = 0; run < 1500; run++) {
      const [element, property] = random.pick(targets);
      const word = () => random.pick(['0', '1', '-5', '1e15', '1e-300']);
      const noise = Array.from({ length: random.integer(0, 5) }, () => random.pick(pieces)).join(
        '',
      );
      element[property] = random.pick([null, noise, `${word()}, ${word()}`]);
      scale.type = random.pick([null, ...SCALE_TYPES]);
      const state = targets.map(([owner, name]) => owner[name]).join(' | ');
      expect(chart.toSVG(), `${scale.type}: ${state}`).not.to.match(/NaN|undefined|Infinity/);
    }
    chart.remove();
    takeWarnings();
  });

  it('draws up to its limit of marks, refuses more, and recovers', async () => {
    // Marks that are missing count too, and cost no layout.
    const chart = await chartOf(
      '<chart-collection><chart-circle r="datum"></chart-circle></chart-collection>',
    );
    const show = (count) => set(chart, { data: Array(count).fill(null).fill(3, -1) });
    await show(MAX_MARKS - 1);
    expect(all(chart, 'circle')).to.have.length(1);
    const [{ message }] = await errorsFrom(() => show(MAX_MARKS));
    expect([message.includes(`${MAX_MARKS} marks`), all(chart, 'circle').length]).to.deep.equal([
      true,
      0,
    ]);
    await show(2);
    expect(all(chart, 'circle')).to.have.length(1);
  });

  it('draws a collection that was refused once another has made room', async () => {
    const dots = '<chart-collection><chart-circle r="datum"></chart-circle></chart-collection>';
    const chart = await chartOf(dots + dots);
    const [crowd, pair] = chart.children;
    await set(crowd, { data: Array(MAX_MARKS - 3).fill(null) });
    expect(await errorsFrom(() => set(pair, { data: [1, 2] }))).to.have.length(1);
    await set(crowd, { data: [] });
    expect(all(chart, 'circle')).to.have.length(2);
  });

  it('nests 100 deep', async () => {
    const nested = (depth) =>
      chartOf(`${'<chart-group>'.repeat(depth - 1)}<chart-circle></chart-circle>`);
    expect(all(await nested(100), 'circle')).to.have.length(1);
    expect((await errorsFrom(() => nested(101)))[0].message).to.include('100 deep');
  });

  it('reports a group each time that it gets too deep', async () => {
    const chart = await chartOf('<chart-group>'.repeat(100));
    const deepest = [...chart.querySelectorAll('chart-group')].at(-1);
    const fill = () => set(deepest, { innerHTML: '<chart-circle></chart-circle>' });
    expect(await errorsFrom(fill)).to.have.length(1);
    await set(deepest, { innerHTML: '' });
    const later = record(deepest, 'shapley-error');
    await fill();
    expect(later).to.have.length(1);
  });

  it('limits hierarchies, networks and stacks', async () => {
    const wide = (count) => Array.from({ length: count - 1 }, () => ({}));
    const deep = (depth) =>
      Array.from({ length: depth }).reduce((child) => ({ children: [child] }), {});
    const loop = { children: [] };
    loop.children.push(loop);
    expect([
      treeOf(wide(MAX_TREE)).children.length,
      treeOf(deep(MAX_TREE_DEPTH)).height,
    ]).to.deep.equal([MAX_TREE - 1, MAX_TREE_DEPTH]);
    for (const data of [wide(MAX_TREE + 1), deep(MAX_TREE_DEPTH + 1), loop])
      expect(() => treeOf(data)).to.throw(/A hierarchy can have/);
    for (const [limit, dataOf] of [
      [MAX_TREE, (count) => ({ children: wide(count) })],
      [MAX_TREE_DEPTH, deep],
    ]) {
      expect(treeOf(hierarchy(dataOf(limit))).height).to.be.above(0);
      expect(() => treeOf(hierarchy(dataOf(limit + 1)))).to.throw(/A hierarchy can have/);
    }
    const chart = await chartOf(
      '<chart-force name="a"></chart-force><chart-stack name="b" group-by="index" stack-by="index"></chart-stack>',
    );
    const [network, stack] = chart.children;
    await set(network, { data: wide(MAX_NETWORK_NODES + 1) });
    await set(stack, { data: Array(300).fill(1) });
    const errors = await errorsFrom(() => {
      network.data = wide(MAX_NETWORK_NODES + 2);
      stack.data = Array(1001).fill(1);
    });
    expect(
      errors
        .map(({ message }) => message)
        .sort()
        .join(),
    ).to.match(/5000 nodes.*1000000 points/);
  });

  const LIMITS = {
    'links of a network': [
      MAX_LINKS,
      'force name="a"',
      (count) => ({ data: [{}, {}], links: Array(count).fill({ source: 0, target: 1 }) }),
    ],
    'points of a stack': [
      1_000_000,
      'stack name="a"',
      (count) => {
        // A million and one is 101 × 9,901.
        const keys = Array.from({ length: 100 + (count % 2) }, (_, index) => `k${index}`);
        const row = Object.fromEntries(keys.map((key) => [key, 1]));
        return { keys, data: Array(count / keys.length).fill(row) };
      },
    ],
    'ticks asked of an axis': [1000, 'axis scale="s"', (ticks) => ({ ticks })],
  };
  for (const [name, [limit, tag, propertiesOf]] of Object.entries(LIMITS)) {
    it(`takes ${limit} ${name}, and refuses one more`, async () => {
      const chart = await chartOf(`<chart-scale name="s"></chart-scale><chart-${tag}>`);
      const errorsAt = (count) => errorsFrom(() => set(chart.lastChild, propertiesOf(count)));
      expect(await errorsAt(limit)).to.deep.equal([]);
      expect((await errorsAt(limit + 1)).map(({ message }) => message).join()).to.include(limit);
    });
  }

  it('draws 1,000 ticks and 200 entries of a legend, and no more', async () => {
    const chart = await mount(`<chart-svg width="90000">
      <chart-scale name="x" domain="0 1000"></chart-scale><chart-axis></chart-axis>
      <chart-scale name="tint" type="ordinal"></chart-scale><chart-legend scale="tint"></chart-legend>
    </chart-svg>`);
    const [, axis, tint] = chart.children;
    for (const extra of [-1, 0, 1]) {
      axis.tickValues = Array.from({ length: 1000 + extra }, (_, index) => index);
      await set(tint, { domain: Array.from({ length: 200 + extra }, (_, index) => `n${index}`) });
      expect(
        ['[part=tick-label]', '[part~=legend] text'].map((parts) => all(chart, parts).length),
      ).to.deep.equal([1000, 200].map((most) => most + Math.min(0, extra)));
    }
  });

  it('asks for no frame once it is removed in the middle of its motion', async () => {
    const chart = await chartOf(
      '<chart-force data="[1, 2, 3]"><chart-circle cx="datum.x + time" enter-duration="9s" spring></chart-circle></chart-force>',
    );
    chart.remove();
    clock.manual = false;
    expect(await framesRequested()).to.equal(0);
  });
});
