import {
  at,
  devtools,
  drawn,
  expect,
  mount,
  mouse,
  press,
  record,
  typeText,
} from '../../testing/index.js';
import { seenOf, sideBySide, stateOf, submissionsOf } from '../base/testing/form-contract.js';
import './index.js';

const ours = (attributes) => `<shapley-input type="number" ${attributes}></shapley-input>`;
const native = (attributes) => `<input type="number" ${attributes}>`;
const pairOf = (attributes) =>
  [native, ours].map((markup) => `<form>${markup(`id="x" name="x" ${attributes}`)}</form>`);
const controlOf = (field) => field.shadowRoot?.querySelector('[part=control]') ?? field;
const fieldIn = async (attributes = '') => (await mount(pairOf(attributes)[1])).firstChild;
const submitted = (field) => new FormData(field.closest('form')).get('x');
const snapshot = (field) => [
  submitted(field),
  seenOf(field),
  stateOf(field),
  field.validationMessage,
  controlOf(field).value,
];

async function retype(field, text) {
  field.focus();
  await press('Control+a', 'Backspace');
  if (text) await typeText(text);
}

describe('a number field, beside a native one', () => {
  for (const attributes of ['required', 'required value="7"', 'value="7"', 'value=""']) {
    it(`is emptied, filled and reset in the same way with ${attributes}`, () =>
      sideBySide(pairOf(attributes), async (field, form) => {
        const steps = [snapshot(field)];
        for (const action of [
          () => retype(field, '12'),
          () => retype(field, ''),
          () => field.blur(),
          () => (field.value = 3),
          () => (field.value = ''),
          () => (field.disabled = true),
          () => (field.disabled = false),
          () => retype(field, '0'),
          () => form.reset(),
        ]) {
          await action();
          steps.push(snapshot(field));
        }
        return steps;
      }));
  }

  it('refuses a typed number beyond the limits or off a step, in the same words', () =>
    sideBySide(pairOf('min="10" max="20" step="2" value="12"'), async (field, form) => {
      const [steps, submitters] = [[], submissionsOf(form)];
      for (const text of ['4', '150', '13', '14']) {
        await retype(field, text);
        await press('Enter');
        field.blur();
        steps.push(snapshot(field), submitters.length);
      }
      return steps;
    }));

  for (const attributes of [
    'step="any" value="1.1"',
    'step="0.1" value="0.2"',
    'min="1" max="6" step="2" value="3"',
    'required min="5"',
    'required',
  ]) {
    it(`steps by arrow key in the same way with ${attributes}`, () =>
      sideBySide(
        pairOf(attributes).map((markup, index) =>
          index ? markup.replace('step="any"', '') : markup,
        ),
        async (field, form) => {
          const [values, events] = [[], record(form, 'input', 'change')];
          field.focus();
          for (const key of ['Up', 'Up', 'Down', 'Down', 'Down', 'Down']) {
            await press(`Arrow${key}`);
            values.push(submitted(field));
          }
          field.blur();
          return [values, events.map(({ type }) => type)];
        },
      ));
  }

  it('steps onto the nearest step from a number between two', () =>
    sideBySide(pairOf('min="0" step="5" value="0"'), async (field) => {
      const values = [];
      for (const text of ['6', '9']) {
        for (const key of ['ArrowUp', 'ArrowDown']) {
          await retype(field, text);
          await press(key);
          values.push(submitted(field));
        }
      }
      return values;
    }));

  it('fires change before Enter submits', () =>
    sideBySide(pairOf('value="1"'), async (field, form) => {
      submissionsOf(form);
      const events = record(form, 'change', 'submit', 'click');
      await retype(field, '2');
      await press('Enter');
      field.blur();
      return events.map(({ type }) => type);
    }));

  it('tells a screen reader the same', () =>
    sideBySide(pairOf('min="1" max="9" value="4" required'), async (field) => {
      await retype(field, '12');
      await press('Control+a');
      await typeText('0');
      const { nodes } = await devtools('Accessibility.getFullAXTree');
      const { properties } = nodes.find(({ role }) => role?.value === 'spinbutton');
      return ['invalid', 'required', 'valuemin', 'valuemax'].map(
        (wanted) => properties.find(({ name }) => name === wanted)?.value.value,
      );
    }));
});

