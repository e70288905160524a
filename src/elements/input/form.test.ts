import {
  at,
  drawn,
  emulateMedia,
  expect,
  mount,
  mouse,
  press,
  record,
  screenshot,
} from '../../testing/index.js';
import {
  describeFormControl,
  seenOf,
  sideBySide,
  stateOf,
  submissionsOf,
} from '../base/testing/form-contract.js';
import './index.js';

const ours = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const native = (attributes) => `<input ${attributes}>`;
const pairOf = (attributes, rest = '') =>
  [native, ours].map((markup) => `<form>${markup(`id="x" name="x" ${attributes}`)}${rest}</form>`);

for (const [own, role, key] of [
  ['type="range" value="5"', 'slider', 'ArrowUp'],
  ['type="number" value="5"', 'spinbutton', 'ArrowUp'],
  ['type="color" value="#008080"', 'ColorWell'],
]) {
  describeFormControl(`<shapley-input ${own}>`, {
    native: (attributes) => native(`${own} ${attributes}`),
    ours: (attributes) => ours(`${own} ${attributes}`),
    role,
    key,
  });
}

describeFormControl('a checkbox', {
  native: (attributes) => native(`type="checkbox" checked ${attributes}`),
  ours: (attributes) => ours(`type="checkbox" checked ${attributes}`),
  role: 'checkbox',
  key: 'Space',
});

describeFormControl('a select', {
  native: (attributes) => `<select ${attributes}><option>a<option>b</select>`,
  ours: (attributes) => ours(`type="select" options="a, b" ${attributes}`),
  role: 'combobox',
  key: 'ArrowDown',
});

describe('checked', () => {
  const snapshot = (box, form) => [box.checked, [...new FormData(form)], seenOf(box), stateOf(box)];

  for (const attributes of ['', 'checked', 'required', 'checked required']) {
    it(`is as on a native checkbox with "${attributes}"`, () =>
      sideBySide(pairOf(`type="checkbox" ${attributes}`), async (box, form) => {
        const steps = [];
        for (const action of [
          () => {},
          () => void (box.checked = !box.checked),
          () => form.reset(),
          () => (box.focus(), press('Space')),
          () => void (box.checked = true),
          () => press('Space'),
          () => void (box.checked = true),
          () => box.click(),
          () => mouse.click(at(box)),
          () => form.reset(),
        ]) {
          const input = action();
          if (input) await input;
          steps.push(snapshot(box, form), box.validationMessage);
        }
        return steps;
      }));
  }

  it('is already new in a click listener, and goes back if that cancels', () =>
    sideBySide(pairOf('type="checkbox"', '<label for="x">Agree</label>'), async (box, form) => {
      const seen = [];
      for (const type of ['click', 'input', 'change'])
        box.addEventListener(type, () => seen.push([type, box.checked]));
      await mouse.click(at(box.labels[0]));
      box.addEventListener('click', (event) => event.preventDefault());
      await mouse.click(at(box.labels[0]));
      await mouse.click(at(box));
      return [seen, snapshot(box, form)];
    }));

  it('and value say the same thing, and the later write counts', async () => {
    const box = await mount(ours('type="checkbox" value="true"'));
    const states = [
      {},
      { checked: false },
      { value: true },
      { checked: false },
      { checked: true },
      { value: false },
    ].map((write) => [Object.assign(box, write).checked, box.result]);
    expect(states).to.deep.equal([true, false, true, false, true, false].map((on) => [on, on]));
  });

  it('can be a formula', async () => {
    const slider = await mount(
      ours('name="n" value="1"') + ours('type="checkbox" checked="=n > 3"'),
    );
    expect(slider.nextSibling.checked).to.equal(false);
    slider.value = 4;
    expect(slider.nextSibling.checked).to.equal(true);
  });
});

describe('required', () => {
  it('means nothing to a slider or a colour', async () => {
    for (const type of ['range', 'color'])
      await sideBySide(pairOf(`type="${type}" required`), (one) => [seenOf(one), stateOf(one)]);
  });

  it('refuses the empty first option of a select', () =>
    sideBySide(
      [
        '<select id="x" name="x" required><option value="">Choose<option>a</select>',
        ours(
          `id="x" name="x" required type="select" options='[{"value": "", "label": "Choose"}, "a"]'`,
        ),
      ].map((markup) => `<form>${markup}</form>`),
      async (select, form) => {
        const snapshot = () => [[...new FormData(form)], stateOf(select), select.validationMessage];
        const steps = [snapshot()];
        select.focus();
        for (const key of ['ArrowDown', 'ArrowUp']) steps.push((await press(key), snapshot()));
        return steps;
      },
    ));

  it('is in force for a control that is parsed in a disabled state and enabled later', () =>
    sideBySide(pairOf('type="number" required disabled="disabled"'), (field) => {
      const before = [field.getAttribute('disabled'), seenOf(field)];
      field.disabled = false;
      return [before, seenOf(field)];
    }));

  it('stops a submission, and takes the focus', async () => {
    const outcome = await sideBySide(
      pairOf('type="number" required', '<button>Go</button>'),
      async (field, form) => {
        const [submitters, events] = [submissionsOf(form), record(field, 'invalid')];
        await mouse.click(at(form.lastChild));
        return [submitters, events.length, document.activeElement === field];
      },
    );
    expect(outcome).to.deep.equal([[], 1, true]);
  });
});

describe('a form', () => {
  it('has at once what one input does to another', async () => {
    const form = await mount(
      `<form>${ours('name="x" max="top" value="40"') + ours('type="number" required="=top < 30"')}</form>${ours('name="top" value="50"')}`,
    );
    form.nextSibling.value = 20;
    expect([new FormData(form).get('x'), form.checkValidity()]).to.deep.equal(['20', false]);
  });

  it('is found by the form attribute, with a default button outside it', () =>
    sideBySide(
      [native, ours].map(
        (markup) =>
          `<button id="a" form="f"></button><form id="f"><button id="b"></button></form>${markup('id="x" type="number" form="f"')}`,
      ),
      async (field, form) => {
        const submitters = submissionsOf(form);
        field.focus();
        await press('Enter');
        return [field.form === form, submitters];
      },
    ));

  it('without a button is not submitted from one of two number fields', async () => {
    const form = await mount(`<form>${ours('type="number"').repeat(2)}</form>`);
    const submitters = submissionsOf(form);
    await press('Tab', 'Enter');
    expect(submitters).to.deep.equal([]);
  });
});

describe('in forced colours', () => {
  for (const scheme of ['light', 'dark']) {
    it(`every type, and its focus ring, stands out from a ${scheme} page`, async () => {
      await emulateMedia({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });
      const standsOut = (r, g, b) =>
        Math.abs((r + g + b) / 3 - (scheme === 'dark' ? 0 : 255)) > 100;
      for (const type of ['range', 'number', 'color', 'select', 'checkbox']) {
        const input = await mount(
          `<p style="margin: 8px">${ours(`type="${type}" options="a"`)}</p>`,
        );
        const control = input.firstChild;
        const inkOf = async () => (await drawn(), await screenshot(control, 5)).count(standsOut);
        const resting = await inkOf();
        await press('Tab');
        expect(resting, type).to.be.above(30);
        expect(await inkOf(), type).to.be.above(resting + 100);
        control.disabled = true;
        expect(getComputedStyle(control).opacity).to.equal('1');
        input.remove();
      }
    });
  }
});
