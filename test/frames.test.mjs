// The contract suite moves each host into a frame. These are the parts that its examples lack.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostsDrawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });

const BOX = `<gl-mesh><gl-box-geometry args="3 3 3"></gl-box-geometry>
  <gl-mesh-basic-material color="red"></gl-mesh-basic-material></gl-mesh>`;

/** Opens a page with `markup` in its `<main>`, and a frame that has the same width. */
async function open(markup, outside = '') {
  const empty = site.add(site.documentOf(''));
  const page = await site.show(
    `<main>${markup}</main>${outside}<iframe src="${empty}" width="1100" height="1000" frameborder="0"></iframe>`,
    { viewport: { width: 1100, height: 2400 } },
  );
  const main = await page.$('main');
  const drawn = () =>
    main.evaluate(async (main) => {
      for (let round = 0; round < 2; round++)
        await Promise.all([...main.querySelectorAll('*')].map((tag) => tag.updateComplete));
    });
  return {
    page,
    frame: page.frameLocator('iframe'),
    async moveIn() {
      await main.evaluate((main) => frames[0].document.body.append(main));
      await drawn();
    },
    async moveBack() {
      await main.evaluate((main) => document.body.prepend(main));
      await drawn();
    },
  };
}

function assertAlike(actual, expected) {
  assert.deepEqual([actual.width, actual.height], [expected.width, expected.height]);
  let differing = 0;
  for (let y = 0; y < actual.height; y++)
    for (let x = 0; x < actual.width; x++)
      if (actual.at(x, y).some((channel, i) => Math.abs(channel - expected.at(x, y)[i]) > 16))
        differing++;
  assert.equal(differing, 0);
}

test('elements that are no hosts keep their styles in a frame and back', async () => {
  const { page, frame, moveIn, moveBack } = await open(`<shapley-scope>
    <gl-scene>${BOX}<gl-html position="4 0 0">Pinned</gl-html></gl-scene>
    <shapley-input name="n" label="Sides" min="3" max="9" value="5"></shapley-input>
    <shapley-cache><shapley-def name="kite" d="M2 0 4 1 2 4 0 1Z"></shapley-def></shapley-cache>
    <shapley-shape shape="kite"></shapley-shape>
    <geometry-board><geo-text x="n"><b>Here</b></geo-text></geometry-board>
    <art-canvas><art-rect x="90" y="70" select selected></art-rect></art-canvas>
  </shapley-scope>`);
  const atHome = await pixelsOf(page.locator('main'));
  await moveIn();
  assertAlike(await pixelsOf(frame.locator('main')), atHome);
  await moveBack();
  assertAlike(await pixelsOf(page.locator('main')), atHome);
});

test('a point drags and a tooltip closes in a frame', async () => {
  const { page, frame, moveIn } = await open(`
    <geometry-board><geo-point></geo-point></geometry-board>
    <chart-svg><chart-circle cx="150" cy="75" r="9" tooltip="'Here'"></chart-circle></chart-svg>`);
  await moveIn();
  const { x, y } = await frame.locator('geometry-board').boundingBox();
  await page.mouse.move(x + 200, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 200);
  await page.mouse.up();
  assert.ok((await frame.locator('geo-point').evaluate(({ x }) => x)) > 1);
  await frame.locator('chart-svg').hover();
  await frame.getByRole('tooltip').waitFor();
  await page.keyboard.press('Escape');
  await frame.getByRole('tooltip').waitFor({ state: 'hidden' });
});

test("a frame that closes with a scene in it does not take the page's WebGL along", async () => {
  const { page, moveIn } = await open(
    `<gl-scene>${BOX}</gl-scene>`,
    `<gl-scene id="other" hidden>${BOX}</gl-scene>`,
  );
  await page.locator('#other').evaluate((scene) => void scene.state.gl);
  await moveIn();
  await page.locator('iframe').evaluate((frame) => frame.remove());
  await page.locator('#other').evaluate((scene) => (scene.hidden = false));
  await hostsDrawn(page);
  const { count } = await pixelsOf(page.locator('#other'));
  assert.ok(count((red, green) => red > 150 && green < 100) > 1000);
});
