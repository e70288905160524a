import { transformSync } from 'esbuild';

/** Minifies css`…` templates that hold no expression, and unindents html`…`. Terser leaves both alone. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (id.includes('node_modules')) return undefined;
    const minify = (_, css) =>
      `css\`${transformSync(css, { loader: 'css', minify: true }).code.trim()}\``;
    const unindent = (template) => template.replace(/\n\s*/g, ' ');
    const minified = code
      .replace(/\bcss ?`([^`$\\]*)`/g, minify)
      .replace(/\b(html|svg) ?`[^`]*`/g, unindent);
    return { code: minified, map: null };
  },
});
