import { describeContract } from '../../testing/contract/index.js';
import { EXAMPLES, GIVEN } from './testing/boards.js';

describeContract('geometry', {
  exampleOf: (tag) =>
    `<geometry-board style="width: 160px; height: 160px">
      ${tag in EXAMPLES ? `<${tag} ${EXAMPLES[tag]}></${tag}>` : '<geo-axes></geo-axes>'}${GIVEN}
    </geometry-board>`,
  // Rulings are decoration, and the example of a text shows its formula in its label's place.
  isNamed: (tag) => !/^geo-(axes|grid|text)$/.test(tag),
});
