import { mount, Picture } from '../../../testing/index.js';
import '../index.js';

/** A canvas of that markup. `nodes` has each element with an id. */
export async function scene(markup: string, attributes = 'width="300" height="200"') {
  const canvas = await mount(`<art-canvas ${attributes}>${markup}</art-canvas>`);
  const nodes = [...canvas.querySelectorAll('[id]')].map((node) => [node.id, node]);
  return { canvas, ...Object.fromEntries(nodes) };
}

/** What is on the canvas element itself once it is drawn, over white. */
export async function painted(canvas) {
  await canvas.updateComplete;
  return Picture.of(canvas.context.canvas, 'white');
}

/** What `paint` draws on a plain canvas of that size, over white. */
export function byHand(paint, width = 300, height = 200) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d'));
  return Picture.of(canvas, 'white');
}

/** A 40 by 20 image: red on the left, blue on the right. */
export function flag() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  const context = canvas.getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 20, 20);
  context.fillStyle = 'blue';
  context.fillRect(20, 0, 20, 20);
  return canvas;
}

export const boxOf = ({ bounds: { x, y, width, height } }) =>
  [x, y, width, height].map((side) => Math.round(side * 100) / 100 + 0);

export const [RED, BLUE, WHITE, BLACK] = ['#ff0000', '#0000ff', '#ffffff', '#000000'];
