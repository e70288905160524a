// Runs the tests beside the source in a browser, then those of the built package in test/.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'shapley-test-'));
const countsFile = join(scratch, 'counts.json');
const tapFile = join(scratch, 'report.tap');

function run(args, readCounts) {
  const env = { ...process.env, TEST_COUNTS_FILE: countsFile };
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env });
  const { passed = 0, failed = 0 } = readCounts() ?? {};
  // A runner that dies before it can count has still failed.
  return { passed, failed: failed || Number(status !== 0 || passed === 0) };
}

const inSource = run(
  ['node_modules/@web/test-runner/dist/bin.js'],
  () => existsSync(countsFile) && JSON.parse(readFileSync(countsFile, 'utf8')),
);

const onPackage = run(
  [
    '--test',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${tapFile}`],
    ...readdirSync('test')
      .filter((file) => file.endsWith('.test.mjs'))
      .map((file) => join('test', file)),
  ],
  () => {
    const tap = existsSync(tapFile) ? readFileSync(tapFile, 'utf8') : '';
    const count = (word) => Number(new RegExp(`^# ${word} (\\d+)`, 'm').exec(tap)?.[1] ?? 0);
    return { passed: count('pass'), failed: count('fail') + count('cancelled') };
  },
);

rmSync(scratch, { recursive: true });
const failed = inSource.failed + onPackage.failed;
console.log(`${inSource.passed + onPackage.passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
