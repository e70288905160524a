import { Revision } from './signals.js';

/** A revision that counts its bumps, for a reaction that must tell why it runs. */
export class CountingRevision extends Revision {
  #count = 0;

  override track(): number {
    super.track();
    return this.#count;
  }

  override bump(): void {
    this.#count++;
    super.bump();
  }
}
