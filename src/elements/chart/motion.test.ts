import { arc } from 'd3-shape';
import { clock } from '../../core/motion/clock.js';
import { emulateMedia, expect, record } from '../../testing/index.js';
import { all, chartOf, numbers, paths, set, useManualClock } from './testing/charts.js';

const PASSING = `enter-datum='{"v": 0}' enter-duration="1000" enter-ease="easeLinear" exit-datum='{"v": 0}' exit-duration="1s" exit-ease="linear"`;
const rows = (keys) => [...keys].map((id) => ({ id, v: 10, x: id.charCodeAt(0) }));

async function dots(attributes = PASSING, wrap = (mark) => mark) {
  const chart = await chartOf(
    `<chart-collection>${wrap(`<chart-circle cx="datum.x" r="datum.v" ${attributes}></chart-circle>`)}</chart-collection>`,
  );
  const show = (keys) => set(chart.firstElementChild, { data: rows(keys) });
  const after = (seconds, name = 'r') => (clock.step(seconds), numbers(chart, 'circle', name));
  await show('ab');
  await chart.updateComplete;
  return { chart, show, after };
}

describe('marks in motion', () => {
  useManualClock();

  it('enter from a datum and exit to one, and then rest', async () => {
    const { chart, show, after } = await dots();
    const rests = record(chart, 'shapley-rest');
    expect([after(0), after(0.5), after(0, 'cx'), after(0.5)]).to.deep.equal([
      [0, 0],
      [5, 5],
      [97, 98],
      [10, 10],
    ]);
    await show('b');
    expect([after(0.25), after(0.75)]).to.deep.equal([[7.5, 10], [10]]);
    clock.manual = false;
    expect([rests.length, clock.isAsleep]).to.deep.equal([2, true]);
  });

  for (const [name, wrap] of Object.entries({
    alone: (mark) => mark,
    'in a group': (mark) => `<chart-group>${mark}</chart-group>`,
  })) {
    it(`leave one whole b when b returns during its exit, ${name}`, async () => {
      const { chart, show, after } = await dots(PASSING, wrap);
      after(1);
      const [, b] = all(chart, 'circle');
      await show('a');
      after(0.5);
      await show('ab');
      expect([after(0), after(0.5), after(5)]).to.deep.equal([
        [10, 5],
        [10, 7.5],
        [10, 10],
      ]);
      expect(all(chart, 'circle')[1] === b).to.equal(true);
    });
  }

  it('fade without a datum', async () => {
    const { chart, show, after } = await dots('exit-duration="1000" exit-ease="linear"');
    await show('b');
    expect(after(0.75, 'opacity')[0]).to.equal(0.25);
    await show('ab');
    after(1);
    expect(all(chart, 'circle').map((circle) => circle.getAttribute('opacity'))).to.deep.equal([
      null,
      null,
    ]);
  });

  it('jump under reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const { show, after } = await dots();
    expect(after(0)).to.deep.equal([10, 10]);
    await show('a');
    expect(after(0)).to.deep.equal([10]);
  });

  it('grow a slice from 170° to 190° through true arcs', async () => {
    const chart = await chartOf(
      '<chart-pie data="[170, 190]"><chart-arc x="100" y="50" update-duration="1000" update-ease="linear"></chart-arc></chart-pie>',
    );
    await set(chart.firstElementChild, { data: [190, 170] });
    const numbersIn = (d) => d.match(/-?[\d.]+/g).map(Number);
    for (let frame = 1; frame <= 7; frame++) {
      clock.step(1 / 7);
      const expected = arc()({
        innerRadius: 0,
        outerRadius: 50,
        startAngle: 0,
        endAngle: ((170 + (20 * frame) / 7) * Math.PI) / 180,
      });
      numbersIn(paths(chart)[0]).forEach((number, index) =>
        expect(number).to.be.closeTo(numbersIn(expected)[index], 0.002),
      );
    }
  });

  it('move the points of a curve, and raise an area from its enter datum', async () => {
    const chart =
      await chartOf(`<chart-curve data="[10, 20]" x="index" y="datum" update-duration="1000" update-ease="linear"></chart-curve>
      <chart-curve data="[10, 20]" x="index" y="datum" enter-datum="0" enter-duration="1000" enter-ease="linear"></chart-curve>`);
    await set(chart.firstElementChild, { data: [30, 40] });
    clock.step(0.5);
    expect(paths(chart)).to.deep.equal(['M0,20L1,30', 'M0,5L1,10']);
  });

  it('enter, update and exit singly in a transition group', async () => {
    const chart = await chartOf(
      `<chart-transition-group><chart-circle r="datum.v" datum='{"v": 10}' ${PASSING} update-duration="1000" update-ease="linear"></chart-circle></chart-transition-group>`,
    );
    const circle = chart.querySelector('chart-circle');
    const after = (seconds) => (clock.step(seconds), numbers(chart, 'circle', 'r'));
    expect([after(0.5), after(0.5)]).to.deep.equal([[5], [10]]);
    await set(circle, { datum: { v: 20 } });
    expect([after(0.5), after(0.5)]).to.deep.equal([[15], [20]]);
    circle.remove();
    await chart.updateComplete;
    expect([after(0.5), after(0.5)]).to.deep.equal([[10], []]);
  });

  it("slide an axis's ticks, and fade those that come and go", async () => {
    const chart = await chartOf(
      `<chart-scale name="x" domain="0 10" range="0 100"></chart-scale><chart-axis ticks="1" update-duration="1000" update-ease="linear"></chart-axis>`,
    );
    const ticks = () =>
      all(chart, '[part=tick-label]').map(({ textContent, parentElement: tick }) => [
        textContent,
        tick.transform.baseVal[0].matrix.e,
        tick.getAttribute('opacity'),
      ]);
    await set(chart.firstElementChild, { domain: [0, 20] });
    clock.step(0.5);
    expect(ticks()).to.have.deep.members([
      ['0', 0, null],
      ['10', 75, '0.5'],
      ['20', 150, '0.5'],
    ]);
    clock.step(0.5);
    expect(ticks()).to.deep.equal([
      ['0', 0, null],
      ['20', 100, null],
    ]);
  });
});
