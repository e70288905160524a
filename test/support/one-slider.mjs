import { readFileSync } from 'node:fs';

const page = readFileSync('demo/one-slider.html', 'utf8');

export const markupOf = (tag) => new RegExp(`<${tag}[^]*?</${tag}\\s*>`).exec(page)[0];

/** Each family's host on the page where one slider drives them all. */
export const HOSTS = {
  shape: 'shapley-shape',
  pattern: 'shape-pattern',
  geometry: 'geometry-board',
  canvas: 'art-canvas',
  chart: 'chart-svg',
  gl: 'gl-scene',
};
