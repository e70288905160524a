import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

/** Runs a command, and fails with all that it printed. */
export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, {
    cwd,
    maxBuffer: 2 ** 26,
    shell: process.platform === 'win32',
  }).catch(({ stdout, stderr, message }) =>
    Promise.reject(new Error(`${message}\n${stdout}${stderr}`)),
  );

const QUIET = ['--no-audit', '--no-fund'];

/** The body of the first page, without its script tag. */
export const firstPage = /<body>(.*)<\/body>/s.exec(
  readFileSync('demo/first-page.html', 'utf8'),
)[1];

/** A folder outside the checkout, removed when the tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shapley-app-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Copies the app to `folder` and installs its tools. */
export async function setUpApp(folder) {
  cpSync('test/package/app', folder, { recursive: true });
  writeFileSync(join(folder, 'first-page.txt'), firstPage);
  await run(folder, 'npm', 'ci', '--ignore-scripts', ...QUIET);
}

export const installInto = (folder, source) =>
  run(folder, 'npm', 'install', '--no-save', ...QUIET, source);

/** Packs what is built, and returns the tarball's path. */
export async function pack(folder) {
  // npm would run `prepare`, which builds anew, whatever it is told. A copy has no such script.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = scratchFolder();
  for (const path of ['dist', 'custom-elements.json', 'README.md', 'LICENSE'])
    cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  await run(copy, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** A repository of the files as they are now, whatever state the checkout's own is in. Returns its URL. */
export async function repository() {
  const copy = scratchFolder();
  const isSource = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync('.', copy, { recursive: true, filter: isSource });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(copy).href}`;
}
