import { readdirSync } from 'node:fs';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

export const demoPages = filesIn('demo', '.html');
export const docPages = ['README.md', ...filesIn('docs', '.md')];
