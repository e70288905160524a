import { add, range, SIZE } from './scenery.js';

const icons = await (await fetch('/icon-paths.json')).json();
const CELL = SIZE / 10;

/** A side of the path workload. A hundred of the results are drawn, to be compared. */
export const scalingWith = (scale) => (box, count) => {
  const context = add(box, 'canvas', { width: SIZE, height: SIZE }).getContext('2d');
  const change = (frame) =>
    range(count).map((index) => scale(icons[index % icons.length].d, 3 + frame / 100));
  const results = change(0);
  for (const index of range(100)) {
    context.setTransform(1, 0, 0, 1, CELL * (index % 10), CELL * Math.floor(index / 10));
    context.fill(new Path2D(results[(index * count) / 100]));
  }
  return change;
};
