import type { ReactiveController, ReactiveElement } from 'lit';
import { guard } from '../../../core/guard.js';
import { perWindow } from '../dom/windows.js';

const jobsIn = perWindow((view) => {
  const jobs = new Set<() => void>();
  const runAll = () => jobs.forEach((job) => guard(job));
  // The first comes in every browser. The second comes once the page is laid out for paper.
  view.addEventListener('beforeprint', runAll);
  view.matchMedia('print').addEventListener('change', runAll);
  return jobs;
});

/** Has its host draw for paper, since no frame runs and no observer reports while a page prints. */
export class PrintController implements ReactiveController {
  #jobs?: Set<() => void>;

  constructor(
    private readonly host: ReactiveElement,
    private readonly draw: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.hostDisconnected();
    this.#jobs = jobsIn(this.host).add(this.draw);
  }

  hostDisconnected(): void {
    this.#jobs?.delete(this.draw);
    this.#jobs = undefined;
  }
}
