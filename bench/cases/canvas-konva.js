import Konva from 'konva';
import { circleX, circleY, colorOf, RADIUS, range, SIZE } from './scenery.js';

export function mount(container, count) {
  const layer = new Konva.Layer();
  const circles = range(count).map((index) => {
    const circle = new Konva.Circle({
      x: circleX(index, 0),
      y: circleY(index, 0),
      radius: RADIUS,
      fill: colorOf(index),
    });
    layer.add(circle);
    return circle;
  });
  new Konva.Stage({ container, width: SIZE, height: SIZE }).add(layer);
  return (frame) =>
    circles.forEach((circle, index) => circle.x(circleX(index, frame)).y(circleY(index, frame)));
}
