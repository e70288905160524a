// Runs the suites that the command line names, and prints their total.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'shapley-test-'));
const countsFile = join(scratch, 'counts.json');
const tapFile = join(scratch, 'report.tap');

function run(args, readCounts, launcher = []) {
  const env = { ...process.env, TEST_COUNTS_FILE: countsFile };
  const [command, ...rest] = [...launcher, process.execPath, ...args];
  const { status, error } = spawnSync(command, rest, { stdio: 'inherit', env });
  if (error) console.error(error.message);
  const { passed = 0, failed = 0 } = readCounts() ?? {};
  // A runner that dies before it can count has still failed.
  return { passed, failed: failed || Number(status !== 0 || passed === 0) };
}

const inBrowser = () =>
  run(
    ['node_modules/@web/test-runner/dist/bin.js'],
    () => existsSync(countsFile) && JSON.parse(readFileSync(countsFile, 'utf8')),
  );

const filesIn = (folder, pattern, recursive = false) =>
  readdirSync(folder, { recursive })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));
const testsIn = (folder) => filesIn(folder, /\.test\.mjs$/);

const inNode = (files, { launcher, options = [] } = {}) =>
  run(
    [
      ...options,
      '--test',
      // Only to end a file that hangs.
      '--test-timeout=1800000',
      ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
      ...['--test-reporter=tap', `--test-reporter-destination=${tapFile}`],
      ...files,
    ],
    () => {
      const tap = existsSync(tapFile) ? readFileSync(tapFile, 'utf8') : '';
      const count = (word) => Number(new RegExp(`^# ${word} (\\d+)`, 'm').exec(tap)?.[1] ?? 0);
      return { passed: count('pass'), failed: count('fail') + count('cancelled') };
    },
    launcher,
  );

const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY;

const SUITES = {
  core: () =>
    inNode(filesIn('src/core', /(?<!\.browser)\.test\.ts$/, true), { options: ['--import=tsx'] }),
  source: inBrowser,
  site: () => inNode(testsIn('test')),
  package: () => inNode(testsIn('test/package')),
  browsers: () =>
    inNode(testsIn('test/browsers'), {
      launcher: needsDisplay ? ['xvfb-run', '-a', '-s', '-screen 0 1400x1400x24'] : [],
    }),
};

const results = process.argv.slice(2).map((name) => SUITES[name]());
rmSync(scratch, { recursive: true });
const total = (kind) => results.reduce((sum, result) => sum + result[kind], 0);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
