// node build.mjs NAME: builds one app into out/NAME, as index.html and as a server renders it.
import { readFileSync, writeFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

const isCustomElement = (tag) => tag.includes('-');

const APPS = {
  'first-page': { folder: 'plain', client: 'all.js' },
  flat: { folder: 'plain', client: 'flat.js' },
  'react-18': { folder: 'react', alias: { react: 'react18', 'react-dom': 'react-dom18' } },
  'react-19': { folder: 'react' },
  'react-19-bare': { folder: 'react', alias: { './Wrapped': './Bare' } },
  vue: {
    folder: 'vue',
    plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
    define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' },
  },
  svelte: { folder: 'svelte', plugins: [svelte({ configFile: false })] },
};

// StrictMode doubles effects, and React tells of attributes that mismatch, only in development.
const name = process.argv[2];
const [, base, isDevelopment] = /^(.*?)(-development)?$/.exec(name);
process.env.NODE_ENV = isDevelopment ? 'development' : 'production';
const { folder, alias, client, ...options } = APPS[base];

const run = (input, outDir, ssr) =>
  build({
    configFile: false,
    logLevel: 'error',
    base: './',
    resolve: { alias },
    esbuild: { jsx: 'automatic' },
    ssr: { noExternal: true },
    ...options,
    build: { outDir, ssr, rollupOptions: { input, output: { entryFileNames: 'app.js' } } },
  });

function writePage(file, body) {
  const head =
    '<meta charset="utf-8"><title>App</title><script type="module" src="app.js"></script>';
  writeFileSync(
    `out/${name}/${file}`,
    `<!doctype html><html lang="en">${head}<div id="app">${body}</div></html>`,
  );
}

await run(`./${folder}/${client ?? 'client.js'}`, `out/${name}`, false);
writePage('index.html', client ? readFileSync('first-page.txt', 'utf8') : '');
if (!client) {
  await run(`./${folder}/server.js`, `server/${name}`, true);
  writePage('rendered.html', await (await import(`./server/${name}/app.js`)).render());
}
