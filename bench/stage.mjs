// Runs one side of a workload on a new page, and reads the CPU time of that page's main thread.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { findBrowser } from '../scripts/browser/find-browser.mjs';
import { iconPaths } from '../scripts/browser/icons.mjs';
import { serve } from '../scripts/serve.mjs';
import { SIZE } from './cases/scenery.js';

const WARM_UP_FRAMES = 5;

const bundle = async (file) =>
  (
    await build({
      entryPoints: [file],
      bundle: true,
      format: 'esm',
      write: false,
      define: { 'process.env.NODE_ENV': '"production"' },
      logLevel: 'error',
    })
  ).outputFiles[0].text;

/** In the page. The last two frames let a library that draws a frame late finish. */
async function play([first, frames]) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  for (let frame = first; frame < first + frames; frame++) {
    window.change(frame);
    await nextFrame();
    // A task of its own, so that each change is drawn before the next is made.
    await new Promise((resolve) => setTimeout(resolve));
  }
  await nextFrame();
  await nextFrame();
}

export async function openStage() {
  const pages = {
    '/index.html': `<!doctype html><body style="margin: 0"><div id="box" style="width: ${SIZE}px; height: ${SIZE}px"></div>`,
    '/icon-paths.json': iconPaths().serve({ path: '/icon-paths.json' }),
  };
  const server = await serve({ pages });
  const browser = await chromium.launch(await findBrowser());

  async function measure({ name, side, count, frames, checkout }) {
    const script = `/${name}-${side}.js`;
    pages[script] ??= await bundle(
      checkout ? `${checkout}/bench/cases/${name}-ours.js` : `bench/cases${script}`,
    );
    const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
    const devTools = await page.context().newCDPSession(page);
    await page.goto(`${server.origin}/index.html`);
    await page.evaluate(async (script) => void (window.side = await import(script)), script);
    // ThreadTime is CPU time in either time domain. `threadTicks` would read that slow clock around
    // each callback too, which adds 2 µs to every constructor and `connectedCallback`.
    await devTools.send('Performance.enable', { timeDomain: 'timeTicks' });

    const metric = async (wanted) =>
      (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)
        .value;
    async function heap() {
      await devTools.send('HeapProfiler.collectGarbage');
      return (await metric('JSHeapUsedSize')) / 1e6;
    }
    /** With PROFILE set, each stretch also leaves a file for the browser's Performance panel. */
    async function time(stretch, work) {
      const folder = process.env.PROFILE;
      if (folder) for (const step of ['enable', 'start']) await devTools.send(`Profiler.${step}`);
      const start = await metric('ThreadTime');
      await work();
      const spent = 1000 * ((await metric('ThreadTime')) - start);
      if (folder) {
        const { profile } = await devTools.send('Profiler.stop');
        writeFileSync(`${folder}/${name}-${side}-${stretch}.cpuprofile`, JSON.stringify(profile));
      }
      return spent;
    }

    const heapBefore = await heap();
    const mount = await time('mount', async () => {
      await page.evaluate(async (count) => {
        window.change = await window.side.mount(document.getElementById('box'), count);
      }, count);
      await page.evaluate(play, [0, 0]);
    });
    await page.evaluate(play, [1, WARM_UP_FRAMES]);
    const spent = await time('frame', () => page.evaluate(play, [1 + WARM_UP_FRAMES, frames]));
    const result = {
      mount,
      frame: spent / frames,
      picture: await page.screenshot({ timeout: 0 }),
      note: await page.evaluate(() => window.side.note?.()),
      heap: (await heap()) - heapBefore,
    };
    await page.close();
    return result;
  }

  return {
    version: browser.version(),
    measure,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
