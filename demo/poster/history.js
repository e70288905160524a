const KEPT = ['x', 'y', 'rotate', 'scale', 'fill', 'opacity', 'text', 'points'];
const MAX_STEPS = 200;

/** What people can change of a node. It is in properties, which attributes do not follow. */
export const stateOf = (node) =>
  Object.fromEntries(KEPT.filter((name) => name in node).map((name) => [name, node[name]]));

/** Undo and redo for the children of a group. */
export class History {
  #steps = [];
  #at = -1;

  constructor(sheet) {
    this.sheet = sheet;
    this.save();
  }

  save() {
    const step = [...this.sheet.children].map((node) => [node, stateOf(node)]);
    this.#steps = [...this.#steps.slice(0, this.#at + 1), step].slice(-MAX_STEPS);
    this.#at = this.#steps.length - 1;
  }

  canGo(by) {
    return this.#at + by in this.#steps;
  }

  go(by) {
    if (!this.canGo(by)) return;
    const step = this.#steps[(this.#at += by)];
    this.sheet.replaceChildren(...step.map(([node, state]) => Object.assign(node, state)));
  }
}
