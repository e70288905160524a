import { D, spring } from 'shapley-elements/core';
import 'shapley-elements/geometry';
import 'shapley-elements/gl/bare';
import 'shapley-elements/jsx';
import { ShapleyShape } from 'shapley-elements/react/shape';
import { hexagonLayout } from 'shapley-elements/shape';

const shape = document.createElement('shapley-shape');
shape.d = D.polygon(6);
shape.rotate = ({ time }) => time * 30;
shape.addEventListener('shapley-error', ({ detail }) => detail.message.trim());
document.createElement('shapley-grid').layoutFn = hexagonLayout(4);
void spring(0).set(1);
// @ts-expect-error Expected a number.
shape.cornerRadius = [1];

const board = document.createElement('geometry-board');
const A = board.build('Point', { x: 1, y: 2 });
board.build('Axes');
board.build('Circle', { center: A, radius: 2, strokeWidth: 3 }).result?.radius.toFixed();
// @ts-expect-error A circle needs a radius.
board.build('Circle', { center: A });
// @ts-expect-error There is no such kind.
board.build('Square');
// @ts-expect-error It is internal.
void board.attributeStore;

export const good = [
  <ShapleyShape sides={5} className="card" onShapleyRest={({ target }) => target} />,
  <shapley-shape corner-radius={4} cornerRadius="n" />,
];

export const bad = [
  // @ts-expect-error There is no such prop.
  <ShapleyShape sidez={5} />,
  // @ts-expect-error Expected a number.
  <shapley-shape corner-radius={[4]} />,
];