describe('what is typed into a number field', () => {
  it('may be a fraction, a mixed number or have a decimal comma', async () => {
    const field = await fieldIn();
    for (const [text, number] of Object.entries({
      '1/2': 0.5,
      '2,5': 2.5,
      '−3': -3,
      '1 1/2': 1.5,
      '-1 1/2': -1.5,
      '1½': 1.5,
      '3 / -4': -0.75,
      '0,125': 0.125,
      '1234,567': 1234.567,
      '1.000': 1,
      ' +.5 ': 0.5,
      '5.': 5,
      '-0': 0,
      '1e-3': 0.001,
      '１２': 12,
      '٢٫٥': 2.5,
    })) {
      await retype(field, text);
      expect([field.result, submitted(field), controlOf(field).value], text).to.deep.equal([
        number,
        String(number),
        text,
      ]);
      field.blur();
      expect([field.value, controlOf(field).value], text).to.deep.equal([number, String(number)]);
    }
  });

  it('is invalid, with a message and no number, if it has no reading or two', async () => {
    const field = await fieldIn('value="7"');
    for (const [text, message] of [
      ['1,000', 'Write 1000 or 1.000'],
      ['1/1,000', 'Write 1000 or 1.000'],
      ['1,000,000', 'without thousands separators'],
      ['1.000,5', 'without thousands separators'],
      ['1 000', 'without thousands separators'],
      ['1/0', 'denominator'],
      ['1e999', 'too large'],
      ...['-', 'abc', '1/', '1/2/3', '1-1/2', '1 3/2', '1 2', '2²', '0x10', '5%', '=1', '--1'].map(
        (text) => [text, 'Enter a number'],
      ),
    ]) {
      await retype(field, text);
      expect([submitted(field), stateOf(field).flags], text).to.deep.equal(['', ['badInput']]);
      field.blur();
      expect([field.result, controlOf(field).value], text).to.deep.equal([undefined, text]);
      expect(field.validationMessage, text).to.include(message);
    }
    expect(getComputedStyle(controlOf(field)).outlineStyle).to.equal('dashed');
    field.form.reset();
    expect([submitted(field), controlOf(field).value]).to.deep.equal(['7', '7']);
    expect(getComputedStyle(controlOf(field)).outlineStyle).to.equal('none');
  });

  it('leaves formulas their number until it is finished, unless it is required', async () => {
    const field = await fieldIn('value="7"');
    const events = record(field, 'shapley-input', 'shapley-change');
    await retype(field, '-');
    expect(field.result).to.equal(7);
    await typeText('3');
    await retype(field, '');
    field.blur();
    expect(events.map(({ type, detail }) => [type, detail.value])).to.deep.equal([
      ['shapley-input', -3],
      ['shapley-change', undefined],
    ]);
    Object.assign(field, { required: true, value: 7 });
    await retype(field, '');
    expect(field.result).to.equal(undefined);
  });

  it('leaves no number behind when it is typed and deleted again', async () => {
    const field = await fieldIn('value=""');
    await retype(field, '5');
    await press('Backspace', 'Tab');
    expect([field.result, submitted(field)]).to.deep.equal([undefined, '']);
  });

  it('survives a redraw and a framework that hands the value back, but not a new value', async () => {
    const field = await fieldIn('min="-5" value="7"');
    for (const type of ['shapley-input', 'shapley-change'])
      field.addEventListener(type, ({ detail }) => (field.value = detail.value));
    for (const text of ['1/2', '-9', 'abc', '']) {
      await retype(field, text);
      field.max = 50 + text.length;
      if (text !== '1/2') field.blur();
      await drawn();
      expect(controlOf(field).value).to.equal(text);
    }
    await retype(field, 'abc');
    field.value = 4;
    await drawn();
    expect([controlOf(field).value, field.validity.valid]).to.deep.equal(['4', true]);
  });

  it('is brought within the limits where there is no form to refuse it', async () => {
    const field = await mount(ours('max="99" value="20"'));
    await retype(field, '150');
    await press('Enter');
    expect([field.result, controlOf(field).value]).to.deep.equal([99, '99']);
  });
});

describe('a number field', () => {
  it('starts at 0, or empty if it is required, and is then missing to formulas', async () => {
    const plain = await mount(ours('') + ours('name="n" required') + ours('value="2n" required'));
    const results = [...plain.parentElement.children].map(({ result }) => result);
    expect(results).to.deep.equal([0, undefined, undefined]);
  });

  it('steps by mouse', async () => {
    const field = await mount(ours('value="5"'));
    const { width } = controlOf(field).getBoundingClientRect();
    const results = [];
    for (const y of [7, 7, 19]) {
      await mouse.click(at(controlOf(field), width - 10, y));
      results.push(field.result);
    }
    expect([results, document.activeElement]).to.deep.equal([[6, 7, 6], field]);
  });

  it("asks a phone for its keypad, or for the page's choice", async () => {
    const field = await mount(ours('') + ours('inputmode="text"'));
    const modes = [field, field.nextSibling].map((one) => controlOf(one).inputMode);
    expect(modes).to.deep.equal(['decimal', 'text']);
  });
});
