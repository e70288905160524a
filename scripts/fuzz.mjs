// node scripts/fuzz.mjs [seed] [effort]: the fuzz tests, for longer than `npm test` gives them.
import { spawnSync } from 'node:child_process';

const [FUZZ_SEED = String(Date.now() % 1e9), FUZZ_EFFORT = '50'] = process.argv.slice(2);
const { status } = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', 'test/fuzz.test.mjs'],
  {
    stdio: 'inherit',
    env: { ...process.env, FUZZ_SEED, FUZZ_EFFORT },
  },
);
process.exitCode = status ?? 1;
