import {
  at,
  devtools,
  drawn,
  errorsFrom,
  expect,
  mount,
  mouse,
  press,
  record,
  spoken,
  warningsFrom,
} from '../../testing/index.js';
import { describeFormControl, stateOf } from '../base/testing/form-contract.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const optionsOf = (element) => [...element.shadowRoot.querySelectorAll('option, [part=option]')];
const labelsOf = (element) => optionsOf(element).map(({ textContent }) => textContent.trim());
const shownBy = (element) =>
  optionsOf(element)
    .filter((option) => option.selected || option.control?.checked)
    .map(({ textContent }) => textContent.trim());

// A label names the whole group and chooses nothing, so its nearest native kin is a slider.
describeFormControl('a radio group', {
  native: (attributes) => `<input type="range" ${attributes}>`,
  ours: (attributes) => input(`type="radio" options="a, b" value="a" ${attributes}`),
  role: 'radiogroup',
  nativeRole: 'slider',
  key: 'ArrowDown',
});

describe('a radio group', () => {
  for (const [required, chosen] of [
    ['', ''],
    ['required', ''],
    ['required', 'b'],
  ]) {
    it(`acts as native radio buttons do, with "${required}" and the value "${chosen}"`, async () => {
      const natives = [...'abc'].map(
        (value) =>
          `<label><input type="radio" name="x" value="${value}" ${required} ${value === chosen ? 'checked' : ''}>${value}</label>`,
      );
      const ours = input(`type="radio" name="x" options="a, b, c" ${required} value="${chosen}"`);
      const outcomes = [];
      for (const markup of [natives.join(''), ours]) {
        const form = await mount(`<form>${markup}<button type="button"></button></form>`);
        const [control] = form.elements;
        const labels = control.shadowRoot ? optionsOf(control) : form.querySelectorAll('label');
        const [steps, events] = [[], record(form, 'input', 'change')];
        for (const action of [
          () => press('Tab'),

          () => form.lastChild.focus(),
          () => press('Shift+Tab', 'Space'),
          () => press('ArrowDown'),
          () => press('ArrowRight'),
          () => press('ArrowUp'),
          () => form.reset(),
          () => mouse.click(at(labels[2], labels[2].offsetWidth - 3)),
          () => press('Tab'),
        ]) {
          await action();
          steps.push([
            new FormData(form).getAll('x'),
            [...labels].map(({ control }) => control.checked),
            stateOf(control),
            control.validationMessage,
            events.splice(0).map(({ type }) => type),
          ]);
        }
        outcomes.push([steps, document.activeElement === form.lastChild]);
        form.parentElement.remove();
      }
      expect(outcomes[1]).to.deep.equal(outcomes[0]);
    });
  }

  it('is missing to formulas until a choice is made, which keeps its type', async () => {
    const group = await mount(input('type="radio" name="q" label="How many?" options="1, 2, all"'));
    const [events, clicks] = [record(group, 'shapley-change'), record(group, 'click')];
    expect(group.result).to.equal(undefined);
    const [, two] = optionsOf(group);
    await mouse.click(at(two, two.offsetWidth - 3));
    expect([events.map(({ detail }) => detail), clicks.length]).to.deep.equal([
      [{ name: 'q', value: 2 }],
      1,
    ]);
    expect(await spoken()).to.deep.include.members([
      { role: 'radiogroup', name: 'How many?' },
      { role: 'radio', name: 'all' },
    ]);
  });

  it('gives the focus to the chosen button when a label is clicked', async () => {
    const group = await mount(
      `${input('id="x" type="radio" label="Own" options="a, b, c" value="b"')}<label for="x">Other</label>`,
    );
    for (const label of [group.shadowRoot.querySelector('[part=label]'), group.labels[0]]) {
      group.blur();
      await mouse.click(at(label));
      expect(group.shadowRoot.activeElement.parentElement.textContent.trim()).to.equal('b');
    }
  });

  it('tells a screen reader that it is required', async () => {
    await mount(input('type="radio" label="Q" options="a, b" required'));
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const { properties } = nodes.find(({ role }) => role?.value === 'radiogroup');
    expect(properties.find(({ name }) => name === 'required').value.value).to.equal(true);
  });

  it('warns of being written as one native radio button', async () => {
    const [{ message }] = await warningsFrom(() => mount(input('type="radio" value="a"')));
    expect(message).to.include('options="yes, no"');
  });
});

for (const type of ['select', 'radio']) {
  describe(`the options of a ${type}`, () => {
    const fallback = type === 'select' ? [1, ['1']] : [undefined, []];

    it('follow a formula, and keep the choice for as long as they have it', async () => {
      const n = await mount(
        input('name="n" type="hidden" value="2"') +
          input(`type="${type}" options="=n == 2 ? [1, 2, 3] : n == 3 ? [3, 'four', 2] : [1, 5]"`),
      );
      const choice = n.nextSibling;
      await press('Tab', 'ArrowDown');
      const states = [];
      for (const value of [3, 4]) {
        n.value = value;
        await drawn();
        states.push([labelsOf(choice), choice.result, shownBy(choice)]);
      }
      expect(states).to.deep.equal([
        [['3', 'four', '2'], 2, ['2']],
        [['1', '5'], ...fallback],
      ]);
    });

    it("may lose the page's value, which must have been among them", async () => {
      const list = `type="${type}" options="=n > 2 ? [1, 2, 3] : [1, 2]"`;
      const n = await mount(input('name="n" value="3"') + input(`${list} value="3"`));
      expect(await errorsFrom(() => (n.value = 2))).to.deep.equal([]);
      expect([n.nextSibling.result, shownBy(n.nextSibling)]).to.deep.equal(fallback);
      const [error] = await errorsFrom(() => (n.nextSibling.value = 7));
      expect(error.message).to.include('"7" is not among the options');
    });

    it('can have labels, of which none is taken for a value', async () => {
      const choice = await mount(input(`type="${type}" options="a" value="a"`));
      const options = () => [{ value: 1, label: '2' }, null, { value: 2, label: '<b>3</b>' }];
      await Object.assign(choice, { options, value: 2 }).updateComplete;
      expect([choice.result, labelsOf(choice)]).to.deep.equal([2, ['2', '<b>3</b>']]);
    });

    it('can be a range, or computed numbers that read without rounding noise', async () => {
      const first = await mount(
        input(`type="${type}" options="=[1..3]"`) + input(`type="${type}" options="=0.1[1..3]"`),
      );
      expect([first, first.nextSibling].map(labelsOf).join(' ')).to.equal('1,2,3 0.1,0.2,0.3');
    });

    it('can be signs, though a formula starts with one of them', async () => {
      const choice = await mount(input(`type="${type}" options="<, =, >" value="<"`));
      await press('Tab', 'ArrowDown');
      expect(choice.result).to.equal('=');
      expect((await mount(input(`type="${type}" options="<, =" value="="`))).result).to.equal('=');
    });

    it('say what an option can be', async () => {
      const [error] = await errorsFrom(() => mount(input(`type="${type}" options="=[(1, 2)]"`)));
      expect(error.message).to.include('Give a number, text or {value, label}');
    });
  });
}
