import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PREFIX = '\0tags-only:';

/** Has the one script tag import a family's tags alone, without the helpers that its entry exports. */
export const tagsOnly = () => ({
  name: 'tags-only',
  // The last part of the id names the chunk.
  resolveDynamicImport: (source, importer) =>
    importer.endsWith('autoload.js') && source.endsWith('/index.js')
      ? `${PREFIX}${dirname(join(dirname(importer), source))}-tags`
      : null,
  load(id) {
    if (!id.startsWith(PREFIX)) return null;
    const folder = id.slice(PREFIX.length, -'-tags'.length);
    const files = readFileSync(join(folder, 'index.js'), 'utf8').match(/\.\/(tags\/|bare)[^']*/g);
    return files.map((file) => `import ${JSON.stringify(join(folder, file))};`).join('');
  },
});
