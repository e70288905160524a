import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { design, pattern } from '../demo/studio/design.js';
import { fieldsOf } from '../demo/studio/fields.js';
import { GALLERY } from '../demo/studio/gallery.js';
import { toLink } from '../demo/studio/link.js';
import { seededRandom } from '../dist/core/formula/random.js';
import { drawn, pixelsOf, useSite } from './support/site.mjs';

const site = useSite();

const DOTS = design('#ffffff', pattern({ spacing: 40, 'element-color': '#0000ff' }));
const DESKTOP = { viewport: { width: 1700, height: 1300 } };
const CLIPBOARD = { ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] };

const open = (start = DOTS, options = DESKTOP) =>
  site.visit(`/demo/studio/#${toLink(start)}`, options);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const box = (page, name) => page.locator(`#inspector [data-name="${name}"] > :is(input, textarea)`);
const designIn = (page) =>
  page.evaluate(async () => (await import('/demo/studio/address.js')).designInAddress());
const layersShown = (page) =>
  page
    .locator('#easel > *')
    .evaluate(({ children }) => [...children].map(({ outerHTML }) => outerHTML));
const shapesIn = async (page) =>
  (await designIn(page)).layers.map(({ attributes }) => attributes.shape);
const previewOf = async (page) => (await drawn(page), pixelsOf(page.locator('#easel > *')));

