import { MAX_SAVED_LENGTH } from '../../core/geometry/saved.js';
import {
  drawn,
  errorsFrom,
  expect,
  mouse,
  seeded,
  stage,
  takeWarnings,
} from '../../testing/index.js';
import { boardOf, expectAt, points, spot } from './testing/boards.js';

const FIGURES = `${points({ A: [0, 0], B: [-8, 8] })}<geo-point x="-5" y="-5"></geo-point>
  <geo-circle name="c" center="A" radius="5"></geo-circle><geo-glider name="G" on="c" x="5" y="0"></geo-glider>`;
const EMPTY = '{"version":1,"points":{}}';
const valueOf = (table) => JSON.stringify({ version: 1, points: table });
const resultsOf = (board) => [...board.children].map(({ result }) => result);
const drag = (board, ...route) => mouse.drag(route.map(([x, y]) => spot(board, x, y)));
const inForm = (markup) =>
  `<form><fieldset style="margin: 0; padding: 0; border: 0">${markup}</fieldset></form>`;

describe("a board's value", () => {
  it('holds what a person moved, and brings it back on another board', async () => {
    const { board } = await boardOf(FIGURES);
    expect(board.value).to.equal(EMPTY);
    await drag(board, [5, 0], [0, 7]);
    await drag(board, [0, 0], [1, 2]);
    await drag(board, [-5, -5], [-6, -7]);
    const { A, G, ...rest } = JSON.parse(board.value).points;
    expect([A, rest]).to.deep.equal([{ x: 1, y: 2 }, { '#1': { x: -6, y: -7 } }]);
    expectAt(G, 1, 7);
    const { board: other } = await boardOf(FIGURES);
    other.value = board.value;
    expect([resultsOf(other), other.value]).to.deep.equal([resultsOf(board), board.value]);
    board.value = board.value.slice();
    expect(board.canUndo).to.equal(true);
    board.value = null;
    expect([board.value, board.canUndo, board.firstChild.x]).to.deep.equal([EMPTY, false, 0]);
  });

  it('may come before the upgrade and before its points, and loses none of them', async () => {
    const value = valueOf({ later: { x: 1, y: 1 }, A: { x: 3, y: 4 } });
    const template = Object.assign(document.createElement('template'), {
      innerHTML: '<geometry-board></geometry-board>',
    });
    const board = Object.assign(template.content.firstChild, { value });
    stage().append(board);
    await drawn();
    board.innerHTML = FIGURES;
    await drawn();
    expectAt(board.firstChild.result, 3, 4);
    expectAt(board.lastChild.result, 8, 4);
    expect(board.value).to.equal(value);
  });

  it('cannot move what a person could not', async () => {
    const { board, A, B } = await boardOf(
      '<geo-point name="A" fixed></geo-point><geo-point name="B" y="A.y + 1"></geo-point>',
    );
    board.value = valueOf({ A: { x: 3, y: 3 }, B: { x: 2, y: 9 } });
    expect([A.result, B.result]).to.deep.equal([
      { x: 0, y: 0 },
      { x: 2, y: 1 },
    ]);
  });

  it('is refused whole if it is bad, newer or too long', async () => {
    const { board } = await boardOf(FIGURES);
    await drag(board, [0, 0], [1, 2]);
    const before = [board.value, resultsOf(board), true];
    for (const [value, message] of [
      ['{', 'It is not JSON.'],
      ['[]', 'It lacks its version'],
      [{ version: 1 }, 'It is not text.'],
      ['{"version":2,"points":{}}', 'It has version 2'],
      [valueOf({ A: { x: 5, y: 5 }, B: { x: '1' } }), 'The place of "B" is damaged.'],
      ['{"version":1,"points":{"A":{"x":1e999}}}', 'damaged'],
      [EMPTY.padEnd(MAX_SAVED_LENGTH + 1), 'characters long'],
    ]) {
      const [error] = await errorsFrom(() => (board.value = value));
      expect(error.attribute).to.equal('value');
      expect(error.message).to.include(message);
      expect([board.value, resultsOf(board), board.canUndo]).to.deep.equal(before);
    }
    board.value = EMPTY.padEnd(MAX_SAVED_LENGTH);
    expect(board.value).to.equal(EMPTY);
  });

  it('survives seeded damage: taken, or refused with the board untouched', async () => {
    const { board } = await boardOf(FIGURES);
    board.hidden = true;
    const sound = valueOf({
      A: { x: 1.5, y: -2 },
      '#1': { x: 10, y: 3 },
      G: { x: 1, y: 3, position: 1.25 },
    });
    const scraps = [
      '',
      '-',
      '0',
      'e14',
      'e308',
      'null',
      '[]',
      '{}',
      '"',
      ',',
      '"__proto__"',
      '__proto__',
      'position',
      '\\u0000',
      ':',
      '99999999',
    ];
    const [random, outcomes] = [seeded(11), new Set()];
    for (let round = 0; round < 300; round++) {
      board.value = sound;
      const before = board.value;
      let text = sound;
      for (let cuts = random.integer(1, 2); cuts > 0; cuts--) {
        const start = random.integer(0, text.length);
        text =
          text.slice(0, start) + random.pick(scraps) + text.slice(start + random.integer(0, 1));
      }
      board.value = text;
      await board.updateComplete;
      const warnings = takeWarnings();
      outcomes.add(warnings.length);
      for (const warning of warnings)
        expect(warning).to.match(/Give a value that a board gave|Update the library/);
      if (warnings.length > 0) expect(board.value).to.equal(before);
      expect(board.shadowRoot.innerHTML + board.value).not.to.match(/NaN|Infinity|undefined/);
    }
    expect([...outcomes].sort()).to.deep.equal([0, 1]);
    expect({}.x).to.equal(undefined);
  });
});

describe('a board in a form', () => {
  it('submits its value, and resets to its attribute', async () => {
    const initial = valueOf({ B: { x: -7, y: 7 } });
    const { board, A, B } = await boardOf(FIGURES, `name="answer" value='${initial}'`, inForm);
    const submitted = () => new FormData(board.form).get('answer');
    expect(submitted()).to.equal(initial);
    let seenOnChange;
    board.addEventListener('shapley-change', () => (seenOnChange = submitted()));
    await drag(board, [0, 0], [1, 2]);
    expect(seenOnChange).to.equal(valueOf({ A: { x: 1, y: 2 }, B: { x: -7, y: 7 } }));
    await drag(board, [-7, 7], [-2, 9]);
    board.form.reset();
    expect([submitted(), A.x, B.x, board.canUndo]).to.deep.equal([initial, 0, -7, false]);
  });

  it('submits nothing without a name, and cannot be moved in a disabled fieldset', async () => {
    const { board, A } = await boardOf(FIGURES, '', inForm);
    expect([...new FormData(board.form)]).to.be.empty;
    board.parentElement.disabled = true;
    await drawn();
    await drag(board, [0, 0], [1, 2]);
    expect([A.x, board.shadowRoot.querySelector('[tabindex]')]).to.deep.equal([0, null]);
  });
});
