// The tags that nearly every canvas has. A canvas fetches the others when it meets one.
import { define } from '../base/define.js';
import { ArtArc } from './art-arc.js';
import { ArtCanvas } from './art-canvas.js';
import { ArtGroup } from './art-group.js';
import { ArtRect } from './art-rect.js';
import { ArtRepeat } from './art-repeat.js';

define('art-canvas', ArtCanvas);
define('art-group', ArtGroup);
define('art-repeat', ArtRepeat);
define('art-arc', ArtArc);
define('art-rect', ArtRect);

export { LATE_TAGS } from './late-tags.js';

declare global {
  interface HTMLElementTagNameMap {
    'art-canvas': ArtCanvas;
    'art-group': ArtGroup;
    'art-repeat': ArtRepeat;
    'art-arc': ArtArc;
    'art-rect': ArtRect;
  }
}
