// docs/performance.md gives the figures that this prints.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzippedScripts, useSite } from './support/site.mjs';

const site = useSite();

const board = (more = '') => `<geometry-board><geo-axes></geo-axes>
  <geo-point name="A" x="1"></geo-point><geo-circle center="A" radius="3"></geo-circle>${more}</geometry-board>`;
const canvas = (more = '') => `<art-canvas><art-arc x="time"></art-arc>${more}</art-canvas>`;
const chart = (more = '') => `<chart-svg><script type="text/csv">a,b\nx,1\ny,2</script>
  <chart-scale name="x"></chart-scale><chart-scale name="y"></chart-scale><chart-axis side="left"></chart-axis>
  <chart-collection><chart-circle cx="x(datum.a)" cy="y(datum.b)"></chart-circle></chart-collection>${more}</chart-svg>`;
const scene = (more = '') => `<gl-scene><gl-ambient-light></gl-ambient-light>
  <gl-mesh><gl-box-geometry></gl-box-geometry><gl-mesh-standard-material></gl-mesh-standard-material></gl-mesh>${more}</gl-scene>`;

/** Each page with its ceiling, in kB gzipped. */
const PAGES = [
  ['a shape', 33.5, '<shapley-shape shape="star"></shapley-shape>'],
  ['a shape on a spring', 42.5, '<shapley-shape shape="star" spring></shapley-shape>'],
  ['a pattern', 43.5, '<shape-pattern shape="star"></shape-pattern>'],
  ['a board', 40, board()],
  ['a board with a graph', 50, board('<geo-function-graph fn="x"></geo-function-graph>')],
  ['a canvas', 35, canvas()],
  ['a canvas with a named shape to drag', 50, canvas('<art-shape shape="star" drag></art-shape>')],
  ['a chart', 70, chart()],
  [
    'a chart with a curve',
    78.5,
    chart('<chart-curve x="x(datum.a)" y="y(datum.b)"></chart-curve>'),
  ],
  ['a 3D scene', 230, scene()],
  ['a 3D scene with text', 260, scene('<gl-text>Hello</gl-text>')],
];

for (const [name, ceiling, markup] of PAGES) {
  test(`${name} fetches at most ${ceiling} kB`, async (context) => {
    const size = (await gzippedScripts(site, markup)) / 1000;
    context.diagnostic(`${name}: ${size.toFixed(1)} kB`);
    assert.ok(size <= ceiling, `${size} kB`);
  });
}
