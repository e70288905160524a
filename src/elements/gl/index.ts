import './tags.js';

export * from './bare.js';
export * from './catalogue.js';
