import { errorsFrom, expect } from '../../testing/index.js';
import { all, chartOf, set } from './testing/charts.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);
const rows = (length) => Array.from({ length }, (_, index) => index);
const tag = (name, attributes = '', inner = '') =>
  `<chart-${name} ${attributes}>${inner}</chart-${name}>`;
const DOT = tag('circle', 'cx="x(datum)"');
const CURVE = 'x="x(index)" y="datum"';
const around = (inner) =>
  chartOf(tag('scale', 'name="x"') + tag('collection', '', inner) + tag('line', 'x2="9"'));

describe('the work of a chart', () => {
  for (const [name, attributes] of [
    ['curve', CURVE],
    ['area', 'x="index" y1="datum"'],
    ['radial-line', 'radius="datum"'],
    ['radial-area', 'outer-radius="datum"'],
  ]) {
    it(`refuses a ${name} that is drawn whole for each row, and takes it with once`, async () => {
      const chart = await around(tag(name, attributes) + DOT);
      const messages = await messagesOf(() => set(chart, { data: rows(1000) }));
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(/each of 1000 rows.*Move it out.*add once/);
      expect([all(chart, 'path').length, all(chart, 'circle').length]).to.deep.equal([0, 1000]);
      await set(chart.querySelector(`chart-${name}`), { once: true });
      expect(all(chart, 'path')).to.have.length(1);
    });
  }

  const zigzag = rows(5000).join(' ');
  for (const [name, [count, inner, expected]] of Object.entries({
    'two marks to a row': [150_000, DOT + DOT, '200000 marks'],
    groups: [80_000, tag('group', '', DOT + DOT), '200000 marks'],
    'nested collections': [1000, tag('collection', '', DOT), '200000 marks'],
    'collections in plots': [1000, tag('plot', '', tag('collection', '', DOT)), '200000 marks'],
    pies: [1000, tag('pie', '', tag('arc')), '200000 marks'],
    filters: [5000, tag('collection', 'filter="index == 0"', DOT), 'Put group-by'],
    curves: [1000, tag('curve', `${CURVE} data="${zigzag}"`), '2000000 points'],
    paths: [1000, tag('path', `d="M${zigzag}"`), '2000000 points'],
    texts: [1000, tag('text', '', zigzag), '2000000 points'],
    axes: [5000, tag('axis') + DOT, '2000000 points'],
  })) {
    it(`refuses too much work in ${name}, draws the rest, and recovers`, async () => {
      const chart = await around(inner);
      const drawnInside = () => all(chart, '[part~=collection] > g > *').length;
      const messages = await messagesOf(() => set(chart, { data: rows(count) }));
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(expected);
      expect([drawnInside(), all(chart, 'line').length]).to.deep.equal([0, 1]);
      await set(chart, { data: [1, 2] });
      expect(drawnInside()).to.be.at.least(2);
    });
  }

  it('refuses one curve of too many points, and recovers', async () => {
    const chart = await chartOf(tag('scale', 'name="x"') + tag('curve', CURVE));
    const [message] = await messagesOf(() => set(chart, { data: Array(2_000_001).fill(1) }));
    expect([message.includes('2000000 points'), all(chart, 'path').length]).to.deep.equal([
      true,
      0,
    ]);
    await set(chart, { data: [1, 2] });
    expect(all(chart, 'path')).to.have.length(1);
  });

  it('counts the rows that pass an inner filter, and not all of them', async () => {
    const chart = await around(tag('collection', 'filter="datum == outer"', DOT));
    await set(chart, { data: rows(500) });
    expect(all(chart, 'circle')).to.have.length(500);
  });
});
