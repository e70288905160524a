import { defineFunction } from '../../core/formula/built-ins.js';
import {
  devtools,
  drawn,
  errorsFrom,
  expect,
  mount,
  press,
  record,
  typeText,
  warningsFrom,
} from '../../testing/index.js';
import { describeFormControl, stateOf, submissionsOf } from '../base/testing/form-contract.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const formula = (attributes = '') => input(`type="formula" ${attributes}`);
const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const messageOf = (field) => partOf(field, 'message').textContent;
const submitted = (field) => new FormData(field.form).get('f');

async function fieldIn(attributes = '', rest = '') {
  return (await mount(`<form>${formula(`name="f" ${attributes}`)}${rest}</form>`)).firstChild;
}

/** Replaces the text in one edit, as pasting does. */
async function paste(field, text) {
  field.focus();
  await press('Control+a');
  await devtools('Input.insertText', { text });
  await drawn();
}

describeFormControl('a formula field', {
  native: (attributes) => `<input value="x" ${attributes}>`,
  ours: (attributes) => formula(`value="x" ${attributes}`),
  role: 'textbox',
});

describe('a formula field', () => {
  it('makes a function for other formulas, typesets it and submits the text', async () => {
    const field = await fieldIn('value="x"', input(`type="hidden" value="=f(3) + f'(3)"`));
    const events = record(field, 'shapley-input', 'shapley-change');
    await press('Tab', 'End');
    await typeText('^2/2');
    await press('Tab');
    await drawn();
    expect([field.nextSibling.result, submitted(field)]).to.deep.equal([7.5, 'x^2/2']);
    expect(partOf(field, 'reading').querySelector('mfrac msup').textContent).to.equal('x2');
    expect(events.map(({ detail }) => detail.value).join(' ')).to.equal('x^ x^2 x^2/ x^2/2 x^2/2');
    const { spellcheck, autocapitalize, autocomplete } = partOf(field, 'control');
    expect([spellcheck, autocapitalize, autocomplete]).to.deep.equal([false, 'none', 'off']);
  });

  it('takes its variables in order, and with none gives a number', async () => {
    for (const variables of ['t u', ' t,u ']) {
      const { result } = await mount(formula(`variables="${variables}" value="t - u"`));
      expect(result(5, 1)).to.equal(4);
    }
    const field = await fieldIn('variables=""');
    await paste(field, 'x = sqrt(2)/2');
    expect(field.result).to.equal(Math.SQRT2 / 2);
    await paste(field, '1/0');
    expect([field.result, field.validity.badInput]).to.deep.equal([Math.SQRT2 / 2, true]);
  });

  it('passes over a left side that names the function', async () => {
    const field = await fieldIn('value="=x"');
    for (const [index, left] of ['y =', 'f(x)=', " g'( x ) = ", 'y_1 =', '='].entries()) {
      await paste(field, `${left} x + ${index}`);
      expect([field.result(10), messageOf(field)], left).to.deep.equal([10 + index, '']);
    }
  });

  it("keeps the last good function through a mistake, which is not the page's", async () => {
    const field = await fieldIn('value="2x"', `${input('value="f(4)"')}<button></button>`);
    const [events, submitters] = [record(field, 'shapley-error'), submissionsOf(field.form)];
    const { width, height } = field.getBoundingClientRect();
    for (const [text, message] of Object.entries({
      '2x +': 'ends too soon',
      '2t': 'Unknown name "t". You can use x.',
      'sqr(x)': 'Did you mean "sqrt"?',
      'true ? x : nothing': 'Unknown name "nothing"',
      'sin(x, 2)': 'sin()',
      'x = 3': 'Leave out "x ="',
      'f(t) = 3': 'Give a function of x',
      'xx = 1': '=',
      "'<b>text'": 'one number',
      '(1,5)': 'decimal comma',
      'sum(k, k, 1, 100000)': 'too long',
    })) {
      await paste(field, text);
      await press('Enter');
      expect(messageOf(field), text).to.include(message);
      expect(
        [field.nextSibling.result, submitted(field), stateOf(field).flags, field.validationMessage],
        text,
      ).to.deep.equal([8, text, ['badInput'], messageOf(field)]);
      expect(partOf(field, 'reading').textContent).to.equal('');
    }
    await paste(field, '2t');
    expect(field.getBoundingClientRect()).to.include({ width, height });
    expect([events, submitters, partOf(field, 'message').ariaLive]).to.deep.equal([
      [],
      [],
      'polite',
    ]);
    field.form.reset();
    expect([submitted(field), messageOf(field), field.checkValidity()]).to.deep.equal([
      '2x',
      '',
      true,
    ]);
  });

  it('is missing where it fails for only some numbers', async () => {
    const field = await fieldIn();
    await paste(field, "x < 100 ? x : 'far' * 2");
    expect([field.result(1), field.result(200)]).to.deep.equal([1, undefined]);
  });

  it("may be long work if it is the page's own", async () => {
    expect((await fieldIn('value="x sum(k, k, 1, 20000)"')).result(1)).to.equal(200_010_000);
  });

  it("may give points if the page's own formula does", async () => {
    const field = await fieldIn('variables="t" value="(t, t)"');
    await paste(field, '(t, 2t)');
    expect(field.result(2)).to.deep.equal([2, 4]);
  });

  it('is a missing value while it is empty, and then invalid only if it is required', async () => {
    const field = await fieldIn(
      'value="x" placeholder="2x + 1"',
      input('type="hidden" value="=f(2)"'),
    );
    await paste(field, ' ');
    expect([field.result, field.nextSibling.result, messageOf(field)]).to.deep.equal([
      undefined,
      undefined,
      '',
    ]);
    expect(stateOf(field).flags).to.deep.equal(['valid']);
    field.required = true;
    expect(stateOf(field).flags).to.deep.equal(['valueMissing']);
  });

  it("shows advice beside a person's formula, and warns of the page's", async () => {
    const field = await fieldIn();
    await paste(field, 'e^2x');
    expect([messageOf(field) !== '', field.checkValidity()]).to.deep.equal([true, true]);
    const [{ message }] = await warningsFrom(() => (field.value = 'e^2x + 1'));
    expect(message).to.include(messageOf(field));
  });

  it("reports the page's own bad value, and bears a person's that is handed back", async () => {
    const field = await fieldIn('value="x"');
    field.addEventListener('shapley-input', ({ detail }) => (field.value = detail.value));
    expect(await errorsFrom(() => paste(field, 'x +'))).to.deep.equal([]);
    const [error] = await errorsFrom(() => (field.value = '2q'));
    expect([error.attribute, field.result]).to.deep.equal(['value', undefined]);
  });
});

