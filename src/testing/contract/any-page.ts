import { setViewport } from '@web/test-runner-commands';
import { clock } from '../../core/motion/clock.js';
import {
  devtools,
  drawn,
  emulateMedia,
  expect,
  mount,
  nextEvent,
  Picture,
  rendered,
  screenshot,
  stage,
} from '../index.js';
import { declareLater } from '../late-name.js';

/** They hold no text, and are exported to be laid over something else. */
const DECORATIVE = /^(shapley-|shape-pattern|pattern-)/;

/** A frame at the top left, which looks like the page and has a policy that allows nothing. */
async function strictFrame() {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; inset: 0; width: 600px; height: 400px; border: 0';
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
  await nextEvent(stage().appendChild(frame), 'load');
  frame.contentDocument.body.style.cssText = document.body.style.cssText;
  return frame;
}

/** The page as a PDF, without the time of printing. */
async function printed() {
  const { data } = await devtools('Page.printToPDF', { printBackground: true });
  return atob(data).replace(/\(D:\d+.*?\)/g, '');
}

const clearPixels = (picture) => picture.count((r, g, b, a) => a === 0);

/** What a host promises on any page: in a frame, on paper, on a phone, in the dark, while loading. */
export function describeAnyPage({ tagName }, markup) {
  async function mountIn(wrap = (inner) => inner) {
    const block = (await mount(wrap(markup))).parentElement;
    return { block, host: block.querySelector(tagName) };
  }
  const exportsOf = async (host, options?) =>
    Promise.all(
      [
        await host.toBlob({ scale: 1, ...options }),
        ...(host.toSVG ? [host.toSVG(options)] : []),
      ].map((file) => Picture.of(file)),
    );

  describe('on any page', () => {
    it('looks the same in the document of a frame, follows its size there, and comes back', async () => {
      const { block, host } = await mountIn();
      const size = host.style.cssText;
      // Without `updateComplete`, which measures, so that only an observer can tell of the size.
      async function pictures() {
        await drawn(block);
        const first = await screenshot(host);
        host.style.cssText = 'width: 96px; height: 48px';
        await rendered();
        const second = await screenshot(host);
        host.style.cssText = size;
        return [first, second, ...(await exportsOf(host))];
      }
      const atHome = await pictures();
      const expectSame = async () =>
        (await pictures()).forEach((picture, index) =>
          expect(picture.differenceFrom(atHome[index], 8), `picture ${index}`).to.equal(0),
        );

      const frame = await strictFrame();
      frame.contentDocument.body.append(block);
      await expectSame();
      frame.remove();
      document.body.prepend(block);
      await expectSame();
    });

    it('can be made here and first shown in a frame', async () => {
      const { block, host } = await mountIn();
      const picture = await screenshot(host);
      const copy = block.cloneNode(true);
      (await strictFrame()).contentDocument.body.append(copy);
      await drawn(copy);
      expect((await screenshot(copy.querySelector(tagName))).differenceFrom(picture, 8)).to.equal(
        0,
      );
    });

    it('prints though it was never scrolled to', async () => {
      const { host } = await mountIn((inner) => `<div style="padding-top: 1500px">${inner}</div>`);
      const unseen = await printed();
      host.scrollIntoView();
      await drawn();
      await rendered();
      expect(unseen === (await printed()), 'the same PDF').to.equal(true);
    });

    it('prints at the width of the paper, whatever that of the window', async () => {
      const { block, host } = await mountIn();
      const rules = block.appendChild(document.createElement('style'));
      host.style.cssText = 'width: 100%; height: 100px';
      const files = [];
      for (const width of [300, 600]) {
        rules.textContent = `@media screen { body { width: ${width}px } }`;
        await drawn(block);
        files.push(await printed());
      }
      expect(files[0] === files[1], 'the same PDF').to.equal(true);
    });

    describe('on a phone', () => {
      const viewport = { width: innerWidth, height: innerHeight };
      before(() => setViewport({ width: 360, height: 640 }));
      after(() => setViewport(viewport));

      for (const layout of ['grid; grid-template-columns: 1fr 1fr', 'flex']) {
        it(`fits in display: ${layout}, bare or in a figure`, async () => {
          const { block } = await mountIn(
            (inner) =>
              `<div style="display: ${layout}; align-items: start; padding: 16px">
                ${inner}<figure style="margin: 0">${inner}</figure>
              </div>`,
          );
          const hosts = [...block.querySelectorAll(tagName)];
          for (const element of block.querySelectorAll(':scope > * [style]:not(figure)'))
            element.removeAttribute('style');
          // A glyph is as wide as it is told to be, as an icon is.
          for (const width of tagName === 'shapley-glyph' ? [null] : [null, 500]) {
            for (const host of hosts) if ('width' in host) host.width = width;
            await drawn(block);
            expect(document.documentElement.scrollWidth, `width ${width}`).to.equal(360);
            for (const { shadowRoot } of hosts) {
              const box = shadowRoot.querySelector('.surface').getBoundingClientRect();
              if (box.height > 0) expect(box.width, `width ${width}`).to.be.above(8);
            }
          }
        });
      }
    });

    describe('in an export', () => {
      afterEach(() => {
        document.documentElement.style.colorScheme = '';
        document.body.style.background = 'white';
      });

      async function expectBackdrop(host, color) {
        const clear = await exportsOf(host, { background: 'none' });
        const expected = DECORATIVE.test(tagName)
          ? clear
          : await exportsOf(host, { background: color });
        for (const [index, picture] of (await exportsOf(host)).entries())
          expect(picture.differenceFrom(expected[index], 1)).to.equal(0);
      }

      it('has the background that is asked for', async () => {
        const { host } = await mountIn((inner) => `<div style="--paper: #fe8">${inner}</div>`);
        const expected = await Picture.of(await host.toBlob({ scale: 1 }), '#fe8');
        for (const picture of await exportsOf(host, { background: 'var(--paper)' })) {
          expect(clearPixels(picture)).to.equal(0);
          expect(picture.differenceFrom(expected, 64)).to.be.below(0.01);
        }
        const refusal = await host.toBlob({ background: 'drak' }).catch((error) => error);
        expect(refusal.message).to.match(/^toBlob: background: "drak" is not a colour/);
      });

      it('leaves a light page behind', async () => {
        const { host } = await mountIn((inner) => `<div style="background: #eee">${inner}</div>`);
        await expectBackdrop(host, 'none');
      });

      it('takes a dark background along, unless it is decoration', async () => {
        const { host } = await mountIn(
          (inner) =>
            `<div style="background: #204; color: white"><div style="background: #0008">${inner}</div></div>`,
        );
        await expectBackdrop(host, '#100020');
      });

      it('takes the canvas of a dark colour scheme along, unless it is decoration', async () => {
        document.documentElement.style.colorScheme = 'dark';
        document.body.style.background = 'none';
        await expectBackdrop((await mountIn()).host, '#121212');
      });
    });

    for (const [scheme, page] of Object.entries({ light: 255, dark: 0 })) {
      it(`stands out in ${scheme} forced colours`, async () => {
        await emulateMedia({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });
        const { host } = await mountIn();
        const standsOut = (r, g, b) => Math.abs(0.3 * r + 0.6 * g + 0.1 * b - page) > 80;
        expect((await screenshot(host)).count(standsOut)).to.be.above(20);
      });
    }

    it('holds time still until the name in its paused formula has arrived', async () => {
      const block = stage();
      const arrive = declareLater(block, 'still');
      block.insertAdjacentHTML('beforeend', markup);
      const host = block.querySelector(tagName);
      // A layer has the time of its background.
      const keeper = host.closest('pattern-background') ?? host;
      keeper.setAttribute('paused', '=still');
      async function timeAfterFrames() {
        await drawn(block);
        for (let frame = 0; frame < 2; frame++) {
          keeper.formulaScope.lookup('time');
          clock.step(1);
        }
        return keeper.formulaScope.lookup('time');
      }
      expect(await timeAfterFrames()).to.equal(0);
      await arrive(false);
      expect(await timeAfterFrames()).to.be.above(0);
    });
  });
}
