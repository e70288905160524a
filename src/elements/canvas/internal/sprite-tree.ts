import { RecordScope } from '../../../core/formula/scope.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';
import type { ArtCanvas } from '../tags/art-canvas.js';
import type { ArtNode } from './art-node.js';
import { type Copy, EVERYTHING, Stamp } from './node-sprite.js';

export const MAX_DEPTH = 200;
/** The most stamps that the repeats of one canvas may make. */
export const MAX_STAMPS = 300_000;

const TOO_DEEP = `Nodes nest at most ${MAX_DEPTH} deep. Close each tag, and use fewer groups.`;

function stampOf(node: ArtNode, copy: Copy | undefined): Stamp {
  if (!copy) return (node.ownStamp ??= new Stamp(node));
  if (!copy.stamps.has(node)) copy.stamps.set(node, new Stamp(node, copy));
  return copy.stamps.get(node)!;
}

/** Keeps the stamps of one canvas in step with its nodes. */
export class Stage {
  /** It stands for the canvas itself, and has no node. */
  readonly root: Stamp = Object.assign(new Stamp(undefined as never), { children: [] });
  /** Every node that has a stamp, in the order of the page. */
  nodes: ArtNode[] = [];
  /** Goes up when stamps come, go or move, or change their role. */
  castVersion = 0;
  /** Set once any stamp has had a role. */
  hasRoles = false;

  #stale: ArtNode[] = [];
  #arrangement = 0;
  #room = 0;
  #mustArrange = true;
  #arranging?: Reaction;
  #updating?: Reaction;

  constructor(private readonly host: ArtCanvas) {}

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

  /** Stamps come first, so that no formula is worked out for a datum that has gone. */
  #update(): void {
    if (this.#mustArrange) {
      this.#mustArrange = false;
      this.#arranging!.run();
      return this.#updating!.invalidate();
    }
    const due = this.#stale;
    this.#stale = [];
    for (const node of due) node.refresh();
  }

  #arrangeAll(): void {
    for (const node of this.nodes) if (node.arrangedBy === this) node.arrangedBy = undefined;
    const former = this.nodes;
    const repeated = former.flatMap(({ stamps }) => (stamps[0]?.copy ? stamps : []));
    this.nodes = [];
    this.#arrangement++;
    this.castVersion++;
    this.#room = MAX_STAMPS;
    this.root.children = [];
    this.#arrange(this.host.nodeList.inOrder, this.root, undefined, 1, false);
    for (const node of former) if (!node.arrangedBy) node.stamps = [];
    for (const stamp of repeated)
      if (stamp.arrangement !== this.#arrangement) stamp.node.attributeStore.forget(stamp);
  }

  #arrange(
    nodes: readonly ArtNode[],
    parent: Stamp,
    copy: Copy | undefined,
    depth: number,
    hasNewData: boolean,
  ): void {
    for (const node of nodes) {
      if (depth > MAX_DEPTH || node.hasFaults)
        node.report('depth', depth > MAX_DEPTH ? TOO_DEEP : undefined);
      if (depth > MAX_DEPTH || (copy && this.#room-- <= 0)) continue;

      const stamp = stampOf(node, copy);
      if (hasNewData || stamp.arrangement !== this.#arrangement - 1) node.touch(EVERYTHING);
      if (hasNewData) stamp.dropped = undefined;
      stamp.arrangement = this.#arrangement;
      stamp.parent = parent;
      parent.children!.push(stamp);
      if (node.arrangedBy === this) node.stamps.push(stamp);
      else {
        node.arrangedBy = this;
        node.stamps = [stamp];
        this.nodes.push(node);
      }

      if (node.isGroup) stamp.children = [];
      if (node.items) this.#repeat(stamp, depth, hasNewData);
      // A shape whose tag was left unclosed holds those after it, and they still count.
      else if (node.isGroup || node.firstElementChild)
        this.#arrange(node.innerNodes, node.isGroup ? stamp : parent, copy, depth + 1, hasNewData);
    }
  }

  #repeat(stamp: Stamp, depth: number, hasNewData: boolean): void {
    const { node, copy } = stamp;
    const copies = (stamp.copies ??= []);
    const former = copies[0]?.scope.values.data;
    const data = node.readFor(stamp, () => node.items!(former));
    const outer = copy?.scope ?? node.formulaScope;
    const template = node.innerNodes;
    const hadRoom = this.#room >= 0;
    let count = 0;
    for (; count < data.length && template.length > 0 && this.#room >= 0; count++) {
      const values = { datum: data[count], index: count, data };
      copies[count] ??= { scope: new RecordScope(values, outer), stamps: new WeakMap() };
      Object.assign(copies[count].scope.values, values);
      this.#arrange(template, stamp, copies[count], depth + 1, hasNewData || data !== former);
    }
    const isOver = hadRoom && this.#room < 0;
    copies.length = count;
    if (copy) return;
    const problem = `The repeats of a canvas make at most ${MAX_STAMPS} shapes. Give fewer.`;
    node.report('size', isOver || (!hadRoom && data.length > 0) ? problem : undefined);
    if (isOver) stamp.children = [];
  }
}
