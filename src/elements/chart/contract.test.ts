import { describeContract } from '../../testing/contract/index.js';
import { EXAMPLES } from './testing/charts.js';

describeContract('chart', {
  exampleOf: (tag) => `<chart-svg width="160" height="100">${EXAMPLES[tag]}</chart-svg>`,
  isDrawn: (tag) => tag !== 'chart-scale',
});
