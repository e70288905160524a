import type { HitIndex } from '../../../core/canvas/hits.js';
import type { HostElement } from '../../base/element/host-element.js';
import type { ArtNode } from './art-node.js';
import type { NodeSprite } from './node-sprite.js';
import type { SpriteTree } from './sprite-tree.js';

/** What nodes know of the `<art-canvas>` that they are in. */
export interface ArtHost extends HostElement<ArtNode> {
  readonly spriteTree: SpriteTree;
  /** What the latest picture has at each point. */
  readonly hits: HitIndex<NodeSprite>;
  readonly fontFamily: string;
  readonly isPlaying: boolean;
  get selection(): ArtNode[];
  set selection(nodes: Iterable<ArtNode>);
  boundsOf(node: ArtNode): DOMRect | undefined;
  focusNode(node: ArtNode, options?: FocusOptions): void;
}
