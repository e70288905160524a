import { describeContract } from '../../testing/contract/index.js';
import './index.js';

const cache = `
  <shapley-cache><shapley-def name="kite" d="M2 0 4 1 2 4 0 1Z"></shapley-def></shapley-cache>
  <shapley-shape shape="star" corner-radius="4" style="width: 100px; height: 100px"></shapley-shape>`;
const grid = `
  <shapley-grid layout="diamond" columns="3" gap="4" style="width: 200px">
    <shapley-cell fill="teal"></shapley-cell><shapley-cell></shapley-cell>
  </shapley-grid>`;

const EXAMPLES = {
  'shapley-shape': `<shapley-shape sides="4" rotate="90" corner-radius="8" fill="teal" style="width: 120px"></shapley-shape>`,
  'shapley-glyph': `<shapley-glyph d="M0 0H8V8Z" stroke="teal" stroke-width="2" width="60"></shapley-glyph>`,
  'shapley-cache': cache,
  'shapley-def': cache,
  'shapley-grid': grid,
  'shapley-cell': grid,
};

describeContract('shape', {
  exampleOf: (tag) => EXAMPLES[tag],
  isDrawn: (tag) => EXAMPLES[tag] !== cache,
});
