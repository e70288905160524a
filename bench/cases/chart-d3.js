import { select } from 'd3';
import { colorOf, RADIUS, recordsAt, SIZE } from './scenery.js';

export function mount(box, count) {
  const svg = select(box).append('svg').attr('width', SIZE).attr('height', SIZE);
  const change = (frame) =>
    svg
      .selectAll('circle')
      .data(recordsAt(count, frame), ({ id }) => id)
      .join((enter) => enter.append('circle').attr('r', RADIUS).attr('fill', colorOf(0)))
      .attr('cx', ({ x }) => x)
      .attr('cy', ({ y }) => y);
  change(0);
  return change;
}
