import { describeContract } from '../../testing/contract/index.js';
import './index.js';

const EXAMPLES = {
  'shapley-button': '<shapley-button sets="n = n + 1">More</shapley-button>',
  'shapley-if':
    '<shapley-if formula="n > 3"><shapley-output formula="n"></shapley-output></shapley-if>',
  'shapley-let':
    '<shapley-let name="m" formula="2n"></shapley-let><shapley-output formula="m"></shapley-output>',
  'shapley-math': '<shapley-math>x^\\value{n}</shapley-math>',
  'shapley-output': '<shapley-output formula="n / 3" format=".2f"></shapley-output>',
};

describeContract('input', {
  exampleOf: (tag) =>
    `<shapley-scope>
      <shapley-input name="n" label="Sides" min="3" max="12" step="1" value="5"></shapley-input>
      ${EXAMPLES[tag] ?? ''}
    </shapley-scope>`,
  isDrawn: (tag) => tag !== 'shapley-let',
});
