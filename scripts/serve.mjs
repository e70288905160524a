import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
};

// The playground's sandboxed frame has no origin, so it reads modules and data by CORS.
const USUAL_HEADERS = { 'cache-control': 'no-store', 'access-control-allow-origin': '*' };

async function respond(request, response, { pages = {}, headers = {}, folder }) {
  const root = folder ?? checkout;
  const publicFolders = (folder ? ['.'] : ['demo', 'dist']).map((name) => join(root, name) + sep);
  const { pathname } = new URL(request.url, 'http://localhost');
  const send = (file, body) => {
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, ...USUAL_HEADERS, ...headers }).end(body);
  };
  const redirect = (location) => response.writeHead(302, { location }).end();

  if (Object.hasOwn(pages, pathname)) return send(pathname, pages[pathname]);
  if (pathname === '/') return redirect('/demo/');
  if (pathname === '/favicon.ico') return response.writeHead(204).end();
  const file = join(root, decodeURIComponent(pathname), pathname.endsWith('/') ? 'index.html' : '');
  if (!publicFolders.some((start) => (file + sep).startsWith(start))) throw new Error('Not public');
  if ((await stat(file)).isDirectory()) return redirect(`${pathname}/`);
  return send(file, await readFile(file));
}

/** Serves demo/ and dist/ on loopback. Tests add `pages` by path and `headers`, or name another `folder`. */
export function serve(options = {}) {
  const server = createServer((request, response) =>
    respond(request, response, options).catch(() => response.writeHead(404).end('Not found')),
  );
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(options.port ?? 0, '127.0.0.1', () =>
      resolve({
        origin: `http://127.0.0.1:${server.address().port}`,
        close() {
          server.close();
          server.closeAllConnections();
        },
      }),
    );
  });
}
