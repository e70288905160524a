import { D, spring } from 'shapley-elements/core';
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
// @ts-expect-error A number is due.
shape.cornerRadius = [1];

export const good = [
  <ShapleyShape sides={5} className="card" onShapleyRest={({ target }) => target} />,
  <shapley-shape corner-radius={4} cornerRadius="n" />,
];

export const bad = [
  // @ts-expect-error There is no such prop.
  <ShapleyShape sidez={5} />,
  // @ts-expect-error A number is due.
  <shapley-shape corner-radius={[4]} />,
];
