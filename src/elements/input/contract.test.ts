import { describeContract } from '../../testing/contract/index.js';
import './index.js';

describeContract('input', {
  exampleOf: () =>
    `<shapley-scope>
      <shapley-input name="n" label="Sides" min="3" max="12" step="1" value="5"></shapley-input>
    </shapley-scope>`,
});
