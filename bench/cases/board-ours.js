import '../../dist/elements/geometry/index.js';
import { add, FILLING, hubAt, range, rimPoint } from './scenery.js';

export async function mount(box, count) {
  const board = add(box, 'geometry-board', { style: FILLING });
  const dot = { size: 0.5, color: 'red', strokeWidth: 0 };
  const [x, y] = hubAt(0);
  const hub = add(board, 'geo-point', { name: 'hub', x, y, fixed: true, ...dot });
  for (const index of range(count)) {
    const [x, y] = rimPoint(index, count);
    const ends = { start: 'hub', end: `P${index}` };
    add(board, 'geo-point', { name: ends.end, x, y, fixed: true, ...dot });
    add(board, 'geo-segment', { ...ends, stroke: 'black', strokeWidth: 1 });
    add(board, 'geo-midpoint', { ...ends, ...dot });
  }
  await board.updateComplete;
  return (frame) => ([hub.x, hub.y] = hubAt(frame));
}
