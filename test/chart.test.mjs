// Charts from the built package, under a strict policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite({ headers: { 'content-security-policy': "default-src 'self'" } });

const BARS = `<chart-svg label="Warming" width="400" height="200" src="/demo/assets/data/global-temp.csv">
  <chart-scale name="x"></chart-scale><chart-scale name="y"></chart-scale>
  <chart-axis side="left"></chart-axis><chart-axis side="bottom"></chart-axis>
  <chart-curve x="x(datum.year)" y="y(datum.temp)"></chart-curve>
  <chart-collection>
    <chart-rect x="x(datum.year)" y="y(0)" width="2" height="y(datum.temp) - y(0)" tooltip="datum.year" spring></chart-rect>
  </chart-collection></chart-svg>`;

test('a slider drives a pie, with no script', async () => {
  const page = await site.show(`
    <shapley-input name="n" label="Hole" min="3" max="12" step="1" value="5"></shapley-input>
    <chart-svg label="Slices" width="200" height="200"><chart-group x="100" y="100"><chart-pie data="[3, 1, 2]">
      <chart-arc inner-radius="n * 5" outer-radius="90" fill="=hsl(index * 120, 100, 50)" update-duration="300"></chart-arc>
    </chart-pie></chart-group></chart-svg>`);
  const chart = page.locator('chart-svg');
  const { at } = await pixelsOf(chart);
  assert.deepEqual(
    [at(140, 100), at(80, 135), at(65, 80)],
    [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
    ],
  );
  await chart.evaluate((element) =>
    element.addEventListener('shapley-rest', () => (element.id = 'rested')),
  );
  await page.getByLabel('Hole').fill('12');
  await page.waitForSelector('#rested');
  assert.deepEqual((await pixelsOf(chart)).at(140, 100), [255, 255, 255]);
});

test('a file is read, its marks have tooltips, and the picture is exported', async () => {
  const page = await site.show(BARS);
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  assert.equal(await page.getByRole('tooltip').textContent(), '2023');
  const [svg, type] = await page
    .locator('chart-svg')
    .evaluate(async (chart) => [chart.toSVG(), (await chart.toBlob()).type]);
  assert.deepEqual([svg.match(/<rect/g).length, type], [144, 'image/png']);
});

test('a layout that is added later draws its marks', async () => {
  const page = await site.show('<chart-svg></chart-svg>');
  await page.locator('chart-svg').evaluate((chart) => {
    chart.innerHTML =
      '<chart-pack data="[1, 2]"><chart-circle r="datum.r"></chart-circle></chart-pack>';
  });
  await drawn(page);
  assert.equal(await page.locator('svg circle').count(), 3);
});

test('the core reads a table in Node', async () => {
  const { readTable } = await import('shapley-elements/core');
  assert.deepEqual(readTable(Buffer.from('a;b\r\n\x80;1,5', 'latin1')), [{ a: '€', b: 1.5 }]);
});
