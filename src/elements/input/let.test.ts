import '../geometry/index.js';
import './index.js';
import { drawn, errorsFrom, expect, messagesFrom, mount, shownOn } from '../../testing/index.js';

const $ = (selector) => document.querySelector(selector);
const letOf = (name, formula) => `<shapley-let name="${name}" formula="${formula}"></shapley-let>`;
const resultOf = (name) => $(`shapley-let[name="${name}"]`).result;
const errorsOf = async (markup) => (await errorsFrom(() => mount(markup))).map((e) => e.message);

describe('<shapley-let>', () => {
  it('names values in any order, and follows what they read', async () => {
    await mount(`${letOf('c', 'b + 1')}${letOf('b', '2a')}
      <shapley-input name="a" value="3"></shapley-input>`);
    expect(resultOf('c')).to.equal(7);
    $('shapley-input').value = 10;
    expect(resultOf('c')).to.equal(21);
  });

  it('names functions, which can call themselves and be differentiated', async () => {
    await mount(
      letOf('all', "[d(3, 4), fact(5), g'(2), seven(), s(3)]") +
        letOf('d(x, y)', 'sqrt(x^2 + y^2)') +
        letOf('fact(n)', 'n < 2 ? 1 : n * fact(n - 1)') +
        letOf(' g (t) ', 't^3') +
        letOf('s(n)', "if(n > 0 and g'(n) > 0, sum(k^2, k, 1, n), 0)") +
        letOf('seven()', '7'),
    );
    expect(resultOf('all')).to.eql([5, 120, 12, 7, 14]);
  });

  it('becomes a function when its name does, and takes a script’s function', async () => {
    expect(await errorsOf(letOf('g', 'x + 1'))).to.have.length(1);
    const element = $('shapley-let');
    element.setAttribute('name', 'g(x)');
    await drawn();
    expect(element.result(2)).to.equal(3);
    element.name = 'g(t)';
    element.formula = ({ t }) => 5 * t;
    expect(element.result(2)).to.equal(10);
  });

  it('names a cycle, and ends a recursion that has no end', async () => {
    expect((await errorsOf(letOf('a', 'b') + letOf('b', 'a'))).join()).to.match(/cycle: . → . → ./);
    expect((await errorsOf(letOf('f(x)', 'f(x)') + letOf('v', 'f(1)'))).join()).to.include(
      'too deep',
    );
  });

  it('says what to write for what people guess', async () => {
    expect((await errorsOf(letOf('2x', '1')))[0]).to.include('"2x" cannot be a name');
    expect((await errorsOf(letOf('a = 3', '1')))[0]).to.include(
      'Put what follows the = in formula',
    );
    expect((await errorsOf(letOf('h(x, x)', '1')))[0]).to.include('one name');
    expect((await errorsOf(letOf('g(x)', 'x + gain')))[0]).to.include('Unknown name "gain"');
    const messages = await messagesFrom(() =>
      mount('<shapley-let name="k" value="3"></shapley-let>'),
    );
    expect(messages.map(({ message }) => message).join()).to.include('Write formula="3".');
  });

  it('takes no room, and has its errors shown on the page', async () => {
    const markup = `<p style="display: inline-flex; gap: 20px"><i></i>${letOf('a', 'nobody')}</p>`;
    await messagesFrom(() => mount(markup), { show: true });
    expect($('p').offsetWidth).to.equal(0);
    expect(shownOn().join()).to.include('Unknown name "nobody"');
  });

  it('gives back what a self-closed tag has swallowed', async () => {
    const block = await mount('<div><shapley-let name="a" formula="1"/><p>Words</p></div>');
    expect(block.innerText).to.equal('Words');
  });

  it('reads the nodes of a board around it, and is known inside and outside', async () => {
    await mount(`<geometry-board name="board">
        <geo-point name="A" x="3" y="4"></geo-point>
        ${letOf('r', 'hypot(A.x, A.y)')}${letOf('M', 'A / 2')}
        <geo-circle center="M" radius="r"></geo-circle>
      </geometry-board>${letOf('both', '[r, board.r]')}`);
    expect($('geo-circle').result).to.deep.include({ radius: 5, center: { x: 1.5, y: 2 } });
    expect(resultOf('both')).to.eql([5, 5]);
  });

  it('lets a locus through', async () => {
    const board = (y, extra = '') => `<geometry-board>
        <geo-segment name="s" start="(-3, 0)" end="(3, 0)"></geo-segment>
        <geo-glider name="G" on="s"></geo-glider>${extra}
        <geo-point name="T" x="G.x" y="${y}"></geo-point>
        <geo-locus of="T" glider="G"></geo-locus>
      </geometry-board>`;
    const pathOf = async (markup) =>
      (await mount(markup)).shadowRoot.querySelector('[part=curve]').getAttribute('d');
    expect(await pathOf(board('h', letOf('h', 'G.x^2')))).to.equal(await pathOf(board('G.x^2')));
  });
});

describe('<shapley-if>', () => {
  it('shows inline and block content as if it stood alone, while its formula holds', async () => {
    const content = 'words <b>in</b> a line<p>A block</p>';
    const plain = await mount(`<div>Some ${content}</div>`);
    const input = await mount('<shapley-input name="n" type="number" value="1"></shapley-input>');
    const block = await mount(
      `<div>Some <shapley-if formula="n > 0">${content}</shapley-if></div>`,
    );
    expect([block.innerText, block.offsetHeight]).to.eql([plain.innerText, plain.offsetHeight]);
    for (const value of [0, '']) {
      input.value = value;
      await drawn();
      expect(block.innerText.trim()).to.equal('Some');
    }
  });

  it('shows its error although its content is hidden', async () => {
    const markup = '<shapley-if formula="nobody"><p>Secret</p></shapley-if>';
    await messagesFrom(() => mount(markup), { show: true });
    expect($('p').checkVisibility()).to.equal(false);
    expect(shownOn().join()).to.include('Unknown name "nobody"');
  });

  it('says that it cannot hide part of a figure', async () => {
    const [message] = await errorsOf(`<geometry-board>
      <shapley-if formula="1 > 2"><geo-point></geo-point></shapley-if></geometry-board>`);
    expect(message).to.include('Give <geo-point> visible="1 > 2".');
  });
});
