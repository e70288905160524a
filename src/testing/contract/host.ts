import {
  drawn,
  expect,
  framesRequested,
  mount,
  Picture,
  record,
  rendered,
  screenshot,
  spoken,
  stage,
} from '../index.js';
import { describeAnyPage } from './any-page.js';

const HOSTILE = '</title><img src=x onerror="fail()"> & ]]> =1+1';

/** Promises 5 to 8 and 10 to 12, for an element that owns a surface. */
export function describeHost({ tagName }, markup) {
  const hostIn = async (wrapped = markup) =>
    (await mount(wrapped)).parentElement.querySelector(tagName);
  const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];

  it('has a size of its own, follows CSS, and exports at any scale', async () => {
    const host = await hostIn();
    host.removeAttribute('style');
    await host.updateComplete;
    for (const side of sizeOf(host)) expect(side).to.be.within(8, 1000);
    Object.assign(host.style, { width: '120px', height: '90px' });
    await host.updateComplete;
    expect(sizeOf(host)).to.deep.equal([120, 90]);
    const blob = await host.toBlob({ scale: 2 });
    const { width, height } = await Picture.of(blob);
    expect([blob.type, width, height]).to.deep.equal(['image/png', 240, 180]);
  });

  for (const [name, wrap] of Object.entries({
    table: (inner) => `<table><tr><td>${inner}</td></tr></table>`,
    flex: (inner) => `<div style="display: flex">${inner}</div>`,
    grid: (inner) => `<div style="display: inline-grid">${inner}</div>`,
  })) {
    it(`does not grow in a ${name} cell`, async () => {
      const host = await hostIn(wrap(markup));
      for (const style of ['', 'width: 100%; height: 100%']) {
        host.style.cssText = style;
        await host.updateComplete;
        const size = sizeOf(host);
        await rendered();
        await rendered();
        expect(sizeOf(host)).to.deep.equal(size);
      }
    });
  }

  it('is ready while hidden, draws when revealed, and then rests', async () => {
    const shown = await hostIn();
    const picture = await screenshot(shown);
    const block = stage();
    shown.closest('body > div').remove();
    const events = record(block, 'shapley-ready');
    block.hidden = true;
    block.innerHTML = markup;
    await drawn(block);
    const host = block.querySelector(tagName);
    expect(
      events.filter(({ target }) => target === host).map(({ composed }) => composed),
    ).to.deep.equal([true]);
    block.hidden = false;
    await host.updateComplete;
    expect((await screenshot(host)).differenceFrom(picture)).to.equal(0);
    expect(picture.count((r, g, b) => r + g + b < 750)).to.be.above(0);
    expect(await framesRequested()).to.equal(0);
  });

  it('is named by its label, which stays text', async () => {
    const host = await hostIn();
    host.label = HOSTILE;
    await host.updateComplete;
    expect((await spoken()).map(({ name }) => name)).to.include(HOSTILE);
    expect(host.shadowRoot.querySelector('img')).to.equal(null);
    if (!host.toSVG) return;
    const file = new DOMParser().parseFromString(host.toSVG(), 'image/svg+xml');
    expect(file.querySelector('parsererror, img')).to.equal(null);
    expect(file.querySelector('title').textContent).to.equal(HOSTILE);
  });

  it('exports what the screen shows', async () => {
    const host = await hostIn();
    const screen = await screenshot(host);
    const files = [await host.toBlob({ scale: 1 }), ...(host.toSVG ? [host.toSVG()] : [])];
    for (const file of files) {
      expect((await Picture.of(file, 'white')).differenceFrom(screen, 64)).to.be.below(0.01);
    }
  });

  describeAnyPage({ tagName }, markup);
}
