import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Reaction } from '../../../core/reactive/reaction.js';
import { untracked } from '../../../core/reactive/signals.js';

/** Asks its host for an update whenever a signal that the last one read has changed. */
export class SignalController implements ReactiveController {
  #reaction?: Reaction;
  #update?: () => void;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#reaction ??= new Reaction(
      () => this.#update!(),
      () => this.host.requestUpdate(),
    );
    // Nothing was followed while it was out of the page.
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#reaction?.dispose();
    this.#reaction = undefined;
  }

  /** Runs the host's update, and follows what it reads. */
  track(update: () => void): void {
    this.#update = update;
    if (this.#reaction) this.#reaction.run();
    else untracked(update);
  }
}
