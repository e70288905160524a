import { readFileSync, readdirSync } from 'node:fs';

const folder = new URL('../../node_modules/bootstrap-icons/icons/', import.meta.url);

/** Serves every path of Bootstrap Icons (MIT) at /icon-paths.json, as `{name, d}`. */
export const iconPaths = () => ({
  name: 'icon-paths',
  serve({ path }) {
    if (path !== '/icon-paths.json') return undefined;
    const paths = readdirSync(folder).flatMap((name) =>
      [...readFileSync(new URL(name, folder), 'utf8').matchAll(/ d="([^"]+)"/g)].map(([, d]) => ({
        name,
        d,
      })),
    );
    return JSON.stringify(paths);
  },
});
