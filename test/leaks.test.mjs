import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOSTS, markupOf } from './support/one-slider.mjs';
import { useSite } from './support/site.mjs';

const site = useSite();

/** What the tables of weak maps may grow by. */
const HEAP_SLACK = 60_000;

/** The bytes of a page's own data. Compiled code and the browser's records grow with no leak. */
async function dataBytes(devTools) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (!['code', 'native', 'hidden'].includes(types[type][nodes[at + type]]))
      bytes += nodes[at + size];
  return bytes;
}

/** In the page. Each host reads the slider, which outlives it. */
async function mountAndRemove([markup, times]) {
  const box = document.querySelector('#box');
  for (let round = 0; round < times; round++) {
    box.innerHTML = markup;
    await box.firstChild.updateComplete;
    (window.gone ??= []).push(new WeakRef(box.firstChild));
    box.replaceChildren();
  }
  const request = window.requestAnimationFrame;
  const nextFrame = () => new Promise((resolve) => request(resolve));
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  let frames = 0;
  window.requestAnimationFrame = (callback) => (frames++, request(callback));
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  window.requestAnimationFrame = request;
  return frames;
}

for (const tag of Object.values(HOSTS)) {
  test(`200 mounts of <${tag}> leave no heap, listener or frame request behind`, async (context) => {
    const markup = markupOf(tag).replace('distance(board.A, board.B)', 'n');
    const page = await site.show(`${markupOf('shapley-input')}<div id="box">${markup}</div>`);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable');

    async function stateAfter(times) {
      const frames = await page.evaluate(mountAndRemove, [markup, times]);
      for (let round = 0; round < 2; round++) await page.requestGC();
      const kept = await page.evaluate(
        () => window.gone.splice(0).filter((ref) => ref.deref()).length,
      );
      const { metrics } = await devTools.send('Performance.getMetrics');
      const { JSEventListeners, Nodes } = Object.fromEntries(
        metrics.map(({ name, value }) => [name, value]),
      );
      const heap = await dataBytes(devTools);
      return { heap, frames, kept, listeners: JSEventListeners, nodes: Nodes };
    }

    const { heap: heapBefore, ...before } = await stateAfter(30);
    const { heap, ...after } = await stateAfter(200);
    assert.deepEqual(after, { ...before, frames: 0, kept: 0 });
    context.diagnostic(`<${tag}>: ${heap - heapBefore} bytes`);
    assert.ok(heap - heapBefore < HEAP_SLACK, `The heap grew by ${heap - heapBefore} bytes.`);
  });
}
