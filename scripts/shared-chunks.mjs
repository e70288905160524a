// Left alone, Rollup makes a chunk for each set of families that share a module: a dozen small files
// a page, which compress badly. Here what several families need goes in a few larger ones.

/** A chunk holds the modules that all of its families import, and that no earlier chunk has. */
const CHUNKS = [
  ['base', 'shape', 'pattern', 'geometry'],
  ['base', 'shape', 'geometry', 'chart'],

  ['paths', 'shape', 'pattern', 'canvas'],
  ['nodes', 'pattern', 'geometry', 'gl'],
];

/** The core, and the libraries that it stands on. */
const isCore = (id) => /[\\/](dist[\\/]core|node_modules[\\/](gl-matrix|d3-[a-z-]+))[\\/]/.test(id);

/** gl-matrix's index imports all of it, and would bring along these, which only 3D uses. */
const isFor3d = (id) => /gl-matrix.*(index|mat[34]|vec[34]|quat2?)\.js$/.test(id);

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
    if (isFor3d(id)) return undefined;
    const [name] = CHUNKS.find(([, ...families]) => families.every(isNeededBy)) ?? [];
    // The core entry must run where Lit cannot.
    return name && isCore(id) ? `${name}-core` : name;
  };
}
