import assert from 'node:assert/strict';
import { hostsDrawn, pixelsOf } from './site.mjs';

/** Drags the mouse between two points of a board that runs from -10 to 10. */
export async function dragOnBoard(page, ...points) {
  const box = await page.evaluate(() =>
    document.querySelector('geometry-board').getBoundingClientRect().toJSON(),
  );
  const [from, to] = points.map(([x, y]) => [
    box.x + (box.width * (10 + x)) / 20,
    box.y + (box.height * (10 - y)) / 20,
  ]);
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

const isPink = (red, green, blue) => red > green + 40 && blue > green;

/** Holds a page to what demo/first-page.html shows and does. */
export async function checkFirstPage(page) {
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  await hostsDrawn(page);

  const card = await pixelsOf(page.locator('shapley-shape'));
  assert.deepEqual(
    [card.at(120, 20), card.at(5, 5)],
    [
      [255, 215, 0],
      [255, 255, 255],
    ],
  );

  // Circles 20 across in a triangular lattice of 30 cover this share of the plane.
  const pattern = await pixelsOf(page.locator('shape-pattern'));
  const covered = pattern.count((red) => red < 128) / (pattern.width * pattern.height);
  assert.ok(Math.abs(covered - (Math.PI * 100) / (900 * Math.sin(Math.PI / 3))) < 0.02, covered);

  await dragOnBoard(page, [2, 2], [5, -3]);
  const { center, radius } = await page.evaluate(() => document.querySelector('geo-circle').result);
  assert.ok(Math.hypot(center.x - 1, center.y, radius - 5) < 0.1, JSON.stringify(center));

  const turn = await page.evaluate(() => document.querySelector('gl-mesh').object.rotation.y);
  await page.waitForFunction(
    (turn) => document.querySelector('gl-mesh').object.rotation.y > turn,
    turn,
  );
  assert.ok((await pixelsOf(page.locator('gl-scene'))).count(isPink) > 5000);
}
