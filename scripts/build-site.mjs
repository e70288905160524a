// Writes what only the site needs: the reference, and the playground's editor.
import { build } from 'esbuild';
import { referenceFiles } from './generate/reference.mjs';
import { writeToDist } from './generate/write.mjs';

writeToDist(referenceFiles());
await build({
  entryPoints: ['demo/playground/editor.js'],
  outdir: 'dist/site',
  bundle: true,
  format: 'esm',
  minify: true,
});
