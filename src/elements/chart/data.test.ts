import { drawn, errorsFrom, expect, record, stage } from '../../testing/index.js';
import { chartOf, numbers, set } from './testing/charts.js';

const DOTS = '<chart-collection><chart-circle cx="datum.v"></chart-circle></chart-collection>';
const fileOf = (content) => URL.createObjectURL(new Blob([content]));

describe("a chart's data", () => {
  it('comes from a file, and is drawn when shapley-load fires', async () => {
    const block = stage();
    const src = fileOf(Uint8Array.from('k;v\r\n\xe9;1,5\r\n', (letter) => letter.charCodeAt(0)));
    const heard = [];
    block.addEventListener('shapley-load', ({ target, detail }) =>
      heard.push([detail.src, target.records, numbers(target, 'circle', 'cx')]),
    );
    block.innerHTML = `<chart-svg src="${src}">${DOTS}</chart-svg>`;
    await drawn(block);
    expect(heard).to.deep.equal([[src, [{ k: 'é', v: 1.5 }], [1.5]]]);
    expect(block.querySelector('chart-collection').records).to.equal(
      block.firstElementChild.records,
    );
  });

  it('is that of the latest address, and a failure is reported', async () => {
    const chart = await chartOf(DOTS);
    const collection = chart.firstElementChild;
    collection.src = fileOf('v\n1');
    chart.toSVG();
    await set(collection, { src: fileOf('[{"v": 2}]') });
    await chart.updateComplete;
    expect(numbers(chart, 'circle', 'cx')).to.deep.equal([2]);
    const [error] = await errorsFrom(() => set(collection, { src: '/no-such-file.csv' }));
    expect([error.attribute, numbers(chart, 'circle', 'cx')]).to.deep.equal(['src', []]);
    expect(error.message).to.include('status 404');
  });

  it('reports a file that is missing after one that was broken', async () => {
    const chart = await chartOf(DOTS);
    const messagesFor = async (src) =>
      (await errorsFrom(() => set(chart, { src }))).map(({ message }) => message).join();
    expect(await messagesFor(fileOf('v\n"1'))).to.include('never closed');
    expect(await messagesFor('/no-such-file.csv')).to.include('status 404');
  });

  it('comes from an indented script, which is followed', async () => {
    const chart = await chartOf(`<script type="text/csv">\n\t\tk,v\n\t\ta,3\n\t</script>${DOTS}`);
    const loads = record(chart, 'shapley-load');
    expect(chart.records).to.deep.equal([{ k: 'a', v: 3 }]);
    chart.firstElementChild.textContent = 'v\n4';
    await chart.updateComplete;
    expect([numbers(chart, 'circle', 'cx'), loads.length]).to.deep.equal([[4], 1]);
  });

  it('names the attribute that settles a date, which holds for all inside', async () => {
    let chart;
    const [error] = await errorsFrom(
      async () =>
        (chart = await chartOf('<chart-collection data="day,v\n03/04/2024,1"></chart-collection>')),
    );
    expect(error.message).to.match(/ambiguous.*date-order="dmy"/);
    await set(chart, { dateOrder: 'dmy' });
    expect(chart.firstElementChild.records[0].day).to.deep.equal(new Date('2024-04-03'));
  });

  it('never has a cell run as a formula', async () => {
    const [error] = await errorsFrom(() => chartOf(DOTS, 'data="v\n=1+1"'));
    expect(error.message).to.include('Expected a number, not "=1+1"');
  });
});
