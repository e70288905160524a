// Bundles what tsc wrote to dist/ into dist/cdn/.
import { existsSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { families } from './scripts/families.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { oneDecorateHelper } from './scripts/one-decorate-helper.mjs';
import { sharedChunks } from './scripts/shared-chunks.mjs';
import { tagsOnly } from './scripts/tags-only.mjs';
import { threeFromSource } from './scripts/three-from-source.mjs';

/** A family can have a cdn.ts, for what only a page without a bundler needs. */
const entryOf = (family) =>
  ['cdn', 'index'].map((name) => `dist/elements/${family}/${name}.js`).find(existsSync);

/** Rapier comes minified, and is megabytes long. */
function minify() {
  const plugin = terser({
    ecma: 2022,
    compress: { passes: 2 },
    // Else it unquotes keys such as "𝑎", which escape-non-ascii.mjs could then not escape.
    format: { comments: /@license|^!/, ascii_only: true },
  });
  return {
    ...plugin,
    renderChunk(code, chunk, ...rest) {
      return chunk.name === 'rapier'
        ? `/*! Rapier, by Dimforge. Apache License 2.0. */\n${code}`
        : plugin.renderChunk.call(this, code, chunk, ...rest);
    },
  };
}

export default {
  input: {
    'shapley-elements': 'dist/autoload.js',
    core: 'dist/core/index.js',
    ...Object.fromEntries(families.map((family) => [family, entryOf(family)])),
  },
  output: {
    dir: 'dist/cdn',
    chunkFileNames: 'chunks/[name]-[hash].js',
    manualChunks: sharedChunks(),
  },
  plugins: [
    tagsOnly(),
    threeFromSource(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    minifyTemplates(),
    oneDecorateHelper(),
    // Minifying takes most of the build's time, and work on a demo can do without it.
    !process.env.NO_MINIFY && minify(),
  ],
  onwarn(warning) {
    if (['UNRESOLVED_IMPORT', 'CIRCULAR_CHUNK'].includes(warning.code))
      throw new Error(warning.message);
  },
};
