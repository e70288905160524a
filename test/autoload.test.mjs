import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { drawn, SCRIPT, useSite } from './support/site.mjs';

const site = useSite();
const definedOf = (page, ...tags) =>
  page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags);
const heightOf = (page) => page.locator('shapley-shape').evaluate((shape) => shape.offsetHeight);
const CAPSULE = '<shapley-shape shape="capsule" style="width: 80px"></shapley-shape>';

test('a family is fetched only when one of its tags appears, however late', async () => {
  const page = await site.show('<shapley-input></shapley-input><my-own-tag></my-own-tag>');
  assert.deepEqual(await definedOf(page, 'shapley-input', 'shapley-shape'), ['shapley-input']);
  await page.evaluate(async (markup) => {
    document.body.insertAdjacentHTML('beforeend', `<div><p>${markup}</p></div>`);
    await customElements.whenDefined('shapley-shape');
    await document.querySelector('shapley-shape').updateComplete;
  }, CAPSULE);
  assert.equal(await heightOf(page), 40);
});

test('a formula with joined names waits for the inputs, and is then checked', async () => {
  const page = await site.show('<geometry-board></geometry-board>');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/input*.js', async (route) => (await held, route.continue()));
  await page.evaluate(async () => {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<shapley-input name="a" value="2"></shapley-input>
      <shapley-input name="f" type="formula" value="x^2"></shapley-input>`,
    );
    const board = document.querySelector('geometry-board');
    board.innerHTML = `<geo-function-graph fn="e^ax"></geo-function-graph><geo-point x="f'(3)"></geo-point>`;
    await board.updateComplete;
  });
  assert.deepEqual(site.takeComplaints(), []);
  const warned = page.waitForEvent('console');
  release();
  await warned;
  assert.match(site.takeComplaints().join(), /^<geo-function-graph.*Write e\^\(ax\)[^<]*$/);
  assert.equal(await page.locator('geo-point').evaluate((point) => point.result.x), 6);
});

test('discover watches a shadow root', async () => {
  const page = await site.show('<div></div>');
  await page.evaluate(async (markup) => {
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    await (await import('/dist/cdn/shapley-elements.js')).discover(root);
    root.innerHTML = markup;
    await customElements.whenDefined('shapley-shape');
    await root.firstChild.updateComplete;
  }, CAPSULE);
  assert.equal(await heightOf(page), 40);
});

test("a node draws from inside a wrapper's shadow root", async () => {
  const page = await site.show('<geometry-board><div></div></geometry-board>');
  const pieces = await page.evaluate(async () => {
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<geo-function-graph fn="floor(x)" a="-2.5" b="2.5"></geo-function-graph>';
    await (await import('/dist/cdn/shapley-elements.js')).discover(root);
    await root.firstChild.updateComplete;
    return root.firstChild.result.pieces.length;
  });
  assert.equal(pieces, 6);
});

test('every tag of the manifest gets defined where it is used', async () => {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const tags = modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName));

  const hosts = { geo: 'geometry-board', gl: 'gl-scene', chart: 'chart-svg', art: 'art-canvas' };
  const markup = Object.values(hosts)
    .concat('div')
    .map((host) => {
      const own = tags.filter(
        (tag) => tag !== host && (hosts[tag.split('-')[0]] ?? 'div') === host,
      );
      return `<${host} hidden>${own.map((tag) => `<${tag}></${tag}>`).join('')}</${host}>`;
    });
  const page = await site.show(markup.join(''));
  assert.deepEqual(await definedOf(page, ...tags), tags);
  await page.close();
  // Many a tag needs attributes, and says so.
  for (const complaint of site.takeComplaints()) assert.match(complaint, /^<[a-z-]+[ >]/);
});

test('a family that fails to load is reported on its tag', async () => {
  const page = await site.show('');
  await page.route('**/chunks/**', (route) => route.fulfill({ status: 404 }));
  const [tag, message] = await page.evaluate(
    (markup) =>
      new Promise((resolve) => {
        addEventListener('shapley-error', ({ target, detail }) =>
          resolve([target.localName, detail.message]),
        );
        document.body.innerHTML = markup;
      }),
    CAPSULE,
  );
  assert.equal(tag, 'shapley-shape');
  assert.match(message, /did not load.*Serve the whole folder/);
  const shown = await page.getByRole('alert').textContent();
  await page.waitForLoadState('networkidle');
  await page.close();
  assert.ok(site.takeComplaints().includes(message));
  assert.equal(shown, message);
});

test('two copies of the library work as one', async () => {
  const page = await site.visit(
    site.add(site.documentOf(`${SCRIPT}<shapley-input name="n" value="4"></shapley-input>`)),
  );
  await page.addScriptTag({ url: '/dist/cdn/shapley-elements.global.js' });
  await page.evaluate(async () => {
    (await import('/dist/cdn/core.js')).defineShape('plank', 'M0 0H4V1H0Z');
    document.body.insertAdjacentHTML(
      'beforeend',
      `<shapley-shape shape="=n > 5 ? 'plank' : 'square'" style="width: 80px"></shapley-shape>`,
    );
  });
  await drawn(page);
  assert.equal(await heightOf(page), 80);
  await page.getByRole('slider').press('End');
  await drawn(page);
  assert.equal(await heightOf(page), 20);
  const owners = await page.evaluate(() =>
    [...document.querySelectorAll('shapley-input, shapley-shape')].map(
      (element) =>
        element instanceof window.Shapley.ShapleyInput ||
        element instanceof window.Shapley.ShapleyShape,
    ),
  );
  assert.deepEqual(owners, [false, true]);
});
