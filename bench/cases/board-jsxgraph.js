import JXG from 'jsxgraph';
import { hubAt, range, rimPoint } from './scenery.js';

export function mount(box, count) {
  const board = JXG.JSXGraph.initBoard(box, {
    boundingbox: [-10, 10, 10, -10],
    showCopyright: false,
    showNavigation: false,
    resize: { enabled: false },
  });
  const dot = { withLabel: false, size: 2, strokeWidth: 0, fillColor: 'red' };
  board.suspendUpdate();
  const hub = board.create('point', hubAt(0), dot);
  for (const index of range(count)) {
    const ends = [hub, board.create('point', rimPoint(index, count), { ...dot, fixed: true })];
    board.create('segment', ends, { strokeColor: 'black', strokeWidth: 1 });
    board.create('midpoint', ends, dot);
  }
  board.unsuspendUpdate();
  return (frame) => hub.moveTo(hubAt(frame));
}
