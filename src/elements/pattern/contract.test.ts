import { describeContract } from '../../testing/contract/index.js';
import './index.js';

const alone = `<shape-pattern shape="hexagon" layout="triangular" spacing="30" element-color="teal"
  style="width: 200px; height: 120px"></shape-pattern>`;

const layered = `<pattern-background width="200" height="120" background-color="gold">
  <shape-pattern shape="star" spacing="30" element-color="tomato" blend-mode="multiply"></shape-pattern>
  <pattern-shape shape="heart" width="60" fill="navy" stroke="white"></pattern-shape>
</pattern-background>`;

describeContract('pattern', { exampleOf: (tag) => (tag === 'shape-pattern' ? alone : layered) });
