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

/** A family's example with constants in place of what it reads from the other families. */
export const aloneOf = (family) =>
  markupOf(HOSTS[family]).replace(/\bn\b/g, '5').replace('distance(board.A, board.B)', '4');
