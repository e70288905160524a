// Bundles what tsc wrote into one classic script, for a page that cannot load modules.
import { build } from 'esbuild';

/** The physics engine is several times the size of all the rest, so an explanation takes its place. */
const withoutRapier = {
  name: 'without-rapier',
  setup(build) {
    const contents = `export function init() {
      throw new Error('The classic script has no physics. Use the module script, shapley-elements.js.');
    }`;
    build.onLoad({ filter: /rapier3d-compat/ }, () => ({ contents }));
  },
};

await build({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/cdn/shapley-elements.global.js',
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'Shapley',
  target: 'es2022',
  conditions: ['production'],
  plugins: [withoutRapier],
  logLevel: 'error',
});
