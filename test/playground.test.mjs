import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support/site.mjs';

const site = useSite();

/** A link of format 1, which must open in every later release. */
const FORMAT_1 =
  'v1.eyJodG1sIjoiPHNoYXBsZXktc2hhcGUgYXM9XCJidXR0b25cIj5IZWxsbzwvc2hhcGxleS1zaGFwZT4ifQ.1vlpb49';

const editorOf = (page) => page.getByRole('textbox');
const previewOf = (page) => page.frameLocator('iframe');

async function write(page, text) {
  await editorOf(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('a page runs in a sandbox, and its link holds it', async () => {
  const page = await site.visit('/demo/playground/');
  await previewOf(page).getByRole('slider', { name: 'Sides' }).waitFor();
  const text =
    '<shapley-shape as="h1">Größe ⬡</shapley-shape><script>document.body.title = origin</script>';
  await write(page, text);
  await previewOf(page).getByRole('heading', { name: 'Größe ⬡' }).waitFor();
  assert.equal(await previewOf(page).locator('body').getAttribute('title'), 'null');
  assert.equal(await editorOf(await site.visit(page.url())).textContent(), text);
});

test('a reload straight after typing loses nothing', async () => {
  const page = await site.visit('/demo/playground/');
  await write(page, '<p>Kept</p>');
  await Promise.all([page.waitForEvent('load'), page.evaluate(() => location.reload())]);
  assert.equal(await editorOf(page).textContent(), '<p>Kept</p>');
});

test('a link of format 1 opens', async () => {
  const page = await site.visit(`/demo/playground/#${FORMAT_1}`);
  await previewOf(page).getByRole('button', { name: 'Hello' }).waitFor();
  assert.equal(
    await editorOf(page).textContent(),
    '<shapley-shape as="button">Hello</shapley-shape>',
  );
});

for (const [link, message] of [
  [FORMAT_1.slice(0, -9), /damaged: a part of it is missing/],
  [FORMAT_1.replace('v1', 'v2'), /has format 2, and this playground reads format 1/],
]) {
  test(`a bad link stays in the address, with the message ${message}`, async () => {
    const page = await site.visit(`/demo/playground/#${link}`);
    await editorOf(page).waitFor();
    assert.match(await page.locator('#notice').textContent(), message);
    assert.ok(page.url().endsWith(link));
  });
}

test('tags, attributes and keywords are completed', async () => {
  const page = await site.visit('/demo/playground/');
  for (const [start, offer] of [
    ['<shapley-gr', 'shapley-grid'],
    ['<shapley-grid cell-w', 'cell-width'],
    ['<shapley-grid layout="dia', 'diamond'],
  ]) {
    await write(page, `<template>${start.slice(0, -1)}`);
    await page.keyboard.type(start.at(-1));
    assert.equal(await page.getByRole('option', { name: offer }).first().textContent(), offer);
  }
});

test('an error is shown on the attribute that caused it', async () => {
  const page = await site.visit('/demo/playground/');
  await write(page, '<p>One</p>\n<shapley-shape rotate="5" shape="hexagn"></shapley-shape>');
  assert.match(await page.locator('#problems li').textContent(), /^Line 2.*Did you mean "hexagon"/);
  assert.equal(
    (await page.locator('.cm-lintRange-error').allTextContents()).join(''),
    'shape="hexagn"',
  );
  await page.close();
  assert.equal(site.takeComplaints().length, 1);
});

test("an example's source is its own, can be copied, and opens in the playground", async () => {
  const page = await site.visit('/demo/shapes.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const example = page.locator('.example', { hasText: 'Buttons and links' });
  await example.getByText('Source').click();
  await example.getByRole('button', { name: 'Copy' }).click();
  await example.getByRole('button', { name: 'Copied' }).waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, await example.locator('pre').textContent());
  await example.getByRole('link', { name: 'Edit' }).click();
  await previewOf(page).getByRole('button', { name: 'Stop' }).waitFor();
});

test('an example reads its data file from inside the sandbox', async () => {
  const page = await site.visit('/demo/charts.html');
  const example = page.locator('.example').first();
  await example.getByText('Source', { exact: true }).click();
  await example.getByRole('link', { name: 'Edit' }).click();
  await previewOf(page).locator('chart-svg rect').nth(100).waitFor({ state: 'attached' });
  assert.equal(await page.locator('#problems li').count(), 0);
});

test('on a server without CORS, the classic script runs the page', async () => {
  const page = await site.newPage();
  await page.route('**/cdn/shapley-elements.js', (route) => route.abort());
  await page.goto(`/demo/playground/#${FORMAT_1}`);
  await previewOf(page).getByRole('button', { name: 'Hello' }).waitFor();
  await page.close();
  for (const complaint of site.takeComplaints()) assert.match(complaint, /Failed to load resource/);
});
