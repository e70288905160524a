import {
  drawn,
  errorsFrom,
  expect,
  messagesFrom,
  mount,
  press,
  record,
  shownOn,
  spoken,
  typeText,
  warningsFrom,
} from '../../testing/index.js';
import { describeFormControl, seenOf, sideBySide, stateOf } from '../base/testing/form-contract.js';
import './index.js';

const ours = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const native = (attributes) => `<input ${attributes}>`;
const pairOf = (attributes) =>
  [native, ours].map((markup) => `<form>${markup(`id="x" name="x" ${attributes}`)}</form>`);
const controlOf = (field) => field.shadowRoot?.querySelector('[part=control]') ?? field;
const submitted = (field) => new FormData(field.form).get('x');

describeFormControl('a text field', {
  native: (attributes) => native(`type="text" value="a" ${attributes}`),
  ours: (attributes) => ours(`type="text" value="a" ${attributes}`),
  role: 'textbox',
});

describe('a text field', () => {
  for (const attributes of ['required', 'value="007"', 'value="=1 +" placeholder="Name"']) {
    it(`is typed into, set and reset as a native one with ${attributes}`, () =>
      sideBySide(pairOf(`type="text" ${attributes}`), async (field, form) => {
        const [steps, events] = [[], record(form, 'input', 'change')];
        for (const action of [
          () => field.focus(),
          () => press('Control+a', 'Backspace'),
          () => typeText('=a <b> 1.50 '),
          () => field.blur(),
          () => (field.value = '=('),
          () => (field.value = ''),
          () => (field.disabled = true),
          () => (field.disabled = false),
          () => form.reset(),
        ]) {
          await action();
          await drawn();
          const { value, placeholder } = controlOf(field);
          steps.push([submitted(field), seenOf(field), stateOf(field), field.validationMessage]);
          steps.push([field.value ?? '', value, placeholder, events.splice(0).length]);
        }
        return steps;
      }));
  }

  it('gives formulas text, whichever attribute comes first', async () => {
    const field = await mount(
      ours('value="1.50" name="t" type="text"') + ours(`type="hidden" value="=t + ' kg'"`),
    );
    expect([field.result, field.nextSibling.result]).to.deep.equal(['1.50', '1.50 kg']);
  });

  it('has a placeholder, as a number field has, and a slider warns of one', async () => {
    const field = await mount(ours('type="number" value="" placeholder="cm"'));
    expect(controlOf(field).matches('[placeholder=cm]:placeholder-shown')).to.equal(true);
    const [warning] = await warningsFrom(() => Object.assign(field, { type: 'range' }));
    expect(warning.attribute).to.equal('placeholder');
  });
});

describe('a hidden input', () => {
  it('holds a number, a truth value or text, and submits it as it is spelled', async () => {
    for (const [text, result] of Object.entries({
      0: 0,
      '-2.50': -2.5,
      '007': 7,
      true: true,
      false: false,
      'two words': 'two words',
      '1/2': '1/2',
      '': '',
    })) {
      await sideBySide(pairOf(`type="hidden" value="${text}"`), (field) => {
        if (field.shadowRoot) expect(field.result).to.equal(result);
        return submitted(field);
      });
    }
  });

  it('is never invalid, and takes neither room, focus nor a word', () =>
    sideBySide(
      [native, ours].map(
        (markup) =>
          `<form style="display: inline-flex; gap: 9px"><b>a</b>${markup('id="x" name="x" type="hidden" required style="display: block; margin: 5px"')}<b>b</b></form>`,
      ),
      async (field, form) => {
        field.setCustomValidity('Wrong');
        field.focus();
        const { width, height } = form.getBoundingClientRect();
        const state = [submitted(field), form.checkValidity(), field.willValidate];
        const names = (await spoken()).map(({ name }) => name).filter(Boolean);
        return [state, width, height, document.activeElement === field, names];
      },
    ));

  it('is set by a script with no event, and reset with its form', async () => {
    const form = await mount(
      `<form>${ours('name="x" type="hidden" label="Unseen" value="1"') + ours('type="hidden" value="=2x"')}</form>`,
    );
    const [field, double] = form.children;
    const events = record(form, 'shapley-input', 'shapley-change', 'input', 'change');
    field.value += 2;
    expect([submitted(field), double.result, form.offsetHeight]).to.deep.equal(['3', 6, 0]);
    form.reset();
    expect([submitted(field), double.result, events]).to.deep.equal(['1', 2, []]);
  });

  it('has its errors at the foot of the page', async () => {
    await messagesFrom(() => mount(ours('type="hidden" value="=(1, 2)"')), { show: true });
    expect(shownOn().join()).to.include('Give a number, text, true or false');
    const [error] = await errorsFrom(() => mount(ours('type="hidden" value="=1/0"')));
    expect(error.message).to.include('not a finite number');
  });
});
