import { PNG } from 'pngjs';

/** Pictures are compared in blocks, since each library smooths its edges in its own way. */
const BLOCK = 10;
const LEEWAY = 24;

function blocksOf(png) {
  const { width, height, data } = PNG.sync.read(png);
  const columns = Math.ceil(width / BLOCK);
  const means = new Float64Array(3 * columns * Math.ceil(height / BLOCK));
  for (let pixel = 0; pixel < width * height; pixel++) {
    const block = Math.floor(pixel / width / BLOCK) * columns + Math.floor((pixel % width) / BLOCK);
    for (let channel = 0; channel < 3; channel++)
      means[3 * block + channel] += data[4 * pixel + channel] / BLOCK ** 2;
  }
  if (means.every((mean) => Math.abs(mean - means[0]) < LEEWAY))
    throw new Error('A picture is blank.');
  return means;
}

/** The share of two screenshots that differs. */
export function difference(first, second) {
  const [a, b] = [first, second].map(blocksOf);
  return a.filter((mean, index) => Math.abs(mean - b[index]) > LEEWAY).length / a.length;
}
