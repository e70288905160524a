export { expect } from '@open-wc/testing';
export * from './console.js';
export * from './random.js';
