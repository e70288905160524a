// Bundles what tsc wrote into one classic script, for a page that cannot load modules.
import { build } from 'esbuild';

await build({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/cdn/shapley-elements.global.js',
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'Shapley',
  target: 'es2022',
  conditions: ['production'],
  logLevel: 'error',
});
