import '../../dist/elements/canvas/index.js';
import { add, circleX, circleY, colorOf, RADIUS, range, SIZE } from './scenery.js';

export async function mount(box, count) {
  const canvas = add(box, 'art-canvas', { width: SIZE, height: SIZE });
  const circles = range(count).map((index) =>
    add(canvas, 'art-arc', {
      x: circleX(index, 0),
      y: circleY(index, 0),
      radius: RADIUS,
      fill: colorOf(index),
    }),
  );
  await canvas.updateComplete;
  return (frame) =>
    circles.forEach((circle, index) => {
      circle.x = circleX(index, frame);
      circle.y = circleY(index, frame);
    });
}
