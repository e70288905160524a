import { MAX_LINK_LENGTH } from '../sealed-link.js';
import { notify } from './dom.js';
import { toLink } from './link.js';

const MAX_UNDO = 200;

/** The design, the selected layer, and the way back. It fires "change". */
export class Store extends EventTarget {
  #past = [];
  #future = [];
  #state;
  /** The state as it was when the last edit was finished. */
  #settled;

  constructor(design) {
    super();
    this.#state = this.#settled = { design, selected: design.layers.length - 1 };
  }

  get design() {
    return this.#state.design;
  }

  get selected() {
    return this.#state.selected;
  }

  get layer() {
    return this.design.layers[this.selected];
  }

  get canUndo() {
    return this.#past.length > 0 || this.#isDrafting;
  }

  get canRedo() {
    return this.#future.length > 0 && !this.#isDrafting;
  }

  get #isDrafting() {
    return JSON.stringify(this.design) !== JSON.stringify(this.#settled.design);
  }

  /** Shows what `change` does to a copy of the state. All drafts up to `finish` are one step. */
  draft(change) {
    const state = structuredClone(this.#state);
    change(state);
    state.selected = Math.min(Math.max(state.selected, 0), state.design.layers.length - 1);
    if (toLink(state.design).length <= MAX_LINK_LENGTH) this.#state = state;
    else notify('That would make the design too long for its link. Use shorter paths.');
    this.#announce();
  }

  finish() {
    if (this.#isDrafting) {
      this.#past = [...this.#past.slice(1 - MAX_UNDO), this.#settled];
      this.#future = [];
    }
    this.#settled = this.#state;
    this.#announce();
  }

  /** Makes one change that is a step of its own. */
  edit(change) {
    if (this.#isDrafting) this.finish();
    this.draft(change);
    this.finish();
  }

  open(design) {
    this.edit((state) => Object.assign(state, { design, selected: Infinity }));
  }

  undo() {
    this.finish();
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.finish();
    this.#travel(this.#future, this.#past);
  }

  /** Calls `show` now and after each change. */
  watch(show) {
    this.addEventListener('change', show);
    show();
  }

  #travel(from, to) {
    if (from.length === 0) return;
    to.push(this.#state);
    this.#state = this.#settled = from.pop();
    this.#announce();
  }

  #announce() {
    this.dispatchEvent(new Event('change'));
  }
}
