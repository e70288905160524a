export { expect } from '@open-wc/testing';
export * from './console.js';
export * from './input.js';
export * from './page.js';
export * from './pixels.js';
export * from './random.js';
