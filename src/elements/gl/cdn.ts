// A page without a bundler has no other way to the very three.js that the tags use.
export * as THREE from 'three';
export * from './index.js';
