// Runs before anything is installed, so it may import only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const { dependencies, devDependencies } = read('package.json');
const locked = read('package-lock.json').packages;

const isInstalled = (name) => {
  const folder = `node_modules/${name}`;
  const file = `${folder}/package.json`;
  return existsSync(file) && read(file).version === locked[folder]?.version;
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // The caller builds next, so `prepare` would only do that work twice.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
