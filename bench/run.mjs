// node bench/run.mjs [--rounds=N] [--growth] [--against=<checkout>] [workload…]
// The built package beside its peers, or beside another checkout that is built.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { difference } from './pictures.mjs';
import { openStage } from './stage.mjs';
import { WORKLOADS } from './workloads.mjs';

/** The share of a picture's blocks that may differ between two sides. */
const TOLERANCE = 0.01;

const { values: options, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    growth: { type: 'boolean' },
    against: { type: 'string' },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !WORKLOADS[name]);
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(WORKLOADS).join(', ')}.`);
if (!options.against && !existsSync('bench/node_modules'))
  spawnSync('npm ci --ignore-scripts', { cwd: 'bench', stdio: 'inherit', shell: true });

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

/** Takes the runs in turn, round after round, so that a busy spell falls on all of them alike. */
async function medians(stage, runs) {
  const results = runs.map(() => []);
  for (let turn = 0; turn < Number(options.rounds); turn++)
    for (const [index, run] of runs.entries()) results[index].push(await stage.measure(run));
  return results.map((rounds) => {
    const figures = ['mount', 'frame', 'heap'].map((key) => [
      key,
      round(median(rounds.map((result) => result[key]))),
    ]);
    return { ...rounds[0], ...Object.fromEntries(figures) };
  });
}

const row = ({ mount, frame, heap, note }) => ({
  'mount ms': mount,
  'frame ms': frame,
  'heap MB': heap,
  ...note,
});

const ratio = (a, b) =>
  row({
    mount: round(a.mount / b.mount),
    frame: round(a.frame / b.frame),
    heap: round(a.heap / b.heap),
  });

async function compare(stage, name, { count, frames, ...workload }) {
  const { against } = options;
  const sides = against ? ['ours', 'other'] : workload.sides;
  const results = await medians(
    stage,
    sides.map((side) => ({ name, side, count, frames, checkout: side === 'other' && against })),
  );
  const [ours, peer] = results;
  for (const [index, { picture }] of results.entries()) {
    const share = difference(ours.picture, picture);
    if (share > TOLERANCE)
      throw new Error(
        `${name}: ${sides[index]} differs from ours in ${round(100 * share)}% of its picture.`,
      );
  }
  const rows = results.map((result, index) => [sides[index], row(result)]);
  return { ...Object.fromEntries(rows), [`ours / ${sides[1]}`]: ratio(ours, peer) };
}

async function grow(stage, name, { count, frames }) {
  const runs = [count, 10 * count].map((count) => ({
    name,
    side: 'ours',
    count,
    frames: frames / 2,
  }));
  const [small, large] = await medians(stage, runs);
  return { [count]: row(small), [10 * count]: row(large), growth: ratio(large, small) };
}

const stage = await openStage();
console.log(`Chromium ${stage.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(WORKLOADS)) {
    console.log(`\n${name}: ${WORKLOADS[name].title}`);
    console.table(await (options.growth ? grow : compare)(stage, name, WORKLOADS[name]));
  }
} finally {
  await stage.close();
}
