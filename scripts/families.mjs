import { existsSync, readdirSync } from 'node:fs';

const elements = new URL('../src/elements/', import.meta.url);

/** The folders of src/elements that are entries of the package. */
export const families = readdirSync(elements).filter(
  (name) => name !== 'base' && existsSync(new URL(`${name}/index.ts`, elements)),
);
