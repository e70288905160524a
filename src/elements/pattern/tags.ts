import { define } from '../base/define.js';
import { PatternBackground } from './pattern-background.js';
import { PatternShape } from './pattern-shape.js';
import { ShapePattern } from './shape-pattern.js';

define('pattern-background', PatternBackground);
define('shape-pattern', ShapePattern);
define('pattern-shape', PatternShape);

export { PatternBackground, PatternShape, ShapePattern };

declare global {
  interface HTMLElementTagNameMap {
    'pattern-background': PatternBackground;
    'pattern-shape': PatternShape;
    'shape-pattern': ShapePattern;
  }
}
