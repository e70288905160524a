import {
  at,
  drawn,
  errorsFrom,
  expect,
  mount,
  mouse,
  press,
  record,
  spoken,
  typeText,
} from '../../testing/index.js';
import '../base/testing/probes.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const reader = (formula) => `<probe-sheet><probe-dot x="${formula}"></probe-dot></probe-sheet>`;
const controlOf = (element) => element.shadowRoot.querySelector('[part=control]');
const readIn = (root) => [...root.querySelectorAll('probe-dot')].map(({ result }) => result.x);

describe('<shapley-input>', () => {
  it('drives formulas by keyboard and mouse, and says so', async () => {
    const slider = await mount(
      input('name="n" label="Sides" min="3" max="12" step="1" value="5"') + reader('2n'),
    );
    const events = record(slider.parentElement, 'shapley-input', 'shapley-change');
    await press('Tab', 'ArrowRight');
    expect(readIn(document)).to.deep.equal([12]);
    expect(events.map(({ type, detail }) => [type, detail])).to.deep.equal([
      ['shapley-input', { name: 'n', value: 6 }],
      ['shapley-change', { name: 'n', value: 6 }],
    ]);
    await mouse.drag([at(controlOf(slider)), [700, 10]]);
    expect([slider.value, ...readIn(document)]).to.deep.equal([12, 24]);
    expect(await spoken()).to.deep.include({ role: 'slider', name: 'Sides' });
  });

  it('fires nothing when a script sets it, and keeps the value within limits', async () => {
    const slider = await mount(input('min="0" max="1" step="0.1"'));
    const events = record(slider, 'shapley-input', 'shapley-change', 'input', 'change');
    const results = [0.29, 7, -1, '1/2'].map((value) => Object.assign(slider, { value }).result);
    await slider.updateComplete;
    expect(results).to.deep.equal([0.3, 1, 0, 0.5]);
    expect([controlOf(slider).value, events.length]).to.deep.equal(['0.5', 0]);
  });

  it('keeps its value under a step or a range that is too fine to count in', async () => {
    for (const [attributes, result] of [
      ['step="1e-320" value="5"', 5],
      ['step="1e-20" value="0.3"', 0.3],
      ['step="1e-200" value="3e-200"', 3e-200],
      ['min="0" max="5e-324"', 0],
    ])
      expect((await mount(input(attributes))).result, attributes).to.equal(result);
  });

  it('takes its limits from another input', async () => {
    const top = await mount(input('name="top" value="50"') + input('max="top" value="40"'));
    top.value = 20;
    expect(top.nextSibling.result).to.equal(20);
  });

  it('lets a number be typed through values that are out of range', async () => {
    const field = await mount(input('type="number" min="10" max="99" value="20"'));
    await press('Tab');
    await typeText('15');
    expect([field.result, controlOf(field).value]).to.deep.equal([15, '15']);
  });

  it('gives numbers, words, truth values and colours', async () => {
    const first = await mount(
      input('type="select" options="1, 2.5, many"') +
        input('type="checkbox"') +
        input('type="color" value="teal"'),
    );
    const [select, checkbox, color] = first.parentElement.children;
    expect([select.result, checkbox.result, color.result]).to.deep.equal([1, false, 'teal']);
    await press('Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'Space');
    expect([select.result, checkbox.result, controlOf(color).value]).to.deep.equal([
      'many',
      true,
      '#008080',
    ]);
    const [error] = await errorsFrom(() => (select.value = 'mamy'));
    expect(error.message).to.include('Did you mean "many"?');
  });

  it('submits, resets and is disabled with its form', async () => {
    const form = await mount(`<form><fieldset>
      ${input('name="n" value="5"')} ${input('name="on" type="checkbox" value="true"')} ${input('name="off" type="checkbox"')}
    </fieldset></form>`);
    const submitted = async () => (await drawn(form), [...new FormData(form)].join(' '));
    const slider = form.querySelector('shapley-input');
    slider.value = 9;
    expect(await submitted()).to.equal('n,9 on,on');
    form.reset();
    expect(await submitted()).to.equal('n,5 on,on');
    form.firstChild.disabled = true;
    expect([await submitted(), controlOf(slider).disabled]).to.deep.equal(['', true]);
  });

  it('submits what a script has only just set', async () => {
    const form = await mount(`<form>${input('name="n" value="5"')}</form>`);
    form.firstChild.value = 9;
    expect(new FormData(form).get('n')).to.equal('9');
  });

  it('names a cycle and a name that is taken', async () => {
    const errors = await errorsFrom(() => mount(input('name="a" max="a"') + input('name="a"')));
    expect(errors.map(({ message }) => message).join())
      .to.include('a → a')
      .and.include('Another element has this name');
    const first = document.querySelector('shapley-input');
    Object.assign(first.nextSibling, { name: 'b', value: 30 });
    await Object.assign(first, { max: 'b' }).updateComplete;
    expect(controlOf(first).max).to.equal('30');
  });
});

describe('<shapley-scope>', () => {
  it('keeps the same name apart in each scope', async () => {
    const scoped = (value) =>
      `<shapley-scope>${input(`name="n" value="${value}"`)}${reader('n')}</shapley-scope>`;
    const first = await mount(scoped(1) + scoped(2) + input('name="n" value="3"') + reader('n'));
    expect(readIn(document)).to.deep.equal([1, 2, 3]);
    first.append(first.parentElement.lastChild);
    await drawn();
    expect(readIn(document)).to.deep.equal([1, 1, 2]);
  });
});

describe('the options of a select', () => {
  it('can be 10,000, and no more', async () => {
    const input = await mount('<shapley-input type="select" label="N" hidden></shapley-input>');
    const errorsAt = (length) =>
      errorsFrom(() => (input.options = Array.from({ length }, (_, index) => index)));
    expect(await errorsAt(10_000)).to.deep.equal([]);
    expect(input.shadowRoot.querySelector('select').length).to.equal(10_000);
    expect((await errorsAt(10_001))[0].message).to.include('10000 options or fewer');
  });
});
