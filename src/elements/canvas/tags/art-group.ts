import { tag } from '../../base/element/define.js';
import { ArtNode } from '../internal/art-node.js';

/** Moves, turns and scales what is in it, and hands down its paint. */
@tag('art-group')
export class ArtGroup extends ArtNode {
  /** @internal */
  override get isGroup(): boolean {
    return true;
  }
}
