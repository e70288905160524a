import { type PointerTarget, sendCopy, sendWithin } from './node-events.js';

/** How a family tells the things under a pointer apart. */
export interface HoverRules<Target> {
  isSame(a: Target, b: Target): boolean;
  /** The nodes that a pointer is in while it is over a target, innermost first. By default its own. */
  enclosing?(target: Target): Element[];
}

/** What one pointer is over. It sends `pointerover`, `-out`, `-enter` and `-leave`, in the DOM's order. */
export class Hover<Target extends PointerTarget> {
  #over: { target: Target; blocks: boolean }[] = [];
  #entered: Target[] = [];

  constructor(
    private readonly host: Element,
    private readonly rules: HoverRules<Target>,
  ) {}

  /** Stopping `pointerover` keeps what is behind from being hovered. */
  update(targets: readonly Target[], event: MouseEvent, leavesHost: boolean): void {
    const { isSame } = this.rules;
    const send = (target: Target, type: string) =>
      sendWithin(target, event, type, this.host, leavesHost);
    const former = this.#over;
    const staying = former.filter(({ target }) => targets.some((other) => isSame(target, other)));
    for (const entry of former) if (!staying.includes(entry)) send(entry.target, 'pointerout');
    this.#leaveAllBut(this.#enteredBy(targets), event);
    this.#over = [];
    for (const target of targets) {
      const known = staying.findIndex((entry) => isSame(entry.target, target));
      const blocks =
        known >= 0 ? staying.splice(known, 1)[0].blocks : send(target, 'pointerover').isStopped;
      this.#over.push({ target, blocks });
      if (blocks) break;
    }
    for (const { target } of staying) send(target, 'pointerout');
    const entered = this.#enteredBy(this.#over.map(({ target }) => target));
    this.#leaveAllBut(entered, event);
    const fresh = entered.filter((target) => !this.#includes(this.#entered, target));
    this.#entered = entered;
    for (const target of fresh.reverse()) sendCopy(target, event, 'pointerenter');
  }

  #includes(list: readonly Target[], target: Target): boolean {
    const { enclosing, isSame } = this.rules;
    return list.some((other) => (enclosing ? other.node === target.node : isSame(other, target)));
  }

  #enteredBy(targets: readonly Target[]): Target[] {
    const entered: Target[] = [];
    for (const target of targets) {
      for (const node of this.rules.enclosing?.(target) ?? [target.node])
        if (!this.#includes(entered, { ...target, node })) entered.push({ ...target, node });
    }
    return entered;
  }

  #leaveAllBut(kept: readonly Target[], event: MouseEvent): void {
    const former = this.#entered;
    this.#entered = former.filter((target) => this.#includes(kept, target));
    for (const target of former)
      if (!this.#entered.includes(target)) sendCopy(target, event, 'pointerleave');
  }
}
