import { add, circleX, circleY, colorOf, RADIUS, SIZE } from './scenery.js';

export function mount(box, count) {
  const context = add(box, 'canvas', { width: SIZE, height: SIZE }).getContext('2d');
  function change(frame) {
    context.clearRect(0, 0, SIZE, SIZE);
    for (let index = 0; index < count; index++) {
      context.fillStyle = colorOf(index);
      context.beginPath();
      context.arc(circleX(index, frame), circleY(index, frame), RADIUS, 0, 2 * Math.PI);
      context.fill();
    }
  }
  change(0);
  return change;
}
