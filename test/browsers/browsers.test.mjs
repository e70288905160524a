// The demo pages in Firefox and WebKit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.mjs';
import { demoPages } from '../support/files.mjs';
import { picture, SCRIPT } from '../support/site.mjs';
import { firefox, webkit } from './drivers.mjs';

const LISTENER = `<script>
  window.complaints = [];
  console.warn = console.error = (...parts) => complaints.push(parts.join(' '));
  addEventListener('error', (event) => complaints.push(event.message));
  addEventListener('unhandledrejection', (event) => complaints.push(String(event.reason)));
</script>`;

const SHAPES = `<!doctype html><title>Shapes</title>${SCRIPT}<body style="margin: 0; background: white">
  <shapley-cache><shapley-def name="wedge" d="M0 0H1L0 1Z"></shapley-def></shapley-cache>
  <shapley-shape shape="diamond" as="button" stroke="blue" stroke-width="10"
    style="width: 200px; padding-left: 20px; background: red; color: transparent">${'████████████ '.repeat(12)}</shapley-shape>
  <shapley-shape shape="capsule" style="display: grid; height: 50px; background: red; --shapley-clip: url(#wedge-clip)"></shapley-shape>
  <shapley-shape shape="circle" style="height: 40px">Some long words</shapley-shape>
  <shapley-glyph shape="capsule" height="20"></shapley-glyph>
  <shapley-grid layout="hexagon-pointy" columns="3" style="width: 350px">${'<shapley-cell></shapley-cell>'.repeat(6)}</shapley-grid>`;

const TEX = String.raw`\frac12 x^2 + \sqrt{y_1}`;
const MATHML = `<math style="font-family: math"><mfrac><mn>1</mn><mn>2</mn></mfrac><msup><mi>x</mi><mn>2</mn></msup>
  <mo>+</mo><msqrt><msub><mi>y</mi><mn>1</mn></msub></msqrt></math>`;

const MATHS = `<!doctype html><title>Maths</title>${SCRIPT}<body style="margin: 0; background: white; --shapley-math-font: math">
  <geometry-board id="label" style="width: 300px"><geo-text x="-8" font-size="40" color="red" label-tex="${TEX}"></geo-text></geometry-board>
  <geometry-board id="native" style="width: 300px"><geo-text x="-8" font-size="40"><span style="color: red">${MATHML}</span></geo-text></geometry-board>
  <chart-svg width="150" height="100" style="width: 300px"><chart-scale name="y" domain="0 1"></chart-scale>
    <chart-axis side="left" label-tex="\\color{red}${TEX}"></chart-axis></chart-svg>`;

const pages = Object.fromEntries(
  [
    ...demoPages.map((file) => [`/${file}`, readFileSync(file, 'utf8')]),
    ['/demo/test.html', SHAPES],
    ['/demo/test-maths.html', MATHS],
  ].map(([path, text]) => [path, text.replace('<title>', `${LISTENER}<title>`)]),
);

