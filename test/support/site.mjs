// A real browser on the built package. Anything that a page warns of fails the test.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { findBrowser } from '../../scripts/browser/find-browser.mjs';
import { serve } from '../../scripts/serve.mjs';

export const SCRIPT = '<script type="module" src="/dist/cdn/shapley-elements.js"></script>';

/** What software WebGL says of itself whenever pixels are read, and Lit in a development build. */
const DRIVER_NOISE = /GPU stall due to ReadPixels|^Lit is in dev mode/;

/** Waits until the tags that are defined have drawn. */
export const hostsDrawn = (page) =>
  page.evaluate(async () => {
    // One element's draw can give another work.
    for (let round = 0; round < 2; round++) {
      const hosts = [...document.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
      await Promise.all(hosts.map((host) => host.updateComplete));
    }
  });

/** Waits until the one script tag has defined our tags in the document, and they have drawn. */
export async function drawn(page) {
  await page.evaluate(async () => (await import('/dist/cdn/shapley-elements.js')).discover());
  await hostsDrawn(page);
}

export const undefinedTags = (page) =>
  page.evaluate(() => [...document.querySelectorAll(':not(:defined)')].map((tag) => tag.localName));

/** The pixels of a PNG, or of a box in it: `at(x, y)` is `[r, g, b]`, `count(test)` counts them. */
export function picture(png, box) {
  const image = PNG.sync.read(png);
  const [left, top, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
    Math.round((box ?? image)[key] ?? 0),
  );
  function at(x, y) {
    const start = 4 * ((top + Math.floor(y)) * image.width + left + Math.floor(x));
    return [...image.data.subarray(start, start + 3)];
  }
  function count(test) {
    let total = 0;
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (test(...at(x, y))) total++;
    return total;
  }
  return { width, height, count, at };
}

/** What the screen shows of a locator. */
export const pixelsOf = async (locator) => picture(await locator.screenshot());

/** Starts a server and a browser for the tests of one file. Only the origins in `allowed` may be asked besides. */
export function useSite({ headers, folder, allowed = [] } = {}) {
  const pages = {};
  const complaints = [];
  let server, browser;

  before(async () => {
    server = await serve({ pages, headers, folder });
    browser = await chromium.launch(await findBrowser());
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    assert.deepEqual(complaints.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  /** A blank page, for tests that must prepare it before it loads. `options` are Playwright's. */
  async function newPage(options) {
    const viewport = { width: 1100, height: 1300 };
    const context = await browser.newContext({ baseURL: server.origin, viewport, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (/warning|error/.test(message.type()) && !DRIVER_NOISE.test(message.text()))
        complaints.push(message.text());
    });
    await context.route(
      ({ origin, protocol }) =>
        /^http/.test(protocol) && ![server.origin, ...allowed].includes(origin),
      (route) => {
        complaints.push(`A request left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    return page;
  }

  async function visit(path, options) {
    const page = await newPage(options);
    await page.goto(path);
    await drawn(page);
    return page;
  }

  /** Serves text under a path, and returns the path. */
  function add(body, path = `/demo/page-${Object.keys(pages).length}.html`) {
    pages[path] = body;
    return path;
  }

  const documentOf = (markup) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${markup}</html>`;

  return {
    newPage,
    visit,
    add,
    documentOf,
    /** Opens a page of this markup and the one script tag. */
    show: (markup, options) => visit(add(documentOf(SCRIPT + markup)), options),
    takeComplaints: () => complaints.splice(0),
  };
}

/** The gzipped bytes of all the scripts that a page of this markup fetches. */
export async function gzippedScripts(site, markup) {
  const page = await site.newPage();
  const bodies = [];
  page.on('response', (response) => {
    if (response.url().includes('/dist/')) bodies.push(response.body());
  });
  await page.goto(site.add(site.documentOf(SCRIPT + markup)));
  await drawn(page);
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body, { level: 9 }).length);
  return sizes.reduce((sum, size) => sum + size);
}
