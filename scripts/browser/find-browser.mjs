import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';

const { env, platform, arch } = process;

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function chosen() {
  if (!env.CHROME_PATH) return undefined;
  if (existsSync(env.CHROME_PATH)) return { executablePath: env.CHROME_PATH };
  throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, which does not exist. Mend or unset it.`);
}

function installed() {
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  const executablePath = [
    ...within((env.PATH ?? '').split(delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_APPS),
  ].find(existsSync);
  return executablePath && { executablePath };
}

async function packaged() {
  if (platform !== 'linux' || arch !== 'x64') return undefined;
  const entry = import.meta.resolve('@sparticuz/chromium');
  const executablePath = await (await import(entry)).default.executablePath();
  // A bare Linux lacks NSS. The package carries it, but unpacks it only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const libraries = [env.LD_LIBRARY_PATH, join(tmpdir(), 'al2023/lib')].filter(Boolean);
  const fonts = existsSync('/etc/fonts') ? '/etc/fonts' : join(tmpdir(), 'fonts');
  return {
    executablePath,
    env: { ...env, LD_LIBRARY_PATH: libraries.join(delimiter), FONTCONFIG_PATH: fonts },
  };
}

function downloaded() {
  if (!existsSync(chromium.executablePath())) {
    execFileSync('npx playwright install chromium', { stdio: 'inherit', shell: true });
  }
  return { executablePath: chromium.executablePath() };
}

/** Playwright's launch options for the best Chromium at hand, with WebGL2 in software. */
export async function findBrowser() {
  return {
    ...(chosen() ?? installed() ?? (await packaged()) ?? downloaded()),
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      // Software GL is only for WebGL: pages and 2D canvases are much quicker without it.
      '--disable-gpu-rasterization',
      '--disable-gpu-compositing',
      '--disable-accelerated-2d-canvas',
      '--disable-quic',
    ],
  };
}