const isRed = (red, green) => red > 200 && green < 128;

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  describe(name, () => {
    let browser, server;

    before(async () => {
      server = await serve({ pages });
      browser = await launch();
    });
    afterEach(async () => assert.deepEqual(await browser.evaluate(() => window.complaints), []));
    after(async () => {
      server.close();
      await browser?.close();
    });

    const settle = () =>
      browser.evaluate(async () => {
        await (await import('/dist/cdn/shapley-elements.js')).discover();
        for (let round = 0; round < 2; round++) {
          const hosts = [...document.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
          await Promise.all(hosts.map((host) => host.updateComplete));
          await new Promise(requestAnimationFrame);
        }
      });

    async function visit(path) {
      await browser.goto(server.origin + path);
      await settle();
    }

    const boxOf = (selector) =>
      browser.evaluate((selector) => {
        const element = document.querySelector(selector);
        element.scrollIntoView({ block: 'nearest' });
        return element.getBoundingClientRect().toJSON();
      }, selector);

    async function pixelsOf(selector) {
      const box = await boxOf(selector);
      await settle();
      return picture(await browser.screenshot(), box);
    }

    for (const file of demoPages) {
      it(`draws every host of ${file}`, async () => {
        await visit(`/${file}`);
        const blank = await browser.evaluate(async () => {
          const names = [...document.querySelectorAll(':not(:defined)')].map(
            ({ localName }) => localName,
          );
          for (const host of document.querySelectorAll('*')) {
            // A shape's export leaves out its gradient, and a layer is drawn by its parent.
            if (
              !host.toBlob ||
              !host.shadowRoot ||
              !host.offsetWidth ||
              host.matches('shapley-shape, pattern-background > *')
            )
              continue;
            const image = await createImageBitmap(await host.toBlob({ scale: 0.5 }));
            const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
            context.drawImage(image, 0, 0);
            const pixels = new Uint32Array(
              context.getImageData(0, 0, image.width, image.height).data.buffer,
            );
            if (pixels.every((pixel) => pixel === pixels[0]))
              names.push(`${host.localName} ${host.label}`);
          }
          return names;
        });
        assert.deepEqual(blank, []);
      });
    }

    it('shows the first page, and drags its point', async () => {
      await visit('/demo/first-page.html');
      const card = await pixelsOf('shapley-shape');
      assert.deepEqual(
        [card.at(120, 20), card.at(5, 5)],
        [
          [255, 215, 0],
          [255, 255, 255],
        ],
      );
      const pattern = await pixelsOf('shape-pattern');
      assert.ok(Math.abs(pattern.count((red) => red < 128) / (300 * 200) - 0.403) < 0.02);

      const { x, y } = await boxOf('geometry-board');
      await browser.drag([x + 240, y + 160], [x + 300, y + 260]);
      await settle();
      const { center, radius } = await browser.evaluate(
        () => document.querySelector('geo-circle').result,
      );
      assert.ok(Math.hypot(center.x - 1, center.y, radius - 5) < 0.15, JSON.stringify(center));

      const cube = await pixelsOf('gl-scene');
      assert.ok(cube.count((red, green, blue) => red > green + 40 && blue > green) > 5000);
    });

    it('typesets labels as it does MathML, shows each once, and exports them', async () => {
      await visit('/demo/test-maths.html');
      const inks = [];
      for (const selector of ['#label', '#native', 'chart-svg']) {
        const screen = await pixelsOf(selector);
        inks.push(screen.count(isRed));
        // The text that stands for the MathML in an export must not show under it.
        if (selector === '#native')
          assert.equal(
            screen.count((red) => red < 128),
            0,
          );
        await browser.evaluate(async (selector) => {
          const image = document.querySelector('img') ?? document.body.appendChild(new Image(300));
          image.src = `data:image/svg+xml,${encodeURIComponent(document.querySelector(selector).toSVG())}`;
          await image.decode();
        }, selector);
        const exported = (await pixelsOf('img')).count(isRed);
        assert.ok(Math.abs(exported / inks.at(-1) - 1) < 0.25, `${selector}: ${exported}, ${inks}`);
      }
      assert.ok(Math.abs(inks[0] / inks[1] - 1) < 0.25 && inks[2] > 50, `${inks}`);
    });

    it('clips a shape and its hits, keeps its stroke whole, and lays out a grid', async () => {
      await visit('/demo/test.html');
      const diamond = await pixelsOf('shapley-shape');
      const insideStroke = 2 * (100 - 5 * Math.SQRT2) ** 2;
      assert.ok(Math.abs(diamond.count(isRed) - insideStroke) < 400, `${diamond.count(isRed)}`);
      assert.deepEqual(diamond.at(47, 47), [0, 0, 255]);
      const hits = await browser.evaluate(() =>
        [
          [20, 20],
          [12, 100],
        ].map((point) => document.elementFromPoint(...point).localName),
      );
      assert.deepEqual(hits, ['body', 'shapley-shape']);

      const wedge = await pixelsOf('[shape=capsule]');
      assert.deepEqual(
        [wedge.width, wedge.at(2, 2), wedge.at(70, 35)],
        [100, [255, 0, 0], [255, 255, 255]],
      );
      const byHeight = [await boxOf('[shape=circle]'), await boxOf('shapley-glyph')];
      assert.deepEqual(
        byHeight.map(({ width }) => width),
        [40, 40],
      );
      await browser.evaluate(
        () => void (document.querySelector('[shape=circle]').shape = 'capsule'),
      );
      await settle();
      assert.equal((await boxOf('[shape=circle]')).width, 80);
      const [cell, grid] = [await boxOf('shapley-cell'), await boxOf('shapley-grid')];
      assert.deepEqual([cell.width, cell.height, grid.height].map(Math.round), [100, 115, 202]);
    });
  });
}
