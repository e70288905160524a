import { transformSync } from 'esbuild';

/** Minifies css`…` templates that hold no expression. Terser leaves all templates alone. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (id.includes('node_modules')) return undefined;
    const minify = (_, css) =>
      `css\`${transformSync(css, { loader: 'css', minify: true }).code.trim()}\``;
    return { code: code.replace(/\bcss ?`([^`$\\]*)`/g, minify), map: null };
  },
});
