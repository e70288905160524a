import { at, expect, mount, mouse, press, record } from '../../testing/index.js';
import {
  describeFormControl,
  seenOf,
  sideBySide,
  stateOf,
  submissionsOf,
} from '../base/testing/form-contract.js';
import '../input/index.js';
import { boardOf, spot } from './testing/boards.js';

const POINTS = '<geo-point x="5" fixed></geo-point><geo-point name="P" x="0" y="0"></geo-point>';
const board = (attributes) => `<geometry-board ${attributes}>${POINTS}</geometry-board>`;
const inForm = (markup) => `<form>${markup}<button id="go">Go</button></form>`;

describeFormControl('<geometry-board>', {
  native: (attributes) => `<input type="range" ${attributes}>`,
  ours: board,
  nativeRole: 'slider',
  role: 'group',
  key: 'ArrowUp',
});

describe('a required board', () => {
  it('is as an empty required field until a point has been moved', () =>
    sideBySide(
      ['<input id="x" name="x" required>', board('id="x" name="x" required')].map(inForm),
      async (control, form) => {
        const submitters = submissionsOf(form);
        const steps = [];
        for (const action of [
          () => mouse.click(at(form.lastChild)),
          () => press(control.undo ? 'ArrowUp' : 'a'),
          () => press('Enter'),
          () => press('Control+z'),
          () => press('Enter'),
          () => press(control.undo ? 'ArrowUp' : 'a'),
          () => form.reset(),
          () => (control.required = false),
          () => Object.assign(control, { required: true, disabled: true }).blur(),
        ]) {
          await action();
          const hasFocus = document.activeElement === control;
          steps.push([seenOf(control), stateOf(control), submitters.length, hasFocus]);
        }
        return steps;
      },
    ));

  it('counts a saved move, and puts the focus on a point when it reports', async () => {
    const saved = `value='{"version":1,"points":{"P":{"x":1,"y":1}}}'`;
    const { board } = await boardOf(POINTS, `required ${saved}`, inForm);
    expect(board.checkValidity()).to.equal(true);
    board.value = null;
    expect([board.form.reportValidity(), board.validationMessage]).to.deep.equal([
      false,
      'Move a point on the board.',
    ]);
    expect(board.shadowRoot.activeElement.part.value).to.equal('point movable');
  });

  it('can report before it is first drawn', async () => {
    const form = await mount('<form></form>');
    form.innerHTML = board('required');
    expect([form.reportValidity(), document.activeElement]).to.deep.equal([false, form.firstChild]);
  });
});

describe("a board's entry", () => {
  it('is right in the middle of a drag, and once the page has placed a point', async () => {
    const { board, P } = await boardOf(POINTS, 'name="x"', inForm);
    const submitted = () => JSON.parse(new FormData(board.form).get('x')).points;
    const seen = [];
    P.addEventListener('shapley-input', () => seen.push(submitted()));
    await mouse.drag([spot(board, 0, 0), spot(board, 1, 2)]);
    P.x = 3;
    expect([...seen, submitted()]).to.deep.equal([{ P: { x: 1, y: 2 } }, { P: { y: 2 } }]);
  });
});

describe('Enter on a point', () => {
  it('still clicks it, and does not submit if the click is cancelled', async () => {
    const { board, P } = await boardOf(POINTS, '', inForm);
    const [submitters, clicks] = [submissionsOf(board.form), record(P, 'click')];
    await press('Tab', 'Enter', 'Space');
    P.addEventListener('click', (event) => event.preventDefault());
    await press('Enter');
    expect([submitters, clicks.length]).to.deep.equal([['go'], 3]);
  });
});
