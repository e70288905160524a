import { sendCopy } from '../../../base/input/pointer-relay.js';
import type { GlNode } from '../nodes/gl-node.js';
import { send } from './deliver.js';
import { isSameTarget, type SceneTarget } from './hits.js';

/** What one pointer is over. It sends `pointerover`, `-out`, `-enter` and `-leave`. */
export class Hover {
  #over: { target: SceneTarget; blocks: boolean }[] = [];
  #entered = new Map<Element, SceneTarget>();

  constructor(private readonly host: Element) {}

  /** Stopping `pointerover` keeps what is behind from being hovered. */
  update(targets: readonly SceneTarget[], event: MouseEvent, leavesHost: boolean): void {
    const former = this.#over;
    const stays = former.filter(({ target }) =>
      targets.some((other) => isSameTarget(target, other)),
    );
    const leave = (entries: typeof former) =>
      entries.forEach(({ target }) => send(target, event, 'pointerout', this.host, leavesHost));
    leave(former.filter((entry) => !stays.includes(entry)));

    this.#over = [];
    for (const target of targets) {
      const known = stays.findIndex((entry) => isSameTarget(entry.target, target));
      const blocks =
        known >= 0
          ? stays.splice(known, 1)[0].blocks
          : send(target, event, 'pointerover', this.host, leavesHost).isStopped;
      this.#over.push({ target, blocks });
      if (blocks) break;
    }
    leave(stays);
    this.#updateEntered(event);
  }

  #updateEntered(event: MouseEvent): void {
    const former = this.#entered;
    this.#entered = new Map();
    for (const { target } of this.#over) {
      let node: GlNode | undefined = target.instance.node;
      for (; node && !this.#entered.has(node); node = node.enclosingNode as GlNode | undefined)
        this.#entered.set(node, { ...target, node });
    }
    for (const [node, target] of former)
      if (!this.#entered.has(node)) sendCopy(target, event, 'pointerleave');
    for (const [node, target] of [...this.#entered].reverse())
      if (!former.has(node)) sendCopy(target, event, 'pointerenter');
  }
}
