import '../../index.js';
import {
  drawn,
  expect,
  messagesFrom,
  mount,
  rendered,
  screenshot,
  shownOn,
  spoken,
  stage,
  takeWarnings,
} from '../../testing/index.js';
import { isDraft } from './events/message-box.js';

const board = (inside, attributes = '') =>
  `<geometry-board style="width: 300px; height: 200px" ${attributes}>${inside}</geometry-board>`;
const BAD_POINT = '<geo-point x="nope" y="1"></geo-point>';

async function show(markup) {
  let first;
  const messages = await messagesFrom(async () => (first = await mount(markup)), { show: true });
  return [first, messages.map(({ message }) => message)];
}

const partOf = (figure) => figure.shadowRoot.querySelector('[part~=error]');

describe('a message on the figure', () => {
  it("shows a node's error on its host, spoken, until it is fixed or the node goes", async () => {
    const [host, messages] = await show(board(BAD_POINT + '<geo-point x="1" y="("></geo-point>'));
    expect(messages).to.have.length(2);
    expect(shownOn(host)).to.have.members(messages);
    expect((await spoken()).map(({ role }) => role)).to.include('alert');

    host.lastElementChild.setAttribute('y', '2');
    await drawn();
    expect(shownOn(host).join()).to.match(/^<geo-point x="nope">/);
    host.firstElementChild.remove();
    await drawn();
    expect(partOf(host)).to.equal(null);
  });

  it('follows a node to another host, and a host out of the page and back', async () => {
    const [one, messages] = await show(board(BAD_POINT) + board(''));
    const other = one.nextElementSibling;
    other.append(one.firstElementChild);
    await drawn();
    expect([shownOn(one), shownOn(other)]).to.deep.equal([[], messages]);
    other.remove();
    await drawn();
    one.after(other);
    await drawn();
    expect(shownOn(other)).to.deep.equal(messages);
  });

  it('says what is wrong now, when one unknown name gives way to another', async () => {
    const [host] = await show(board('<geo-point x="first + second" y="1"></geo-point>'));
    expect(shownOn(host).join()).to.include('"first"');
    host.insertAdjacentHTML('afterend', '<shapley-input name="first"></shapley-input>');
    await drawn();
    expect(shownOn(host).join()).to.include('Unknown name "second"');
  });

  it('is hidden by quiet, which can come and go, and by preventDefault()', async () => {
    const [host, messages] = await show(board(BAD_POINT, 'quiet'));
    expect([messages.length, partOf(host)]).to.deep.equal([1, null]);
    host.quiet = false;
    await drawn();
    expect(shownOn(host)).to.deep.equal(messages);

    host.addEventListener('shapley-error', (event) => event.preventDefault());
    host.firstElementChild.x = 'still';
    await drawn();
    expect([takeWarnings().length, partOf(host)]).to.deep.equal([1, null]);
  });

  it('lists errors before warnings, each text once, and counts the rest', async () => {
    const points = ['a1', 'a1', 'b2', 'c3'].map((x) => `<geo-point x="${x}"></geo-point>`);
    const [host] = await show(board('<geo-point lable="A"></geo-point>' + points.join('')));
    expect(shownOn(host).map((line) => line.slice(0, 20))).to.deep.equal([
      '<geo-point x="a1">: ',
      '<geo-point x="b2">: ',
      '<geo-point x="c3">: ',
      'The console has 1 mo',
    ]);
  });

  it('keeps a value as text', async () => {
    const [host] = await show(board('<geo-point fill="<img src=x>"></geo-point>'));
    expect(partOf(host).querySelector('img')).to.equal(null);
    expect(shownOn(host).join()).to.include('<img src=x>');
  });

  for (const page of ['white', 'black']) {
    it(`has light text on a dark ground, or the reverse, on a ${page} page`, async () => {
      for (const inside of [BAD_POINT, '<geo-point lable="A"></geo-point>']) {
        const [wrapper] = await show(`<div style="background: ${page}">${board(inside)}</div>`);
        const picture = await screenshot(partOf(wrapper.firstElementChild), -3);
        expect(picture.count((r, g) => g > 200)).to.be.above(50);
        expect(picture.count((r, g) => g < 60)).to.be.above(50);
        wrapper.remove();
      }
    });
  }

  it('can be styled by the page', async () => {
    const style = '<style>geometry-board::part(error) { color: rgb(1, 2, 3) }</style>';
    const [host] = await show(board(BAD_POINT) + style);
    expect(getComputedStyle(partOf(host).firstChild).color).to.equal('rgb(1, 2, 3)');
  });

  it('stands whole beside a small figure in a clipping box, and scrolls with it', async () => {
    const [box] = await show(`<div style="overflow: hidden; height: 20px; text-align: right">
      <shapley-glyph shape="haert"></shapley-glyph></div><div style="height: 200vh"></div>`);
    const glyph = box.firstElementChild;
    const gap = () =>
      partOf(glyph).getBoundingClientRect().top - glyph.getBoundingClientRect().bottom;
    expect(gap()).to.be.closeTo(6, 1);
    expect(partOf(glyph).getBoundingClientRect().right).to.be.at.most(innerWidth);
    const picture = await screenshot(partOf(glyph));
    expect(picture.count((r, g) => r > 150 && g < 40)).to.be.above(picture.width * 10);
    scrollTo(0, 10);
    await rendered();
    expect(gap()).to.be.closeTo(6, 1);
  });

  it('keeps off the message of a neighbour', async () => {
    const [one] = await show(
      '<shapley-glyph shape="a1"></shapley-glyph><shapley-glyph shape="b2"></shapley-glyph>',
    );
    const [upper, lower] = [one, one.nextElementSibling]
      .map((glyph) => partOf(glyph).getBoundingClientRect())
      .sort((a, b) => a.y - b.y);
    expect(lower.top).to.be.at.least(upper.bottom);
  });

  it('gives the warning that explains an error next to it', async () => {
    const [host] = await show(board('<geo-polygon points="A B C"></geo-polygon>' + BAD_POINT));
    expect(shownOn(host)[1]).to.include('Did you mean "vertices"?');
  });

  it('appears in its place when a hidden figure is shown', async () => {
    const [wrapper] = await show(`<div hidden>${board(BAD_POINT)}</div>`);
    wrapper.hidden = false;
    await rendered();
    const host = wrapper.firstElementChild;
    const [inner, outer] = [partOf(host), host].map((box) => box.getBoundingClientRect());
    expect([inner.x - outer.x, inner.y - outer.y].map(Math.round)).to.deep.equal([6, 6]);
  });

  it("is on the background for a pattern's layer", async () => {
    const [host, messages] = await show(`<pattern-background width="300" height="200">
      <shape-pattern shape="nope"></shape-pattern></pattern-background>`);
    expect(shownOn(host)).to.deep.equal(messages);
  });

  it('is on the page for a tag that has no figure, until the tag goes', async () => {
    const [point, messages] = await show('<geo-point></geo-point><shapely-shape></shapely-shape>');
    expect(messages).to.have.length(2);
    expect(shownOn()).to.have.members(messages);
    point.parentElement.replaceChildren();
    await drawn();
    await rendered();
    expect(shownOn()).to.deep.equal([]);
  });
});

describe('a warning', () => {
  it('is for the figure only where the page is being written', () => {
    const { documentElement } = document;
    const at = (URL, baseURI = URL) => isDraft({ documentElement, URL, baseURI });
    for (const address of ['http://localhost:8080/', 'http://[::1]/', 'file:///C:/a.html'])
      expect(at(address), address).to.equal(true);
    for (const address of ['https://example.org/', 'https://localhost.example.org/'])
      expect(at(address), address).to.equal(false);
    expect(at('about:srcdoc', 'http://127.0.0.1/')).to.equal(true);
    expect(at('about:srcdoc', 'https://example.org/')).to.equal(false);
  });

  it('bubbles out of a shadow root, with the detail of an error', async () => {
    const root = stage().attachShadow({ mode: 'open' });
    const messages = await messagesFrom(() => (root.innerHTML = board('', 'lable="Map"')));
    expect(messages).to.deep.equal([
      {
        type: 'shapley-warning',
        attribute: 'lable',
        value: 'Map',
        message: '<geometry-board lable="Map">: There is no such attribute. Did you mean "label"?',
      },
    ]);
  });
});
