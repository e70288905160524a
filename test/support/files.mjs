import { readdirSync, readFileSync } from 'node:fs';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

export const demoPages = filesIn('demo', '.html');
export const docPages = ['README.md', ...filesIn('docs', '.md')];

/** The code blocks of one language in a page of the docs, with the script's address as it is here. */
export const examplesIn = (file, language) =>
  [
    ...readFileSync(file, 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, code]) => code.replace(/(?<=["'])[^"'\s]*dist\/cdn\//g, '/dist/cdn/'));