describe('the names that a formula field reads', () => {
  const PAGE = input('name="a" value="3"') + input('name="answer" type="hidden" value="42"');

  it('are those that it uses, and stay live', async () => {
    const field = await fieldIn('uses="a"', PAGE + input('type="hidden" value="=f(2)"'));
    await paste(field, 'ax');
    field.nextSibling.value = 5;
    expect(field.form.lastChild.result).to.equal(10);
  });

  it('are no others, and no message tells whether the page has one', async () => {
    const texts = [
      'answer',
      '=answer',
      'answr',
      'answerx',
      'solution(x)',
      'soluton(x)',
      "solution'(x)",
      'solution',
      'f(x)',
    ];
    const messagesWith = async (page) => {
      const [field, messages] = [await fieldIn('value="x"', page), []];
      for (const text of texts) {
        await paste(field, text);
        messages.push(messageOf(field));
        expect([field.result(1), field.validity.valid], text).to.deep.equal([1, false]);
      }
      field.form.remove();
      return messages;
    };
    const without = await messagesWith('');
    const undo = defineFunction('solution', () => 42);
    expect(await messagesWith(PAGE).finally(undo)).to.deep.equal(without);
  });

  it("can be a script's function", async () => {
    const undo = defineFunction('double', (x) => 2 * x);
    const field = await fieldIn('uses="double" value="double(x) + 1"');
    const value = field.result(3);
    field.remove();
    undo();
    expect(value).to.equal(7);
  });

  it('may be differentiated', async () => {
    const field = await fieldIn(
      `uses="g" value="g'(x) + sin'(0)"`,
      formula('name="g" value="x^2"'),
    );
    expect(field.result(3)).to.equal(7);
  });

  it('must exist, be names, and not lead back to it', async () => {
    for (const [attributes, attribute, message] of [
      ['uses="answr" value="answr x"', 'uses', 'Did you mean "answer"?'],
      ['uses="board.A"', 'uses', '<shapley-let>'],
      ['variables="2x"', 'variables', 'not a name'],
      ['uses="f" value="f(x)"', 'uses', 'f → f'],
    ]) {
      const errors = await errorsFrom(() => fieldIn(attributes, PAGE));
      expect(
        errors.map((error) => error.attribute),
        attributes,
      ).to.deep.equal([attribute]);
      expect(errors[0].message).to.include(message);
      document.querySelector('form').remove();
    }
  });
});
