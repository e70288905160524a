import { HostElement } from '../../elements/base/element/host-element.js';
import { drawn, expect, messagesFrom, mount, screenshot, shownOn, warningsFrom } from '../index.js';
import { pictureOf } from './life.js';

const figuresIn = (block) =>
  [...block.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
const linesIn = (block) => [...figuresIn(block).flatMap((figure) => shownOn(figure)), ...shownOn()];

/** Promise 3: a mistake in any tag is seen on the page, and leaves the rest as it was. */
export function describeMessages({ tagName }, markup) {
  async function mountExample() {
    const block = (await mount(markup)).parentElement;
    return { block, element: block.querySelector(tagName) };
  }

  it('shows that an attribute is unknown, with the right name, until it is taken away', async () => {
    const { block, element } = await mountExample();
    const messages = await messagesFrom(() => element.setAttribute('visibel', ''), { show: true });
    const expected = `<${tagName} visibel>: There is no such attribute. Did you mean "visible"?`;
    expect(messages.map(({ message }) => message)).to.deep.equal([expected]);
    expect(linesIn(block)).to.deep.equal([expected]);
    element.removeAttribute('visibel');
    await drawn(block);
    expect(linesIn(block)).to.deep.equal([]);
  });

  it('warns of a formula in hidden', async () => {
    const { element } = await mountExample();
    const messages = await messagesFrom(() => element.setAttribute('hidden', '=1 > 2'));
    const warnings = messages.filter(({ type }) => type === 'shapley-warning');
    expect(warnings.map(({ attribute }) => attribute)).to.include('hidden');
  });

  if (!(customElements.get(tagName).prototype instanceof HostElement)) return;

  it('shows an error without a change of layout or of its export, unless it is quiet', async () => {
    const { block, element } = await mountExample();
    const { scrollingElement: page } = document;
    const state = async () => [
      JSON.stringify([element, block].map((box) => box.getBoundingClientRect())),
      [page.scrollWidth, page.scrollHeight],
      await pictureOf(block),
      element.toSVG?.().replace(/(#|id=")[\w-]+/g, ''),
    ];
    const [before, screen] = [await state(), await screenshot(block)];
    await messagesFrom(() => element.setAttribute('paused', 'perhaps'), { show: true });
    expect(shownOn(element).join()).to.include('paused="perhaps"');
    expect(await state()).to.deep.equal(before);
    const message = await screenshot(element.shadowRoot.querySelector('[part~=error]'));
    expect(message.count((r, g) => r > 150 && g < 40)).to.be.above(message.width * 10);

    expect(await warningsFrom(() => element.setAttribute('quiet', ''))).to.deep.equal([]);
    expect((await screenshot(block)).differenceFrom(screen, 48)).to.equal(0);
  });
}
