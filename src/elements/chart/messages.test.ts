import { expect, messagesFrom } from '../../testing/index.js';
import { all, chartOf, set } from './testing/charts.js';

const DATA = `data='[{"site": "a", "Unit price": 2}]'`;
const messagesIn = async (inner) =>
  (await messagesFrom(() => chartOf(inner, DATA))).map(({ message }) => message);
const collected = (mark) => `<chart-collection>${mark}</chart-collection>`;

describe('a chart says what to write', () => {
  for (const [markup, fix] of [
    ['<chart-collection group-by="site">', 'Write datum.site.'],
    ['<chart-pie sort-by="Site" value="1"><chart-arc x="9">', 'Write datum.site.'],
    ['<chart-curve x="index" y="Unit price">', "Write datum['Unit price']."],
    [collected('<chart-text formula="site">'), 'Write datum.site.'],
    ['<chart-circle cx="datum.x">', 'Put the mark in a <chart-collection>'],
    ['<chart-text formula="site">', 'Put the mark in a <chart-collection>, and write datum.site.'],
    [
      '<chart-axis>',
      '<chart-axis>: The chart has no scale named "x" for it to show. Add <chart-scale name="x">.',
    ],
    [
      '<chart-scale name="v"></chart-scale><chart-axis side="left">',
      'Add <chart-scale name="y">, or set scale to one of: v.',
    ],
    ['<chart-scale name="y" domain="0 1"></chart-scale><chart-axis scale="y">', 'Add side="left".'],
    ['<chart-pie value="1"><chart-arc>', 'Add x="width / 2" y="height / 2".'],
    ['<chart-curve data="[2019, 2020]" x="datum" y="9">', 'and write x="x(datum)".'],
    [collected('<chart-circle cx="x(index)">'), 'Add <chart-scale name="x">.'],
    [collected('<chart-circle r="datum.Unit price">'), "as in ['Unit price']."],
    ['<chart-legend>', '<chart-legend>: The chart has no scale'],
    [collected('<chart-line>'), 'For a line chart, write <chart-curve x y>'],
    [collected('<chart-rect width="5">'), 'It draws nothing. Set height.'],
    [collected('<chart-text>'), 'It draws nothing. Set formula'],
    ['<chart-path>', 'It draws nothing. Set d'],
    ['<chart-curve>', 'It draws nothing. Set x and y'],
    ['<chart-area>', 'It draws nothing. Set x and y1'],
    ['<chart-radial-line>', 'It draws nothing. Set radius'],
    ['<chart-radial-area>', 'It draws nothing. Set outer-radius'],
  ]) {
    it(`for ${markup}`, async () => {
      const messages = await messagesIn(markup);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(fix);
    });
  }

  it('and says nothing of a mark whose attributes come with its data', async () => {
    const chart = await chartOf(collected('<chart-rect></chart-rect>'));
    Object.assign(chart.querySelector('chart-rect'), { width: 5, height: 5 });
    await set(chart, { data: [1] });
    expect(all(chart, 'rect')).to.have.length(1);
  });
});
