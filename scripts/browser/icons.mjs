import { readFileSync, readdirSync } from 'node:fs';

const folder = new URL('../../node_modules/bootstrap-icons/icons/', import.meta.url);

/** Every path of Bootstrap Icons (MIT), as `{name, d}`. */
export const readIcons = () =>
  readdirSync(folder).flatMap((name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/ d="([^"]+)"/g)].map(([, d]) => ({
      name,
      d,
    })),
  );

/** Serves them at /icon-paths.json. */
export const iconPaths = () => ({
  name: 'icon-paths',
  serve: ({ path }) => (path === '/icon-paths.json' ? JSON.stringify(readIcons()) : undefined),
});
