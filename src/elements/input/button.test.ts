import '../geometry/index.js';
import './index.js';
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
  warningsFrom,
} from '../../testing/index.js';

const $ = (selector) => document.querySelector(selector);
const named = (name) => $(`[name="${name}"]`);
const input = (name, rest) => `<shapley-input name="${name}" ${rest}></shapley-input>`;
const hidden = (name, value) => input(name, `type="hidden" value="${value}"`);
const button = (sets, rest = '') => `<shapley-button sets="${sets}" ${rest}>Go</shapley-button>`;
const POINT = '<geo-point name="P" x="1" y="2"></geo-point>';
const board = (rest = '', inner = POINT) => `<geometry-board ${rest}>${inner}</geometry-board>`;
const click = () => mouse.click(at($('shapley-button')));

describe('<shapley-button>', () => {
  it('answers the mouse, Enter, Space and click() once each, and submits nothing', async () => {
    const form = await mount(`<form>${hidden('n', 0)}${button('n = n + 1')}</form>`);
    form.addEventListener('submit', (event) => event.preventDefault());
    const [submits, clicks] = [record(form, 'submit'), record(form, 'click')];
    await press('Tab');
    expect(document.activeElement).to.equal($('shapley-button'));
    await press('Enter', 'Space');
    await click();
    $('shapley-button').click();
    expect([named('n').result, clicks.length, submits.length]).to.eql([4, 4, 0]);
    expect([...new FormData(form)]).to.eql([['n', '4']]);
    expect(await spoken()).to.deep.include({ role: 'button', name: 'Go' });
    form.reset();
    expect(named('n').result).to.equal(0);
  });

  it('shows its label while it has no content', async () => {
    const element = await mount('<shapley-button label-formula="1 + 1"> </shapley-button>');
    const shown = () => element.shadowRoot.querySelector('button').textContent.trim();
    expect(shown()).to.equal('2');
    element.textContent = '+';
    await drawn();
    expect(shown()).to.equal('');
  });

  it('sets nothing if the click is cancelled, and does if it is only stopped', async () => {
    const block = await mount(`<div>${hidden('n', 0)}${button('n++')}</div>`);
    block.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click();
    expect(named('n').result).to.equal(0);
    $('shapley-button').addEventListener('click', (event) => event.stopPropagation());
    await click();
    expect(named('n').result).to.equal(1);
  });

  it('is disabled by a formula and by a fieldset, as a native button is', async () => {
    const fieldset = await mount(
      `<fieldset>${hidden('n', 0)}${button('n += 1', 'disabled="=n == 2"')}</fieldset>`,
    );
    const clicks = record(fieldset, 'click');
    for (let turn = 0; turn < 3; turn++) $('shapley-button').click();
    await click();
    expect([named('n').result, clicks.length]).to.eql([2, 2]);
    expect($('shapley-button').matches(':disabled')).to.equal(true);
    named('n').value = 0;
    fieldset.disabled = true;
    await drawn();
    await click();
    expect(named('n').result).to.equal(0);
    fieldset.disabled = false;
    await drawn();
    await click();
    expect(named('n').result).to.equal(1);
  });

  it('sets in turn, and fires events when all is set', async () => {
    const block =
      await mount(`<div>${button('a = b; b = twice; c = 0')}${hidden('a', 1)}${hidden('b', 5)}${hidden('c', 0)}
      <shapley-let name="twice" formula="2a"></shapley-let></div>`);
    const seen = [];
    block.addEventListener('shapley-change', ({ detail }) =>
      seen.push([detail, named('b').result]),
    );
    await click();
    expect(seen).to.eql([
      [{ name: 'a', value: 5 }, 10],
      [{ name: 'b', value: 10 }, 10],
    ]);
  });

  it('sets every type of input, and keeps text text', async () => {
    await mount(
      button(
        "n = 500; on = !on; pick = 'b'; tint = '#008080'; word = '=1; 2'; f = x^2 + 1; g = f",
      ) +
        input('n', '') +
        input('on', 'type="checkbox" checked') +
        input('pick', 'type="radio" options="a, b"') +
        input('tint', 'type="color"') +
        input('word', 'type="text"') +
        input('f', 'type="formula" value="x"') +
        input('g', 'type="formula" value="x"'),
    );
    await click();
    const results = ['n', 'on', 'pick', 'tint', 'word'].map((name) => named(name).result);
    expect(results).to.eql([100, false, 'b', '#008080', '=1; 2']);
    expect([named('f').result(3), named('g').result(3)]).to.eql([10, 10]);
  });

  it('keeps nothing if one assignment fails', async () => {
    const block =
      await mount(`<div>${button("n = 5; on = false; P.x = 4; pick = 'z'")}${hidden('n', 1)}
      ${input('on', 'type="checkbox" checked')}${input('pick', 'type="select" options="a, b"')}${board()}</div>`);
    const [events, { value }] = [
      record(block, 'shapley-input', 'shapley-change'),
      $('geometry-board'),
    ];
    const [{ message }] = await errorsFrom(click);
    expect(message).to.include(`Nothing was set, because of "pick = 'z'". "z" is not among`);
    expect([named('n').result, named('on').result, named('P').result.x]).to.eql([1, true, 1]);
    expect([events.length, $('geometry-board').value, $('geometry-board').canUndo]).to.eql([
      0,
      value,
      false,
    ]);
  });

  it('sets nothing from a missing value', async () => {
    await mount(button('n = k') + hidden('n', 1) + input('k', 'type="number" value=""'));
    expect((await warningsFrom(click))[0].message).to.include('That has no value');
    expect(named('n').result).to.equal(1);
  });

  for (const [sets, extra, expected] of [
    ['P.x = 0', '', { x: 0, y: 2 }],
    ['P = (3, 4)', '', { x: 3, y: 4 }],
    ['b.P.y = b.P.y + P.x', '', { x: 1, y: 3 }],
    ['Q = 2Q', '<shapley-let name="Q" formula="b.P"></shapley-let>', { x: 2, y: 4 }],
    ['h = 50', '<shapley-let name="h" formula="b.P.y"></shapley-let>', { x: 1, y: 50 }],
  ])
    it(`moves a point as a drag does, by ${sets}`, async () => {
      await mount(button(sets) + extra + board('name="b"'));
      const events = record(named('b'), 'shapley-input', 'shapley-change');
      await click();
      expect(JSON.parse(named('b').value).points).to.eql({ P: expected });
      expect(events.map(({ type, detail }) => [type, detail])).to.eql(
        ['shapley-input', 'shapley-change'].map((type) => [type, { name: 'P', value: expected }]),
      );
      named('b').undo();
      expect(named('P').result).to.eql({ x: 1, y: 2 });
    });

  it('adds up quick clicks on a point that is still on its way', async () => {
    await mount(button('P.x = P.x + 1; b.P.y = b.P.y + 1') + board('name="b" spring'));
    for (let turn = 0; turn < 3; turn++) {
      $('shapley-button').click();
      await drawn();
    }
    expect(JSON.parse(named('b').value).points.P).to.eql({ x: 4, y: 5 });
  });

  it('takes the point of the board that it is in', async () => {
    await mount(board() + board('name="b"', POINT + button('P.x = 7')));
    $('shapley-button').click();
    expect([...document.querySelectorAll('geo-point')].map(({ x }) => x)).to.eql([1, 7]);
  });

  it('slides a glider', async () => {
    await mount(
      button('G.x = 2; H.x = 3; K = (0, -9)') +
        board(
          '',
          `<geo-function-graph name="f" fn="x^2"></geo-function-graph>
          <geo-circle name="c" center="(0, 0)" radius="5"></geo-circle>
          <geo-glider name="G" on="f"></geo-glider><geo-glider name="H" on="c" x="-1" y="5"></geo-glider>
          <geo-glider name="K" on="c"></geo-glider>`,
        ),
    );
    await click();
    for (const [name, x, y] of [
      ['G', 2, 4],
      ['H', 3, 4],
      ['K', 0, -5],
    ])
      expect(Math.hypot(named(name).result.x - x, named(name).result.y - y), name).to.be.below(
        1e-9,
      );
  });

  for (const [sets, page, fix] of [
    ['nobody = 1', '', 'Unknown name "nobody"'],
    ['n = nobody', hidden('n', 0), 'Unknown name "nobody"'],
    ['n = b.Q.x', hidden('n', 0) + board('name="b"'), 'Unknown name "Q"'],
    ['n == 1', hidden('n', 0), 'sets nothing'],
    ['n = 1, n = 2', hidden('n', 0), 'Put ; between assignments'],
    ['n.x = 1', hidden('n', 0), 'An input has no "x"'],
    [
      'k = 1',
      '<shapley-let name="k" formula="0"></shapley-let>',
      '<shapley-input type="hidden" name="k">',
    ],
    ['P.x = 1', board('name="a"') + board('name="b"'), 'Write a.P or b.P.'],
    ['P.x = 1', board() + board(), 'Give its board name='],
    ['P.z = 1', board(), 'Set its x or y.'],
    ['b.P.x = 1', board('name="b"', '<geo-point name="P" fixed></geo-point>'), 'It is fixed.'],
    [
      'P = (1, 1)',
      hidden('n', 0) + board('', '<geo-point name="P" y="n"></geo-point>'),
      'Its y comes from a formula.',
    ],
    [
      'b.M.x = 1',
      board('name="b"', '<geo-midpoint name="M" start="(0, 0)" end="(1, 1)"></geo-midpoint>'),
      'It is a <geo-midpoint>.',
    ],
  ])
    it(`says of ${sets}, before any click: ${fix}`, async () => {
      const errors = await errorsFrom(() => mount(button(sets) + page));
      expect(errors.map(({ attribute }) => attribute)).to.eql(['sets']);
      expect(errors[0].message).to.include(fix);
    });
});
