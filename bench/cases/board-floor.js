import { addSvg, hubAt, range, rimPoint, SIZE } from './scenery.js';

const toPixels = ([x, y]) => [(SIZE * (10 + x)) / 20, (SIZE * (10 - y)) / 20];

export function mount(box, count) {
  const svg = addSvg(box, 'svg', { width: SIZE, height: SIZE });
  const [lines, dots] = [{ stroke: 'black' }, { fill: 'red' }].map((paint) =>
    addSvg(svg, 'g', paint),
  );
  const hub = addSvg(dots, 'circle', { r: 3 });
  const spokes = range(count).map((index) => {
    const [x, y] = toPixels(rimPoint(index, count));
    addSvg(dots, 'circle', { cx: x, cy: y, r: 3 });
    return {
      x,
      y,
      line: addSvg(lines, 'line', { x2: x, y2: y }),
      middle: addSvg(dots, 'circle', { r: 3 }),
    };
  });
  function change(frame) {
    const [hubX, hubY] = toPixels(hubAt(frame));
    hub.setAttribute('cx', hubX);
    hub.setAttribute('cy', hubY);
    for (const { x, y, line, middle } of spokes) {
      line.setAttribute('x1', hubX);
      line.setAttribute('y1', hubY);
      middle.setAttribute('cx', (x + hubX) / 2);
      middle.setAttribute('cy', (y + hubY) / 2);
    }
  }
  change(0);
  return change;
}
