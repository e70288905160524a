import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { ArtNode } from './art-node.js';

/** A node that draws something of its own. */
export abstract class ArtFigure extends ArtNode {
  /** It is not painted, and the rest of its group shows only inside it. */
  @boolean() clip?: Live<boolean>;
}