async function type(page, name, text) {
  await box(page, name).fill(text);
  await box(page, name).blur();
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

async function copy(page, name, word) {
  await button(page, name).click();
  await page.locator('#toast', { hasText: `Copied the ${word}` }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a design is made, outlasts a reload, and is downloaded', async () => {
  const page = await open();
  await button(page, 'Add a pattern').click();
  await page.getByRole('radio', { name: 'square' }).check();
  await type(page, 'element-width', '8');
  await type(page, 'element-color', '#ff0000');
  await page.locator('#canvas').getByLabel('Size').selectOption('Phone, 390 × 844');
  await page.getByLabel('Colour 1 of the design').fill('#00ff00');
  await box(page, 'spacing').fill('80');
  const layers = await layersShown(page);

  await page.reload();
  assert.deepEqual(await layersShown(page), layers);
  assert.equal(await box(page, 'spacing').inputValue(), '80');
  const expected = { '40 40': [255, 0, 0], '20 20': [0, 0, 255], '2 2': [0, 255, 0] };
  const check = (at) => {
    for (const [place, color] of Object.entries(expected))
      assert.deepEqual(at(...place.split(' ').map(Number)), color, place);
  };
  check((await previewOf(page)).at);

  const png = PNG.sync.read(await download(page, 'Download PNG'));
  assert.deepEqual([png.width, png.height], [780, 1688]);
  check((x, y) => [...png.data.subarray((y * 780 + x) * 8).subarray(0, 3)]);

  await page.goto(site.add(await download(page, 'Download SVG'), '/demo/download.svg'));
  const file = await pixelsOf(page.locator(':root'));
  assert.deepEqual([file.width, file.height], [390, 844]);
  check(file.at);
});

test('copied HTML, CSS and link each give the design', async () => {
  const page = await open(DOTS, CLIPBOARD);
  const [html, css] = [await copy(page, 'Copy HTML', 'HTML'), await copy(page, 'Copy CSS', 'CSS')];
  assert.equal(await copy(page, 'Copy link', 'link'), page.url());
  await type(page, 'rotate', 'index');
  const cover = await copy(page, 'Copy CSS', 'CSS.');
  assert.match(await page.getByRole('alert').innerText(), /shapes of a layer vary.*whole picture/);

  const styled = (rule) => `<style>div { width: 960px; height: 640px; ${rule} }</style><div></div>`;
  for (const markup of [html, styled(css), styled(cover)]) {
    await page.goto(site.add(site.documentOf(markup)));
    await drawn(page);
    const { at } = await pixelsOf(page.locator('body > :last-child'));
    assert.deepEqual(
      [at(500, 500), at(520, 500)],
      [
        [0, 0, 255],
        [255, 255, 255],
      ],
    );
  }
});

test('without a clipboard, the text is offered to copy by hand', async () => {
  const page = await open();
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await button(page, 'Copy HTML').click();
  assert.match(
    await page.locator('dialog[open] textarea').inputValue(),
    /<shape-pattern spacing="40"/,
  );
});

test('layers are added, duplicated, reordered, hidden and removed, and all is undone', async () => {
  const page = await open();
  await button(page, 'Add a shape').click();
  await button(page, 'Duplicate').click();
  await page.getByRole('radio', { name: 'heart' }).check();
  await button(page, 'Send back').click();
  assert.deepEqual(await shapesIn(page), [undefined, 'heart', 'star']);
  await page.locator('#layers li').first().dragTo(page.locator('#layers li').last());
  assert.deepEqual(await shapesIn(page), ['star', undefined, 'heart']);
  await button(page, 'Hide Circle pattern').click();
  assert.equal(
    (await previewOf(page)).count((r, g, b) => b > r),
    0,
  );
  await button(page, 'Remove').click();
  const last = await designIn(page);
  assert.deepEqual(await shapesIn(page), [undefined, 'heart']);

  for (let step = 0; step < 7; step++) await button(page, 'Undo').click();
  assert.deepEqual(await designIn(page), DOTS);
  assert.equal(await button(page, 'Undo').isDisabled(), true);
  for (let step = 0; step < 7; step++) await button(page, 'Redo').click();
  assert.deepEqual(await designIn(page), last);
});

test('a drag shows at once and is one step', async () => {
  const page = await open();
  const slider = await page.getByRole('slider', { name: 'Rotate' }).boundingBox();
  await page.mouse.move(slider.x + slider.width / 2, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width, slider.y + slider.height / 2, { steps: 5 });
  assert.match((await layersShown(page))[0], /rotate="180"/);
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  assert.deepEqual(await designIn(page), DOTS);
});

test('a reload right after a flurry of edits loses none', async () => {
  const page = await open();
  const reloaded = page.waitForEvent('load');
  await box(page, 'rotate').evaluate((input) => {
    for (let angle = 1; angle <= 300; angle++) {
      input.value = angle;
      input.dispatchEvent(new Event('input'));
    }
    location.reload();
  });
  await reloaded;
  assert.equal(await box(page, 'rotate').inputValue(), '300');
  assert.ok(page.url().endsWith(toLink(await designIn(page))));
});

test('the keyboard alone makes a design', async () => {
  const page = await open();
  async function tabTo(locator) {
    for (let step = 0; step < 120; step++) {
      await page.keyboard.press('Tab');
      if (await locator.evaluate((element) => element.matches(':focus'))) return;
    }
    assert.fail(`Tab does not reach ${locator}`);
  }
  await tabTo(button(page, 'Add a shape'));
  await page.keyboard.press('Enter');
  await tabTo(button(page, 'Star'));
  await page.keyboard.press('Alt+ArrowDown');
  assert.deepEqual(await shapesIn(page), ['star', undefined]);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Delete');
  await tabTo(page.getByRole('radio', { name: 'star' }));
  await page.keyboard.press('ArrowRight');
  await tabTo(page.getByRole('slider', { name: 'Rotate' }));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await page.keyboard.insertText(' + 4');
  const [{ attributes }, ...others] = (await designIn(page)).layers;
  assert.deepEqual([attributes.shape, attributes.rotate, others], ['triangle', '1 + 4', []]);
});

test('on a phone, the picture stays in view while a control is used', async () => {
  const page = await open(DOTS, {
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  await button(page, 'Cloth').tap();
  await box(page, 'stroke').tap();
  await page.keyboard.insertText('red');
  const [picture, control] = [
    await page.locator('#easel > *').boundingBox(),
    await box(page, 'stroke').boundingBox(),
  ];
  assert.ok(picture.y >= 0 && picture.width > 300 && control.y > picture.y + picture.height);
  assert.ok((await previewOf(page)).count((r, g) => r > g + 50) > 1000);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test('pasted path data or SVG markup becomes the shape', async () => {
  const page = await open();
  await type(page, 'd', 'M0 0H9V9Z');
  const { at } = await previewOf(page);
  assert.deepEqual(
    [at(27, 13), at(13, 27)],
    [
      [0, 0, 255],
      [255, 255, 255],
    ],
  );
  await type(
    page,
    'd',
    `<?xml version="1.0"?><svg onload="fail()"><defs><path d="M9 9h9"/></defs>
    <g transform="translate(10) scale(2)"><rect width="2" height="1"/></g></svg>`,
  );
  assert.equal(await box(page, 'd').inputValue(), 'M10 0L14 0L14 2L10 2Z');
  await page.getByRole('radio', { name: 'circle' }).check();
  assert.equal(await box(page, 'd').inputValue(), '');
});

test('a bad value is explained beside its box until it is mended', async () => {
  const page = await open();
  const note = page.locator('#inspector [data-name=spacing] .problem');
  await type(page, 'spacing', '0');
  await drawn(page);
  assert.match(await note.innerText(), /Give more than 0/);
  await type(page, 'spacing', '30');
  await drawn(page);
  assert.equal(await note.textContent(), '');
  for (const complaint of site.takeComplaints()) assert.match(complaint, /spacing="0"/);
});

test('a damaged link gives a message and is kept, and a good one then opens', async () => {
  const damaged = toLink(DOTS).slice(0, -20);
  const page = await site.visit(`/demo/studio/#${damaged}`, DESKTOP);
  assert.match(await page.getByRole('alert').innerText(), /This link is damaged/);
  assert.ok(page.url().endsWith(damaged));
  await page.evaluate((link) => (location.hash = link), toLink(DOTS));
  await page.locator('#easel [spacing="40"]').waitFor({ state: 'attached' });
  assert.equal(await page.getByRole('alert').textContent(), '');
});

test('each design of the gallery, and each random one, draws in several colours', async () => {
  const page = await open(DOTS, {
    viewport: { width: 1000, height: 600 },
    reducedMotion: 'reduce',
  });
  await page.evaluate(async () => {
    const { seededRandom } = await import('/dist/core/formula/random.js');
    let count = 0;
    Math.random = () => seededRandom(count++);
  });
  assert.ok(Object.keys(GALLERY).length >= 12);
  let former;
  for (const name of [...Object.keys(GALLERY), 'Recolour', ...Array(14).fill('Randomise')]) {
    await button(page, name).click();
    const { at, count, width, height } = await previewOf(page);
    const [red, green] = at(5, 5);
    assert.ok(
      count((r, g) => Math.abs(r - red) + Math.abs(g - green) > 24) > width * height * 0.02,
      name,
    );
    assert.notDeepEqual(await layersShown(page), former);
    former = await layersShown(page);
  }
});

test('every attribute of a layer has a control', () => {
  const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const forPages = /^(name|label.*|key-by|paused|quiet|visible|spring|update-.*)$/;
  for (const { tagName, attributes } of manifest.modules.flatMap(
    ({ declarations }) => declarations,
  )) {
    if (!['shape-pattern', 'pattern-shape'].includes(tagName)) continue;
    // On a pattern, fill is a second name for element-color.
    const names = attributes
      .map(({ name }) => name)
      .filter((name) => !forPages.test(name) && `${tagName} ${name}` !== 'shape-pattern fill');
    assert.deepEqual(
      fieldsOf(tagName)
        .map(({ name }) => name)
        .sort(),
      names.sort(),
    );
  }
});

test('links with wild values open without a crash, and a monkey loses nothing', async () => {
  let count = 0;
  const pick = (items) => items[Math.floor(seededRandom('monkey', count++) * items.length)];
  const wild = [
    '0',
    '-1',
    '1e300',
    '1e-9',
    'NaN',
    '=(',
    '=1',
    'x',
    '"><img src=x>',
    'url(x)',
    'M0',
    '1 2',
    '__proto__',
    '7',
  ];
  const spoil = (attributes, names) => Object.assign(attributes, { [pick(names)]: pick(wild) });
  const page = await open(DOTS, {
    viewport: { width: 1000, height: 600 },
    reducedMotion: 'reduce',
  });
  const actions = [
    'Undo',
    'Redo',
    'Remove',
    'Duplicate',
    'Send back',
    'Bring forward',
    'Add a shape',
    'Add a pattern',
  ];

  for (let round = 0; round < 25; round++) {
    const next = structuredClone(pick(Object.values(GALLERY)));
    spoil(next.canvas, ['width', 'height', 'seed', 'background-color']);
    for (const { tag, attributes } of [...next.layers, ...next.layers])
      spoil(
        attributes,
        fieldsOf(tag).map(({ name }) => name),
      );
    await page.evaluate(
      (link) =>
        new Promise((resolve) => {
          addEventListener('hashchange', () => resolve(), { once: true });
          location.hash = link;
        }),
      toLink(next),
    );
    await drawn(page);
    for (let step = 0; step < 4; step++) await button(page, pick(actions)).dispatchEvent('click');
    const inside = await page
      .locator('#easel > *')
      .evaluate(({ shadowRoot }) => shadowRoot.innerHTML);
    assert.doesNotMatch(inside, /NaN|undefined|Infinity/);
  }
  assert.equal(await page.locator('img').count(), 0);
  const layers = await layersShown(page);
  await page.reload();
  assert.deepEqual(await layersShown(page), layers);
  for (const complaint of site.takeComplaints())
    assert.match(complaint, /^<(shape-pattern|pattern-)/);
});
