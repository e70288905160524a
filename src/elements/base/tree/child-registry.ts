import { Revision } from '../../../core/reactive/signals.js';
import { inPageOrder } from './traversal.js';

/** The nodes directly under a host or a node. They are sorted only when someone asks for them. */
export class ChildRegistry<Node extends Element> {
  readonly members = new Set<Node>();
  readonly #revision = new Revision();
  #ordered?: readonly Node[];

  constructor(private readonly container: Element) {}

  /** In the order of the page. A reaction that asks follows additions, removals and moves. */
  get inOrder(): readonly Node[] {
    this.#revision.track();
    return (this.#ordered ??= inPageOrder(this.container, this.members));
  }

  add(node: Node): void {
    this.members.add(node);
    this.#reorder();
  }

  delete(node: Node): void {
    this.members.delete(node);
    this.#reorder();
  }

  #reorder(): void {
    this.#ordered = undefined;
    this.#revision.bump();
  }
}
