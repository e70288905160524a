import '../../dist/elements/chart/index.js';
import { add, colorOf, FILLING, RADIUS, recordsAt, SIZE } from './scenery.js';

export async function mount(box, count) {
  const chart = add(box, 'chart-svg', { width: SIZE, height: SIZE, style: FILLING });
  const dots = add(chart, 'chart-collection', { keyBy: 'datum.id', data: recordsAt(count, 0) });
  add(dots, 'chart-circle', { cx: 'datum.x', cy: 'datum.y', r: RADIUS, fill: colorOf(0) });
  await chart.updateComplete;
  return (frame) => (dots.data = recordsAt(count, frame));
}
