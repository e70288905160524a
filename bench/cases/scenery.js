// What every side of a workload draws.

/** The side of the picture, in px. */
export const SIZE = 600;

export const range = (count) => Array.from({ length: count }, (_, index) => index);

const COLORS = ['#3b6fe0', '#14a098', '#f6bd3b', '#ef6351', '#8a4fbf'];
export const colorOf = (index) => COLORS[index % COLORS.length];

const scatter = (index, step) => (index * step) % 1;

/** Where a circle is in a frame, in px. */
export const circleX = (index, frame) => 30 + 480 * scatter(index, 0.754877) + 2 * frame;
export const circleY = (index, frame) => 30 + 500 * scatter(index, 0.56984) + frame;
export const RADIUS = 2;

export const recordsAt = (count, frame) =>
  range(count).map((id) => ({ id, x: circleX(id, frame), y: circleY(id, frame) }));

/** The far end of a spoke, and the point that all spokes meet in, on a board of ±10. */
export const rimPoint = (index, count) =>
  [Math.cos, Math.sin].map((wave) => 9 * wave((2 * Math.PI * index) / count));
export const hubAt = (frame) => [4 * Math.cos(frame / 10), 4 * Math.sin(frame / 10)];

export const BOX_SIDE = 0.06;
export const boxPosition = (index) => [
  7 * scatter(index, 0.754877) - 3.5,
  7 * scatter(index, 0.56984) - 3.5,
  0,
];
export const turnAt = (index, frame) => index + frame / 10;

/** Makes an element with these properties in `parent`. */
export const add = (parent, tag, properties) =>
  parent.appendChild(Object.assign(document.createElement(tag), properties));

export function addSvg(parent, tag, attributes) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return parent.appendChild(element);
}

export const FILLING = 'width: 100%; height: 100%';
