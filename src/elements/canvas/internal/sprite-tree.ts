import { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';
import { DataRepeat, MAX_COUNT } from '../../base/repeat/data-repeat.js';
import { measureTemplate } from '../../base/repeat/template-size.js';
import { WorkBudget } from '../../base/repeat/work-budget.js';
import type { ArtHost } from './art-host.js';
import type { ArtNode } from './art-node.js';
import { type Copy, EVERYTHING, NodeSprite, OUTLINE } from './node-sprite.js';
import { MAX_CANVAS_POINTS } from './points.js';

export const MAX_GROUP_DEPTH = 200;
/** The most sprites that the repeats of one canvas may make. */
export const MAX_SPRITES = 300_000;

const TOO_DEEP = `Nodes nest at most ${MAX_GROUP_DEPTH} deep. Close each tag, and use fewer groups.`;
const TOO_LONG = `A repeat makes at most ${MAX_COUNT} copies. Give fewer.`;
const TOO_MANY = `The repeats of a canvas make at most ${MAX_SPRITES} shapes. Give fewer.`;

const sizeOfTemplate = (repeat: ArtNode) =>
  measureTemplate(
    repeat,
    (node) => node.innerNodes,
    (node) => node.isRepeat,
    MAX_GROUP_DEPTH,
  );

function spriteOf(node: ArtNode, copy: Copy | undefined): NodeSprite {
  if (!copy) return (node.ownSprite ??= new NodeSprite(node));
  const sprites = (copy.content ??= new WeakMap());
  if (!sprites.has(node)) sprites.set(node, new NodeSprite(node, copy));
  return sprites.get(node)!;
}

/** Keeps the sprites of one canvas in step with its nodes. */
export class SpriteTree {
  /** It stands for the canvas itself, and has no node. */
  readonly root: NodeSprite = Object.assign(new NodeSprite(undefined as never), { children: [] });
  /** Every node that has a sprite, in the order of the page. */
  nodes: ArtNode[] = [];
  /** Goes up when sprites come, go or move, or change their role. */
  rolesVersion = 0;
  /** Set once any sprite has had a role. */
  hasRoles = false;
  /** Counts the points and letters that one frame paints. */
  readonly points = new WorkBudget(MAX_CANVAS_POINTS);

  #stale: ArtNode[] = [];
  #arrangement = 0;
  readonly #budget = new WorkBudget(MAX_SPRITES);
  #isOverBudget = false;
  #mustArrange = true;
  #arranging?: Reaction;
  #updating?: Reaction;

  constructor(private readonly host: ArtHost) {}

  start(): void {
    this.stop();
    this.#arranging = new Reaction(
      () => this.#arrangeAll(),
      () => this.rearrange(),
    );
    this.#updating = this.host.drawQueue.react(() => untracked(() => this.#update()));
    this.rearrange();
  }

  stop(): void {
    this.#arranging?.dispose();
    this.#updating?.dispose();
  }

  /** A node has come, gone or moved. */
  rearrange(): void {
    this.#mustArrange = true;
    this.#updating?.invalidate();
  }

  /** Has a node's `refresh` called before the next draw. */
  refreshSoon(node: ArtNode): void {
    if (this.#stale.push(node) === 1) this.#updating?.invalidate();
  }

  /** Sprites come first, so that no formula is worked out for a datum that has gone. */
  #update(): void {
    if (this.#mustArrange) {
      this.#mustArrange = false;
      this.#arranging!.run();
      return this.#updating!.invalidate();
    }
    const due = this.#stale;
    this.#stale = [];
    for (const node of due) node.refresh();
    this.points.retry();
  }

  #arrangeAll(): void {
    for (const node of this.nodes) if (node.arrangedBy === this) node.arrangedBy = undefined;
    const former = this.nodes;
    const formerCounts = former.map(({ sprites }) => sprites.length);

    this.nodes = [];
    this.#arrangement++;
    this.rolesVersion++;
    this.#budget.reset();
    this.root.children = [];
    this.#arrange(this.host.childRegistry.inOrder, this.root, undefined, 1, false);
    for (const [at, node] of former.entries()) {
      // With fewer sprites it has fewer points, which may now fit.
      if (node.sprites.length < formerCounts[at]) node.touch(OUTLINE);
      if (node.arrangedBy) continue;
      node.sprites = [];
      // Its formulas are evaluated for no sprite, and so lose their errors.
      node.touch(EVERYTHING);
    }
  }

  #arrange(
    nodes: readonly ArtNode[],
    parent: NodeSprite,
    copy: Copy | undefined,
    depth: number,
    hasNewData: boolean,
  ): void {
    for (const node of nodes) {
      if (depth > MAX_GROUP_DEPTH || node.hasErrors)
        node.report('depth', depth > MAX_GROUP_DEPTH ? TOO_DEEP : undefined);
      if (depth > MAX_GROUP_DEPTH) continue;

      const sprite = spriteOf(node, copy);
      if (hasNewData || sprite.arrangement !== this.#arrangement - 1) node.touch(EVERYTHING);
      if (hasNewData) sprite.dropped = undefined;
      sprite.arrangement = this.#arrangement;
      sprite.parent = parent;
      parent.children!.push(sprite);
      if (node.arrangedBy === this) node.sprites.push(sprite);
      else {
        node.arrangedBy = this;
        node.sprites = [sprite];
        this.nodes.push(node);
      }

      if (node.isGroup) sprite.children = [];
      if (node.isRepeat) this.#repeat(sprite, depth, hasNewData);
      else if (node.isGroup) this.#arrange(node.innerNodes, sprite, copy, depth + 1, hasNewData);
    }
  }

  #repeat(sprite: NodeSprite, depth: number, hasNewData: boolean): void {
    const { node, copy } = sprite;
    const repeat = (sprite.repeat ??= new DataRepeat(node, this.#budget, copy));
    const template = node.innerNodes;
    const outcome = node.readFor(sprite, () => repeat.update(sizeOfTemplate(node)));
    node.report('data', outcome === 'too long' ? TOO_LONG : undefined);
    if (!copy) this.#isOverBudget = false;
    this.#isOverBudget ||= outcome === 'over budget';
    for (const item of repeat.items) {
      if (this.#isOverBudget) break;
      this.#arrange(template, sprite, item, depth + 1, hasNewData || outcome === 'changed');
    }
    // The outermost repeat is left empty as a whole, since a part of it would mislead.
    if (copy) return;
    node.report('size', this.#isOverBudget ? TOO_MANY : undefined);
    if (this.#isOverBudget) sprite.children = [];
  }
}
