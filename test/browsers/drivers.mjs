// Firefox and WebKit behind the same few calls. On Linux both need a display, as from xvfb-run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const [WIDTH, HEIGHT] = [1100, 1300];

function findProgram(variable, ...names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const program = process.env[variable] ?? onPath.find(existsSync);
  if (!program) throw new Error(`${names[0]} was not found. Install it, or set ${variable}.`);
  return program;
}

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH', 'firefox-esr', 'firefox'),
    // Headless, it has no WebGL.
    headless: false,
    defaultViewport: { width: WIDTH, height: HEIGHT },
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'network.proxy.type': 0 },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address, { timeout: 120_000 }),
    evaluate: (work, argument) => page.evaluate(work, argument),
    screenshot: async () => Buffer.from(await page.screenshot()),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

export async function webkit() {
  const port = await freePort();
  const driver = spawn(findProgram('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'), [`--port=${port}`], {
    stdio: 'ignore',
  });

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  // The driver does not say when it listens, so it is asked until it answers.
  for (let asked = 0; !(await send('/status').catch(() => {})); asked++) {
    if (asked > 600 || driver.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
  const session = `/session/${(await send('/session', { capabilities })).sessionId}`;
  await send(`${session}/window/rect`, { width: WIDTH, height: HEIGHT });

  const moveTo = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (work, argument) =>
      send(`${session}/execute/sync`, {
        script: `return (${work})(arguments[0])`,
        args: [argument ?? null],
      }),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    drag(from, to) {
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [
        moveTo(from),
        down,
        moveTo(from.map((start, axis) => (start + to[axis]) / 2)),
        moveTo(to),
        up,
      ];
      return send(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    close: () => send(session, undefined, 'DELETE').finally(() => driver.kill()),
  };
}
