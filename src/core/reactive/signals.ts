// Signals whose readers are told that they are stale and pick their own moment to run again. A
// reader keeps its links from run to run, so a frame that reads what the last one did allocates nothing.
import { guard } from '../guard.js';
import { shared } from '../shared.js';

/** Joins a source to a reader. It is in a list of each. */
interface Link {
  readonly source: Revision;
  readonly reader: Reader;
  /** The run of the reader that last read the source. */
  run: number;
  nextSource: Link | undefined;
  previousReader: Link | undefined;
  nextReader: Link | undefined;
}

const state = shared('signals', () => ({
  reader: undefined as Reader | undefined,
  runs: 0,
  /** How many batches are open. Effects wait for the last to close. */
  depth: 0,
  dueEffects: new Set<Reader>(),
}));

/** Past this many runs in a row, effects are taken to be waking each other for ever. */
const MAX_EFFECT_RUNS = 1e6;

function closeBatch(): void {
  if (state.depth === 1 && state.dueEffects.size > 0) {
    let runs = 0;
    for (const reader of state.dueEffects) {
      state.dueEffects.delete(reader);
      if (++runs < MAX_EFFECT_RUNS) reader.run();
    }
  }
  state.depth--;
}

/** A signal that carries no value: it only says that something kept elsewhere has changed. */
export class Revision {
  #first: Link | undefined;
  #last: Link | undefined;
  /** The latest run that has read this, or 0 if every reader has been told since. */
  #readIn = 0;

  get hasReaders(): boolean {
    return this.#first !== undefined;
  }

  /** Makes the running reader depend on this. */
  track(): void {
    const { reader } = state;
    if (!reader || reader.runId === this.#readIn) return;
    this.#readIn = reader.runId;
    reader.follow(this);
  }

  /** Wakes everything that depends on this. */
  bump(): void {
    if (this.#readIn === 0) return;
    this.#readIn = 0;
    const { reader } = state;
    state.reader = undefined;
    state.depth++;
    for (let link = this.#first; link; link = link.nextReader) {
      // A reader that is running depends only on what it has read so far.
      if (link.run === link.reader.runId) link.reader.invalidate();
    }
    closeBatch();
    state.reader = reader;
  }

  /** @internal */
  link(reader: Reader, nextSource: Link | undefined): Link {
    const previousReader = this.#last;
    const link = {
      source: this,
      reader,
      run: 0,
      nextSource,
      previousReader,
      nextReader: undefined,
    };
    if (previousReader) previousReader.nextReader = link;
    else this.#first = link;
    return (this.#last = link);
  }

  /** @internal */
  unlink({ previousReader, nextReader }: Link): void {
    if (previousReader) previousReader.nextReader = nextReader;
    else this.#first = nextReader;
    if (nextReader) nextReader.previousReader = previousReader;
    else this.#last = previousReader;
  }
}

/** A value whose readers are woken when it is set to another. */
export class Signal<Value> extends Revision {
  #value: Value;

  constructor(value: Value) {
    super();
    this.#value = value;
  }

  get value(): Value {
    this.track();
    return this.#value;
  }

  set value(value: Value) {
    if (value === this.#value) return;
    this.#value = value;
    this.bump();
  }

  /** The value, without depending on it. */
  peek(): Value {
    return this.#value;
  }
}

export const signal = <Value>(value: Value): Signal<Value> => new Signal(value);

/** Runs `work` when asked, and calls `onStale` once when something that it read has changed. */
export class Reader {
  /** @internal */
  runId = 0;
  #first: Link | undefined;
  /** The link that the present run has come to. */
  #cursor: Link | undefined;
  #isStale = false;
  #isRunning = false;
  #isDisposed = false;

  constructor(
    private readonly work: () => void,
    private readonly onStale: (reader: Reader) => void,
  ) {}

  run(): void {
    if (this.#isDisposed) return;
    this.#isStale = false;
    if (this.#isRunning) return this.invalidate();
    const outer = state.reader;
    state.reader = this;
    state.depth++;
    this.runId = ++state.runs;
    this.#cursor = undefined;
    this.#isRunning = true;
    guard(this.work);
    this.#isRunning = false;
    this.#dropLinks();
    state.reader = undefined;
    closeBatch();
    state.reader = outer;
  }

  /** Asks for another run, although nothing that it read may have changed. */
  invalidate(): void {
    if (this.#isStale || this.#isDisposed) return;
    this.#isStale = true;
    this.onStale(this);
  }

  dispose(): void {
    this.#isDisposed = true;
    if (!this.#isRunning) this.#dropLinks();
  }

  /** @internal */
  follow(source: Revision): void {
    let link = this.#cursor ? this.#cursor.nextSource : this.#first;
    if (link?.source !== source) {
      link = source.link(this, link);
      if (this.#cursor) this.#cursor.nextSource = link;
      else this.#first = link;
    }
    link.run = this.runId;
    this.#cursor = link;
  }

  /** Lets go of what the last run did not read, or of everything once disposed. */
  #dropLinks(): void {
    const kept = this.#isDisposed ? (this.#cursor = undefined) : this.#cursor;
    for (let link = kept ? kept.nextSource : this.#first; link; link = link.nextSource)
      link.source.unlink(link);
    if (kept) kept.nextSource = undefined;
    else this.#first = undefined;
  }
}

/** Runs `work` now, and again as soon as something that it read has changed. Returns the undo. */
export function effect(work: () => void): () => void {
  const reader: Reader = new Reader(work, () => state.dueEffects.add(reader));
  reader.run();
  return () => reader.dispose();
}

/** Runs `work` without depending on what it reads. */
export function untracked<Result>(work: () => Result): Result {
  const { reader } = state;
  state.reader = undefined;
  try {
    return work();
  } finally {
    state.reader = reader;
  }
}
