// three.js is published as two large files, and a bundler puts a file in one chunk. Its source has a
// file a class, so what only a loader or the `THREE` export uses stays out of a plain scene's download.

const GLSL = /\/\* glsl \*\/\s*`(.*?)`/gs;

/** Drops comments and indentation. Line breaks stay, since the preprocessor goes by them. */
const minify = (glsl) =>
  glsl
    .replace(/\/\*.*?\*\/|\/\/.*?$/gms, '')
    .replace(/^[ \t]+|[ \t]+$/gm, '')
    .replace(/\n{2,}/g, '\n');

export const threeFromSource = () => ({
  name: 'three-from-source',
  resolveId(source, importer) {
    return source === 'three' ? this.resolve('three/src/Three.js', importer) : null;
  },
  transform(code, id) {
    if (!/three[\\/]src[\\/].*\.glsl\.js$/.test(id)) return null;
    return { code: code.replace(GLSL, (_, glsl) => `\`${minify(glsl)}\``), map: null };
  },
});
