import '../../index.js';
import {
  drawn,
  errorsFrom,
  expect,
  messagesFrom,
  mount,
  press,
  shownOn,
  warningsFrom,
} from '../../testing/index.js';

const $ = (selector) => document.querySelector(selector);
const output = (attributes, content = '') =>
  `<shapley-output ${attributes}>${content}</shapley-output>`;
const shownIn = (element) => element.shadowRoot.querySelector('[part=value]').textContent;

/** What a person gets by selecting an element, copying it and pasting it. */
async function copied(element) {
  const field = await mount('<textarea></textarea>');
  getSelection().selectAllChildren(element);
  await press('ControlOrMeta+c');
  field.focus();
  await press('ControlOrMeta+v');
  return field.value.trim();
}

describe('<shapley-output>', () => {
  for (const [attributes, text] of [
    ['formula="0.1 + 0.2"', '0.3'],
    ['formula="1.6e-19"', '1.6×10⁻¹⁹'],
    ['formula="(1, 2)"', '(1, 2)'],
    ['formula="\'<b>\' + 1"', '<b>1'],
    ['formula="1 / 3" format=".1%"', '33.3%'],
    ['formula="null"', '?'],
    ['formula="0 / 0" format=".2f"', 'undefined'],
  ])
    it(`writes ${attributes} as ${text}`, async () =>
      expect(shownIn(await mount(output(attributes)))).to.equal(text));

  it('is copied with the prose, and has its content stand in for a missing value', async () => {
    const input = await mount('<shapley-input name="n" type="number" value="4"></shapley-input>');
    const prose = await mount(`<p>It is ${output('formula="sqrt(n)"', 'unknown')} cm.</p>`);
    expect(await copied(prose)).to.equal('It is 2 cm.');
    input.value = -1;
    expect(await copied(prose)).to.equal('It is unknown cm.');
  });

  it('keeps the sentence that a self-closed tag has swallowed, and warns', async () => {
    const markup = '<p>It is <shapley-output formula="2"/> cm.</p>';
    expect(await warningsFrom(() => mount(markup))).to.have.length(1);
    expect(await copied($('p'))).to.equal('It is 2 cm.');
  });

  it('speaks only the value at which a run of changes ends', async () => {
    const input = await mount('<shapley-input name="n" value="0"></shapley-input>');
    const region = (await mount(output('formula="n"'))).shadowRoot.querySelector(
      '[aria-live=polite]',
    );
    const first = new Promise((resolve) =>
      new MutationObserver(() => resolve(region.textContent)).observe(region, { childList: true }),
    );
    for (let n = 1; n <= 30; n++) {
      input.value = n;
      await drawn();
    }
    expect(await first).to.equal('30');
  });

  it('submits without its format, hidden or not, and is up to date when the form is read', async () => {
    const form = await mount(`<form>
      <geometry-board name="board"><geo-point name="P" x="1"></geo-point></geometry-board>
      ${output('name="score" formula="board.P.x / 4" format=".0%" hidden')}
      ${output('name="gap" formula="null"')}${output('formula="4 score"')}
      <fieldset disabled>${output('name="off" formula="1"')}</fieldset>
    </form>`);
    const entries = () => [...new FormData(form)].slice(1);
    expect(entries()).to.eql([
      ['score', '0.25'],
      ['gap', ''],
    ]);
    $('geo-point').x = 2;
    expect(entries()).to.eql([
      ['score', '0.5'],
      ['gap', ''],
    ]);
    expect($('[formula="4 score"]').result).to.equal(2);
  });

  it('submits under the name that it reads', async () => {
    const form = await mount(`<form>${output('name="score" formula="score"')}
      <shapley-let name="score" formula="3"></shapley-let></form>`);
    expect([...new FormData(form)]).to.eql([['score', '3']]);
  });

  it('reads the page’s width, and not that of a shape around it', async () => {
    await mount(`<shapley-input name="width" value="7"></shapley-input>
      <shapley-shape>${output('formula="width"')}</shapley-shape>`);
    expect(shownIn($('shapley-output'))).to.equal('7');
  });

  it('reports a bad format and a value without text, also while hidden', async () => {
    const errors = await errorsFrom(() =>
      mount(output('formula="2" format="two"') + output('formula="sin"')),
    );
    expect(errors.map(({ attribute }) => attribute)).to.eql(['format', 'formula']);
    expect(shownIn($('shapley-output'))).to.equal('2');
    await messagesFrom(() => mount(output('formula="nobody" hidden')), { show: true });
    expect(shownOn().join()).to.include('Unknown name "nobody"');
  });
});

describe('a name that the page lacks', () => {
  for (const [formula, board, fix] of [
    ['P.x', '', 'Give its board name="board", and write board.P.'],
    ['P.x', 'name="b"', 'Write b.P.'],
    ['f == x^2', '', 'same(f, x^2)'],
  ]) {
    it(`in ${formula} is answered with ${fix}`, async () => {
      const rest = `<geometry-board ${board}><geo-point name="P"></geo-point></geometry-board>
        <shapley-input name="f" type="formula" value="x"></shapley-input>`;
      const [error] = await errorsFrom(() =>
        mount(`<div>${rest}${output(`formula="${formula}"`)}</div>`),
      );
      expect(error.message).to.include(fix);
    });
  }
});
