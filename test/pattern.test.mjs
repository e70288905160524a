// Patterns from the built package, under a strict policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pixelsOf, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });

test('a slider drives a pattern, with no script', async () => {
  const page = await site.show(`
    <shapley-input name="n" label="Size" min="3" max="12" step="1" value="5"></shapley-input>
    <shape-pattern shape="square" element-width="n * 4" spacing="40" width="200" height="200"></shape-pattern>`);
  const inked = async () =>
    (await pixelsOf(page.locator('shape-pattern'))).count((red) => red < 128);
  assert.equal(await inked(), 25 * 20 * 20);
  await page.getByLabel('Size').fill('10');
  assert.equal(await inked(), 200 * 200);
});

test('blended layers are drawn and exported', async () => {
  const page =
    await site.show(`<pattern-background width="60" height="40" background-color="yellow">
    <shape-pattern shape="square" element-color="cyan" blend-mode="multiply"></shape-pattern>
    <pattern-shape width="10"></pattern-shape></pattern-background>`);
  const background = page.locator('pattern-background');
  assert.deepEqual((await pixelsOf(background)).at(5, 5), [0, 255, 0]);
  const [svg, pixel] = await background.evaluate(async (element) => {
    const context = new OffscreenCanvas(60, 40).getContext('2d');
    context.drawImage(await createImageBitmap(await element.toBlob()), 0, 0);
    return [element.toSVG(), [...context.getImageData(5, 5, 1, 1).data]];
  });
  assert.match(svg, /mix-blend-mode: multiply/);
  assert.deepEqual(pixel, [0, 255, 0, 255]);
});

for (const deviceScaleFactor of [1.25, 2, 3]) {
  test(`at a pixel ratio of ${deviceScaleFactor}, tiles are sharp and leave no hairline`, async () => {
    const page = await site.show(
      `<shape-pattern shape="square" element-width="20.3" width="600" height="400"></shape-pattern>
      <shape-pattern shape="square" element-width="10" spacing="20.3" spacing-between-rows="10" width="600" height="40"></shape-pattern>`,
      { deviceScaleFactor },
    );
    const [solid, stripes] = await page.locator('shape-pattern').all();
    assert.equal(
      (await pixelsOf(solid)).count((red) => red > 4),
      0,
    );
    // A sharp edge greys one pixel at most; a resampled one greys two.
    const { width, at } = await pixelsOf(stripes);
    const isGrey = (x) => Math.abs(at(x, 20)[0] - 127.5) < 115;
    for (let x = 1; x < width; x++) assert.ok(!(isGrey(x) && isGrey(x - 1)), `blurred at ${x}`);
  });
}
