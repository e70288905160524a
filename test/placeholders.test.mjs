import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawn, useSite } from './support/site.mjs';

const site = useSite();

const MARKUP = `<link rel="stylesheet" href="/dist/cdn/placeholders.css">
  <shapley-shape>Hello</shapley-shape>
  <shapley-shape shape="circle" style="width: 240px"></shapley-shape>
  <shapley-glyph shape="square"></shapley-glyph>
  <shape-pattern></shape-pattern>
  <shape-pattern><p>Content</p></shape-pattern>
  <pattern-background><shape-pattern></shape-pattern></pattern-background>
  <geometry-board><geo-text>Words</geo-text></geometry-board>
  <geometry-board hidden></geometry-board>
  <chart-svg></chart-svg>
  <chart-svg width="500" height="200"></chart-svg>
  <p>A margin</p>
  <art-canvas><art-text>Words</art-text></art-canvas>
  <art-canvas width="500" height="200"></art-canvas>
  <gl-scene></gl-scene>
  <gl-scene style="height: 90px"></gl-scene>`;

const boxesOf = (page) =>
  page.evaluate(() =>
    [...document.body.children].map(
      (host) =>
        `${host.localName} ${host.offsetLeft} ${host.offsetTop} ${host.offsetWidth} ${host.offsetHeight}`,
    ),
  );

for (const width of [1000, 360]) {
  test(`nothing moves when the script arrives, at ${width} px`, async () => {
    const page = await site.newPage({ viewport: { width, height: 800 } });
    await page.goto(site.add(site.documentOf(MARKUP)));
    const before = await boxesOf(page);
    await drawn(page);
    assert.deepEqual(before, await boxesOf(page));
  });
}
