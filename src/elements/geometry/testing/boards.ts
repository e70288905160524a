import { at, expect, mount } from '../../../testing/index.js';
import '../index.js';

/** A drawn board, 400 px square unless told otherwise, and each element in it under its name. */
export async function boardOf(content: string, attributes = '', wrap = (markup: string) => markup) {
  const first = await mount(wrap(`<geometry-board ${attributes}>${content}</geometry-board>`));
  const board = first.parentElement.querySelector('geometry-board');
  const named = [...board.querySelectorAll('[name]')].map((node) => [
    node.getAttribute('name'),
    node,
  ]);
  return { board, ...Object.fromEntries(named) };
}

/** Points from a table such as `{A: [1, 2]}`. */
export const points = (table) =>
  Object.entries(table)
    .map(([name, [x, y]]) => `<geo-point name="${name}" x="${x}" y="${y}"></geo-point>`)
    .join('');

/** The px from a board's top left of a place in its units, on a board of the default ranges. */
export const pixelOf = (x: number, y: number) => [200 + 20 * x, 200 - 20 * y];

/** The same in the viewport, for the mouse. */
export const spot = (board, x: number, y: number) => at(board, ...pixelOf(x, y));

export function expectAt(point, x: number, y: number, within = 1e-9) {
  expect(point, 'the point').not.to.equal(undefined);
  expect(
    Math.hypot(point.x - x, point.y - y),
    `(${point.x}, ${point.y}) from (${x}, ${y})`,
  ).to.be.at.most(within);
}

export const partsOf = (board, part: string) => [
  ...board.shadowRoot.querySelectorAll(`[part~=${part}]`),
];

/** Working attributes for every tag, given the figures of `GIVEN`. */
export const EXAMPLES = {
  'geo-angle': 'points="A B C"',
  'geo-angle-bisector': 'points="A B C"',
  'geo-arc': 'center="A" start="B" end="C"',
  'geo-axes': 'x-title="x"',
  'geo-centroid': 'points="A B C"',
  'geo-circle': 'center="A" radius="3"',
  'geo-circumcenter': 'points="A B C"',
  'geo-circumcircle': 'points="A B C"',
  'geo-curve': 'x="5 cos(3t)" y="5 sin(2t)"',
  'geo-dilation': 'of="c" center="A" factor="0.5"',
  'geo-ellipse': 'foci="A B" passes-through="C"',
  'geo-function-graph': 'fn="3 sin(x)"',
  'geo-glider': 'on="c" position="2"',
  'geo-grid': 'step="1"',
  'geo-hyperbola': 'foci="A B" passes-through="C"',
  'geo-incenter': 'points="A B C"',
  'geo-incircle': 'points="A B C"',
  'geo-intersection': 'of="l c" index="1"',
  'geo-line': 'start="A" end="C"',
  'geo-locus': 'of="(G.x / 2, G.y)" glider="G"',
  'geo-midpoint': 'start="A" end="C"',
  'geo-orthocenter': 'points="A B C"',
  'geo-parabola': 'focus-point="C" directrix="l"',
  'geo-parallel-line': 'parallel-to="l" passes-through="C"',
  'geo-perpendicular-bisector': 'start="A" end="C"',
  'geo-perpendicular-line': 'perpendicular-to="l" passes-through="C"',
  'geo-point': 'x="1" y="1" label="P"',
  'geo-polygon': 'vertices="A B C"',
  'geo-ray': 'start="A" end="C"',
  'geo-reflection': 'of="C" across="l"',
  'geo-regular-polygon': 'points="A B" num-sides="5"',
  'geo-rotation': 'of="l" center="C" rotate="30"',
  'geo-sector': 'center="A" start="B" end="C"',
  'geo-segment': 'start="A" end="C"',
  'geo-tangent': 'at="G"',
  'geo-text': `x="-8" y="8" formula="'AB = ' + round(distance(A, B), 1)"`,
  'geo-translation': 'of="c" by="(1, 2)"',
  'geo-vector': 'start="A" end="C"',
};

export const GIVEN = `${points({ A: [-4, -3], B: [5, -2], C: [-1, 5] })}
  <geo-line name="l" start="A" end="B"></geo-line>
  <geo-circle name="c" center="(0, 0)" radius="6"></geo-circle>
  <geo-glider name="G" on="c" position="1"></geo-glider>`;
