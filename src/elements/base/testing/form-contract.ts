import {
  at,
  drawn,
  expect,
  mount,
  mouse,
  press,
  record,
  spoken,
  stage,
} from '../../../testing/index.js';

const FLAGS = 'valid valueMissing badInput rangeUnderflow rangeOverflow stepMismatch customError';

/** All that a script can see of a control's validity, and whether its form submits it. */
export const stateOf = (control) => ({
  flags: FLAGS.split(' ').filter((flag) => control.validity[flag]),
  hasMessage: control.validationMessage !== '',
  willValidate: control.willValidate,
  isValid: control.checkValidity(),
});

/** What its form and CSS see. It asks the control nothing, since asking brings it up to date. */
export const seenOf = (control, form = control.closest('form')) => ({
  isSubmitted: new FormData(form).has('x'),
  isFormValid: form.checkValidity(),
  // Chromium lets any disabled custom element match `:valid`.
  matches: [':invalid', ':valid:enabled', ':disabled'].filter((one) => control.matches(one)),
});

/** Collects the `submitter` of each submission, and keeps the page from navigating. */
export function submissionsOf(form) {
  const submitters = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitters.push(event.submitter?.id ?? 'none');
  });
  return submitters;
}

/**
 * Runs `scenario(control, form)` on a native control and then on ours, each mounted alone, and
 * expects the same outcome, which it returns. Both have the id `x`.
 */
export async function sideBySide(markups: string[], scenario) {
  const outcomes = [];
  for (const markup of markups) {
    const block = (await mount(markup)).parentElement;
    outcomes.push(await scenario(block.querySelector('#x'), block.querySelector('form')));
    block.remove();
  }
  expect(outcomes[1], markups[1]).to.deep.equal(outcomes[0]);
  return outcomes[0];
}

/**
 * Holds a control to a native one. `native(attributes)` and `ours(attributes)` give markup that has
 * a value to submit, and `key` changes ours once it has the focus.
 */
