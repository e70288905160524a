import { clock } from '../../core/motion/clock.js';
import { at, expect, mount, mouse, press, record, spoken, touch } from '../../testing/index.js';
import { chartOf, numbers, set, useManualClock } from './testing/charts.js';

const BARS = `<chart-collection data="id,v\na,10\nb,20\nc,30">
  <chart-rect x="index * 50" y="40" width="40" height="60" tooltip="datum.id + ': ' + datum.v"></chart-rect>
  <chart-text x="index * 50" y="90" font-size="30" formula="datum.id"></chart-text></chart-collection>`;

function tooltip(chart) {
  const box = chart.shadowRoot.querySelector('[role=tooltip]');
  return box.hidden ? undefined : box.textContent;
}

const focused = (chart) => chart.shadowRoot.activeElement?.ariaLabel;

describe('people and a chart', () => {
  useManualClock();

  it('see a tooltip on hover, also through a label, and on touch', async () => {
    const chart = await chartOf(BARS);
    await mouse.move(at(chart, 70, 50));
    expect(tooltip(chart)).to.equal('b: 20');
    await set(chart.firstElementChild, { data: 'id,v\na,1\nb,2' });
    expect(tooltip(chart)).to.equal('b: 2');
    await mouse.move(at(chart, 8, 82));
    expect(tooltip(chart)).to.equal('a: 1');
    await press('Escape');
    expect(tooltip(chart)).to.equal(undefined);
    await touch([at(chart, 70, 50)]);
    expect(tooltip(chart)).to.equal('b: 2');
    await mouse.move(at(chart, 190, 5));
    expect(tooltip(chart)).to.equal(undefined);
  });

  it('click a mark once, with its datum, at any size', async () => {
    const chart = await chartOf(BARS, 'style="width: 400px"');
    const clicks = record(chart.parentElement, 'click');
    await mouse.click(at(chart, 140, 100));
    expect(
      clicks.map(({ target, datum, hit }) => [target.localName, datum, hit.index, hit.x, hit.y]),
    ).to.deep.equal([['chart-rect', { id: 'b', v: 20 }, 1, 70, 50]]);
  });

  it('walk the marks from one tab stop, and press one', async () => {
    const chart = await chartOf(BARS);
    const after = await mount('<button>After</button>');
    const clicks = record(chart, 'click');
    expect((await spoken()).map(({ name }) => name)).to.include.members([
      'a: 10',
      'b: 20',
      'c: 30',
    ]);
    await mouse.click(at(chart, 190, 5));
    clicks.length = 0;
    await press('Tab');
    expect([focused(chart), tooltip(chart)]).to.deep.equal(['a: 10', 'a: 10']);
    await press('End', 'ArrowRight', 'ArrowLeft', 'Enter');
    expect([focused(chart), tooltip(chart), clicks[0].datum.id]).to.deep.equal([
      'b: 20',
      'b: 20',
      'b',
    ]);
    await set(chart.firstElementChild, { data: 'id,v\nb,5\nc,6\na,7' });
    expect([focused(chart), tooltip(chart)]).to.deep.equal(['b: 5', 'b: 5']);
    await set(chart.firstElementChild, { data: 'id,v\nc,6\na,7' });
    expect(focused(chart)).to.equal('c: 6');
    await press('Tab');
    expect([document.activeElement === after, tooltip(chart)]).to.deep.equal([true, undefined]);
  });

  it('reach each point of a curve, and hear data that has no tooltip', async () => {
    const chart = await chartOf(
      '<chart-curve data="v\n20\nNA\n60" x="index * 50 + 20" y="datum.v" tooltip="datum.v"></chart-curve>',
    );
    await mouse.move(at(chart, 125, 70));
    expect(tooltip(chart)).to.equal('60');
    chart.firstElementChild.tooltip = null;
    await chart.updateComplete;
    chart.shadowRoot.querySelector('[tabindex]').focus();
    expect(focused(chart)).to.equal('v 20');
    await press('ArrowRight');
    expect(chart.shadowRoot.querySelector('[aria-live]').textContent).to.equal('v 60');
  });

  it('drag a node of a network by mouse, finger and key', async () => {
    const chart = await chartOf(
      `<chart-force data='[{"id": "a", "x": 50, "y": 50}, {"id": "b", "x": 150, "y": 50}]'>
      <chart-circle cx="datum.x" cy="datum.y" r="9"></chart-circle></chart-force>`,
      'style="width: 400px"',
    );
    const events = record(chart, 'shapley-change');
    const first = async () => (await chart.updateComplete, numbers(chart, 'circle', 'cx', 'cy')[0]);
    await mouse.move(at(chart, 100, 100));
    await mouse.down(at(chart, 100, 100));
    await mouse.move(at(chart, 60, 40));
    clock.step(0.1);
    expect(await first()).to.deep.equal([30, 20]);
    await mouse.up(at(chart, 60, 40));
    await touch([at(chart, 60, 40), at(chart, 80, 60), at(chart, 100, 80)]);
    expect(await first()).to.deep.equal([50, 40]);
    chart.shadowRoot.querySelector('[tabindex]').focus();
    await press('Shift+ArrowRight');
    expect(await first()).to.deep.equal([60, 40]);
    expect(events.map(({ detail }) => detail.value.id)).to.deep.equal([...'aaa']);
    clock.step(0.1);
    expect(await first()).not.to.deep.equal([60, 40]);
  });
});
