// What happens while a page and its files are on their way, on a real server.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { drawn, hostsDrawn, SCRIPT, useSite } from './support/site.mjs';

const site = useSite();

const asset = (name) => readFileSync(`demo/assets/3d/${name}`);
const TABLE = 'x,y\n1,2\n3,4';
const FONT = readFileSync('node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2');
const inScene = (inner) => `<gl-scene>${inner}</gl-scene>`;
const inChart = (inner) => `<chart-svg>${inner}</chart-svg>`;
const DOT = '<chart-circle r="3"></chart-circle>';

/** Each tag that loads a file: its attribute, its markup with `@` for that, and the file. */
const LOADERS = [
  ['chart-svg', 'src', '<chart-svg @></chart-svg>', 'csv', TABLE],
  ['chart-collection', 'src', inChart(`<chart-collection @>${DOT}`), 'csv', TABLE],
  ['chart-curve', 'src', inChart('<chart-curve @ x="datum.x" y="datum.y">'), 'csv', TABLE],
  [
    'chart-force',
    'links-src',
    inChart(`<chart-force data='[{"id":"a"},{"id":"b"}]' @>${DOT}`),
    'csv',
    'source,target\na,b',
  ],
  ['art-image', 'src', '<art-canvas><art-image @>', 'png', asset('tiles.png')],
  ['gl-model', 'src', inScene('<gl-model @>'), 'glb', asset('sprout.glb')],
  ['gl-environment', 'src', inScene('<gl-environment @>'), 'hdr', asset('dusk.hdr')],
  [
    'gl-texture',
    'src',
    inScene('<gl-mesh><gl-mesh-basic-material><gl-texture @>'),
    'png',
    asset('tiles.png'),
  ],
  ['gl-text', 'font', inScene('<gl-text text="A" @>'), 'woff2', FONT],
];

for (const [tag, attribute, markup, extension, file] of LOADERS) {
  test(`<${tag}> tries again when its ${attribute} is set after a failure, and only then`, async () => {
    const path = `/demo/late-${tag}.${extension}`;
    const page = await site.show(markup.replace('@', `${attribute}="${path}"`));
    const set = (how) =>
      page.locator(tag).evaluate(
        async (element, [how, attribute, path]) => {
          const events = [];
          for (const type of ['shapley-load', 'shapley-error'])
            element.addEventListener(type, () => events.push(type));
          if (how === 'attribute') element.setAttribute(attribute, path);
          else element[attribute.replace('-s', 'S')] = path;
          await element.updateComplete;
          await element.updateComplete;
          return events;
        },
        [how, attribute, path],
      );
    assert.deepEqual(await set('attribute'), ['shapley-error']);
    site.add(file, path);
    assert.deepEqual(await set('property'), ['shapley-load']);
    assert.deepEqual(await set('attribute'), []);
    for (const complaint of site.takeComplaints()) assert.match(complaint, /404|late-/);
  });
}

test('a chart fetches a file again that arrived broken', async () => {
  const path = site.add('[{"x": 1', '/demo/broken.json');
  const page = await site.show(`<chart-svg src="${path}"></chart-svg>`);
  assert.equal(site.takeComplaints().length, 1);
  site.add('[{"x": 1}]', path);
  const records = await page.locator('chart-svg').evaluate(async (chart) => {
    chart.setAttribute('src', chart.src);
    await chart.updateComplete;
    return chart.records;
  });
  assert.deepEqual(records, [{ x: 1 }]);
});

test('nothing that is paused by formula moves before its input is parsed', async () => {
  const page = await site.newPage();
  const held = new Promise((resolve) => page.route('**/slow.js', resolve));
  const path = site.add(
    site.documentOf(`${SCRIPT.replace('type', 'async type')}
      <art-canvas paused="=still"><art-rect x="time"></art-rect></art-canvas>
      <pattern-background><shape-pattern paused="=still" rotate="time"></shape-pattern></pattern-background>
      <render-loop paused="=still"></render-loop>
      <gl-scene><gl-physics paused="=still">
        <gl-body><gl-mesh><gl-box-geometry></gl-box-geometry></gl-mesh></gl-body>
      </gl-physics></gl-scene>
      <script src="/demo/slow.js"></script>
      <shapley-input type="checkbox" name="still" value="true"></shapley-input>`),
  );
  await page.goto(path, { waitUntil: 'commit' });
  const route = await held;
  await drawn(page);
  await page.evaluate(() => {
    window.updates = 0;
    document.querySelector('render-loop').setup = () => ({ onUpdate: () => window.updates++ });
  });

  /** Whether each has moved, once some frames have passed. */
  const moved = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
      const timeOf = (tag) => document.querySelector(tag).formulaScope.lookup('time');
      const fall = -document.querySelector('gl-body').object.position.y;
      return [timeOf('art-canvas'), timeOf('shape-pattern'), window.updates, fall].map(Boolean);
    });
  assert.deepEqual(await moved(), [false, false, false, false]);
  await route.fulfill({ contentType: 'text/javascript', body: '' });
  await page.waitForLoadState();
  await drawn(page);
  assert.deepEqual(await moved(), [false, false, false, false]);
  await page.getByRole('checkbox').uncheck();
  await hostsDrawn(page);
  assert.deepEqual(await moved(), [true, true, true, true]);
});

test('time runs once it is plain that paused names nothing', async () => {
  const page = await site.show('<art-canvas paused="=typo"><art-rect x="time">');
  await page.waitForFunction(() =>
    document.querySelector('art-canvas').formulaScope.lookup('time'),
  );
  assert.match(site.takeComplaints().join(), /typo/);
});