export function describeFormControl(title: string, { native, ours, role, nativeRole = role, key }) {
  const named = (attributes = '') => `id="x" name="x" ${attributes}`;
  const compare = (wrap, attributes, scenario) =>
    sideBySide(
      [native, ours].map((markup) => wrap(markup(named(attributes)))),
      scenario,
    );
  const inForm = (markup) => `<form><fieldset>${markup}</fieldset></form>`;
  const allOf = (control) => ({ ...seenOf(control), ...stateOf(control) });
  const LOCK = '<shapley-input name="lock" type="checkbox" hidden></shapley-input>';

  async function canBeChanged(control) {
    const events = record(control, 'shapley-change');
    control.focus();
    const hasFocus = document.activeElement === control;
    if (key) await press(key);
    control.blur();
    expect(events.length).to.equal(hasFocus && key ? 1 : 0);
    return hasFocus;
  }

  describe(`${title}, beside a native control`, () => {
    it('has the same validity, with a custom message too', () =>
      compare(inForm, '', (control, form) => {
        const events = record(control, 'invalid');
        const steps = [allOf(control), control.reportValidity(), control.form === form];
        control.setCustomValidity('Try again.');
        steps.push(allOf(control), control.validationMessage, control.reportValidity());
        steps.push(document.activeElement === control, events.length);
        form.reset();
        steps.push(allOf(control));
        control.disabled = true;
        steps.push(allOf(control));
        control.disabled = false;
        control.setCustomValidity('');
        return [...steps, allOf(control)];
      }));

    it('is disabled at once by the attribute, the property and a fieldset', () =>
      compare(inForm, 'disabled', (control) =>
        [
          () => {},
          () => (control.disabled = false),
          () => (control.disabled = true),
          () => control.removeAttribute('disabled'),
          () => control.toggleAttribute('disabled'),
          () => (control.parentElement.disabled = true),
          () => (control.disabled = false),
          () => (control.parentElement.disabled = false),
        ].map((write) => {
          write();
          const state = [allOf(control), control.disabled, control.getAttribute('disabled')];
          control.focus();
          const hasFocus = document.activeElement === control;
          control.blur();
          return [...state, hasFocus];
        }),
      ));

    it('is not disabled in the legend of a disabled fieldset', () =>
      compare(
        (markup) => `<form><fieldset disabled><legend>${markup}</legend></fieldset></form>`,
        '',
        (control) => (control.focus(), [allOf(control), document.activeElement === control]),
      ));

    it('is submitted exactly while it can be changed, under "false" and under a formula', async () => {
      const form = await mount(`<form>${ours(named('disabled="false"'))}${LOCK}</form>`);
      const [control, lock] = form.children;
      const steps = [
        [() => {}, true],
        [() => control.setAttribute('disabled', 'false'), true],
        [() => control.setAttribute('disabled', '=lock'), true],
        [() => (lock.checked = true), false],
        [() => (lock.checked = false), true],
        [() => (control.disabled = ({ lock }) => !lock), false],
        [() => (lock.value = true), true],
        [() => control.setAttribute('disabled', '=!lock'), true],
        [() => (control.removeAttribute('disabled'), (lock.value = false)), true],
      ];
      for (const [write, isEnabled] of steps) {
        write();
        const { isSubmitted, matches } = seenOf(control);
        expect([isSubmitted, matches, await canBeChanged(control)], String(write)).to.deep.equal([
          isEnabled,
          isEnabled ? [':valid:enabled'] : [':disabled'],
          isEnabled,
        ]);
        control.formResetCallback();
      }
    });

    it('keeps a false formula through a clone and through saved markup', async () => {
      const form = await mount(`<form>${ours(named('disabled="=lock"'))}${LOCK}</form>`);
      const copies = [form.cloneNode(true), form.outerHTML];
      form.remove();
      for (const copy of copies) {
        const block = stage();
        if (typeof copy === 'string') block.innerHTML = copy;
        else block.append(copy);
        const [control, lock] = block.firstChild.children;
        expect([control.disabled, seenOf(control).isSubmitted]).to.deep.equal(['=lock', true]);
        lock.checked = true;
        expect(seenOf(control).isSubmitted).to.equal(false);
        block.remove();
      }
    });

    it('is in its form as soon as it is inserted, and after the form has left the page', () =>
      compare(inForm, '', (control, form) => {
        const markup = control.outerHTML;
        control.remove();
        form.innerHTML = markup;
        const steps = [seenOf(form.firstChild)];
        form.remove();
        form.firstChild.disabled = true;
        steps.push(seenOf(form.firstChild));
        form.firstChild.disabled = false;
        return [...steps, seenOf(form.firstChild)];
      }));

    for (const [kind, wrap] of Object.entries({
      'a label for it': (markup) => `<label for="x"><b>Answer</b></label>${markup}`,
      'a label around it': (markup) => `<label><b>Answer</b> ${markup}</label>`,
    })) {
      it(`is named and focused by ${kind}`, async () => {
        const outcome = await compare(wrap, '', async (control) => {
          const { name } = (await spoken()).find(
            (node) => node.role === (control.shadowRoot ? role : nativeRole) && node.name,
          );
          const events = record(control, 'click', 'change');
          await mouse.click(at(document.querySelector('b')));
          const hasFocus = document.activeElement === control;
          // That closes a colour picker.
          await press('Escape');
          const types = events.map(({ type }) => type);
          return [name.trim(), hasFocus, control.labels.length, types, control.checked === true];
        });
        expect(outcome.slice(0, 3)).to.deep.equal(['Answer', true, 1]);
      });
    }

    it("follows a label's text, and finds a label that came later", async () => {
      const control = await mount(ours(named()));
      control.insertAdjacentHTML('afterend', '<label for="x">First</label>');
      control.focus();
      control.labels[0].textContent = 'Second';
      await drawn();
      expect(await spoken()).to.deep.include({ role, name: 'Second' });
    });

    for (const [kind, rest] of Object.entries({
      'a default button':
        '<button type="button"></button><button id="a"></button><button id="b"></button>',
      'an image button': '<input type="image" id="a" alt="Go"><button id="b"></button>',
      'a disabled default button': '<button id="a" disabled></button>',
      'no button': '',
      'no button and another field': '<input>',
    })) {
      it(`takes Enter in the same way with ${kind}`, () =>
        compare(
          (markup) => `<form>${markup}${rest}</form>`,
          '',
          async (control, form) => {
            const submitters = submissionsOf(form);
            control.focus();
            await press('Enter', 'Escape');
            for (const type of ['keypress', 'keydown']) {
              form.addEventListener(type, (event) => event.preventDefault());
              control.focus();
              await press('Enter');
            }
            return submitters;
          },
        ));
    }
  });
}
