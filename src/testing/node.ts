// What the tests of the core use. They run in Node, where there is no DOM to lean on.
import { afterEach } from 'node:test';
import { expect } from 'chai';

export { afterEach, beforeEach, describe, it } from 'node:test';
export { seeded } from './random.js';
export { expect };

const heard: string[] = [];

for (const level of ['warn', 'error'] as const)
  console[level] = (...parts) => void heard.push(parts.join(' '));

afterEach(() => void expect(heard.splice(0), 'console output').to.deep.equal([]));
