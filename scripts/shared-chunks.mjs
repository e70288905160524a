// Left alone, Rollup makes a chunk for each set of families that share a module: a dozen small files
// a page, which compress badly. Here what several families need goes in a few larger ones.

/** A chunk holds the modules that all of its families import, and that no earlier chunk has. */
const CHUNKS = [
  ['base', 'shape', 'pattern', 'geometry'],
  ['base', 'shape', 'canvas'],
  ['base', 'input', 'geometry'],
  ['paths', 'shape', 'pattern'],
  ['nodes', 'geometry', 'canvas'],
  ['svg', 'geometry', 'chart'],
  ['colors', 'pattern', 'canvas'],
  ['colors', 'canvas', 'gl'],
];

const isCore = (id) => /[\\/]dist[\\/]core[\\/]/.test(id);

/** Smaller than the lines that would import them from a chunk of their own. */
const isTiny = (id) => /[\\/]dist[\\/]core[\\/](lists|media)\.js$/.test(id);

function importsOf(family, { getModuleIds, getModuleInfo }) {
  const isEntry = (id) => id.replaceAll('\\', '/').endsWith(`/elements/${family}/index.js`);
  const found = new Set([...getModuleIds()].filter(isEntry));
  for (const id of found) for (const next of getModuleInfo(id).importedIds) found.add(next);
  return found;
}

/** Rollup's `manualChunks`. */
export function sharedChunks() {
  const imports = {};
  return (id, graph) => {
    const isNeededBy = (family) => (imports[family] ??= importsOf(family, graph)).has(id);
    if (isTiny(id)) return 'base-core';
    const [name] = CHUNKS.find(([, ...families]) => families.every(isNeededBy)) ?? [];
    // The core entry must run where Lit cannot.
    return name && isCore(id) ? `${name}-core` : name;
  };
}
