import { MissingFieldError } from '../../../core/formula/errors.js';
import { currentReaction } from '../../../core/reactive/reaction.js';
import { ErrorLog, type Problem, Warning } from '../events/error-log.js';
import type { AttributeState } from './attribute-state.js';
import { type Declaration, declarationsOf } from './declaration.js';
import type { StoreOwner } from './store.js';

/** Identifies the present run of the running reaction. 0 outside any. */
export const currentRun = (): number => currentReaction()?.runId ?? 0;

/** Decides when the errors of an element's attributes stand, and when they have cleared. */
export class AttributeErrors extends ErrorLog {
  #inMarkup: ReadonlyMap<string, string> = new Map();

  constructor(private readonly owner: StoreOwner) {
    super(owner, (job) => owner.afterDraw(job));
  }

  raiseFor(
    key: string,
    declaration: Declaration | undefined,
    problem: Problem,
    source?: unknown,
  ): void {
    const attribute = declaration && (declaration.attribute || declaration.property);
    this.raise(
      key,
      attribute,
      declaration && this.owner.attributeStore.written(declaration),
      problem,
      source,
    );
  }

  get hasMarkupWarnings(): boolean {
    return this.#inMarkup.size > 0;
  }

  /** Replaces the warnings of its markup, which go by attribute. The empty name is the whole tag. */
  noteMarkup(mistakes: ReadonlyMap<string, string> = new Map()): void {
    for (const name of this.#inMarkup.keys()) if (!mistakes.has(name)) this.clear(`markup ${name}`);
    this.#inMarkup = mistakes;
    for (const [name, advice] of mistakes) {
      const declaration = declarationsOf(this.owner).find(({ attribute }) => attribute === name);
      const value = declaration
        ? this.owner.attributeStore.written(declaration)
        : this.owner.getAttribute(name);
      this.raise(`markup ${name}`, name || undefined, value ?? undefined, new Warning(advice));
    }
  }

  noteWrite(state: AttributeState): void {
    if (this.hasMarkupWarnings)
      this.clearStale(`markup ${state.declaration.attribute}`, state.written);
    this.clearStale(state.property, state.written);
    this.noteRead(state);
  }

  /** Outside a repeat, the latest result decides. */
  noteRead({ property, declaration, error }: AttributeState): void {
    if (error) this.raiseFor(property, declaration, error);
    else this.clear(property);
  }

  /**
   * In a repeat, keep the error until every item evaluates without one: it stands for as long as
   * the latest run of some reaction has met it, so an item that is removed takes its error along.
   * In sparse data, a field that some items have is a missing value in the others.
   */
  noteItem({ property, declaration, error, succeededIn }: AttributeState, isSparse: boolean): void {
    const run = currentRun();
    const gap = `gap ${run}`;
    if (!error) {
      if (isSparse) this.clear(property, gap);
      // No later run will take back what was met outside a reaction.
      return this.clear(property, 0);
    }
    const isGap = isSparse && error instanceof MissingFieldError;
    const source = isGap ? gap : run;
    if ((isGap && succeededIn >= run) || this.has(property, source)) return;
    this.raiseFor(property, declaration, error, source);
    currentReaction()?.onCleanup(() => this.clear(property, source));
  }
}
