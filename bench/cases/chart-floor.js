import { addSvg, colorOf, RADIUS, range, recordsAt, SIZE } from './scenery.js';

export function mount(box, count) {
  const svg = addSvg(box, 'svg', { width: SIZE, height: SIZE, fill: colorOf(0) });
  const circles = range(count).map(() => addSvg(svg, 'circle', { r: RADIUS }));
  function change(frame) {
    for (const { id, x, y } of recordsAt(count, frame)) {
      circles[id].setAttribute('cx', x);
      circles[id].setAttribute('cy', y);
    }
  }
  change(0);
  return change;
}
