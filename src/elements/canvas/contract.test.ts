import { describeContract } from '../../testing/contract/index.js';
import './index.js';

const BAR = '<art-rect x="index * 30 + 20" y="20" width="20" height="10"></art-rect>';
const EXAMPLES = {
  'art-group': '<art-group x="40" y="30" rotate="20"><art-rect width="30"></art-rect></art-group>',
  'art-repeat': `<art-repeat count="3" fill="teal">${BAR}</art-repeat>`,
  'art-line': '<art-line points="10 10, 80 50" stroke-width="4"></art-line>',
  'art-text': '<art-text x="60" y="40" text="Hello"></art-text>',
  'art-image': '<art-image x="60" y="40" width="50" src="/demo/assets/3d/tiles.png"></art-image>',
};

describeContract('canvas', {
  exampleOf: (tag) =>
    tag === 'render-loop'
      ? '<render-loop><p>Inside</p></render-loop>'
      : `<art-canvas style="width: 160px; height: 120px">
          ${tag === 'art-canvas' ? '' : (EXAMPLES[tag] ?? `<${tag} x="50" y="50"></${tag}>`)}
          <art-arc x="130" y="90" radius="20" fill="tomato" stroke="navy"></art-arc>
        </art-canvas>`,
});
