const SLOW = 1 / 28;
const FAST = 1 / 52;
/** So many frames in a row must be slow to step down, and fast to step up. */
const SLOW_RUN = 4;
const FAST_RUN = 120;
const STEP = 0.75;
/** After this many ms of quiet, the picture is drawn sharp again. */
const QUIET = 250;

/** The share of its full resolution that a scene is drawn at. */
export class AdaptiveResolution {
  /** The lowest share. At 1 nothing adapts. */
  min = 1;
  #share = 1;
  #run = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly changed: () => void) {}

  get current(): number {
    return Math.max(this.min, this.#share);
  }

  /** Drops to the lowest resolution until things are quiet. */
  readonly regress = (): void => {
    this.#set(this.min);
    this.#awaitQuiet(0);
  };

  frameTook(seconds: number): void {
    if (this.min === 1) return;
    if (seconds > SLOW) this.#run = Math.min(0, this.#run) - 1;
    else this.#run = seconds < FAST ? Math.max(0, this.#run) + 1 : 0;
    if (this.#run <= -SLOW_RUN) this.#set(this.current * STEP);
    else if (this.#run >= FAST_RUN) this.#set(this.current / STEP);
    this.#awaitQuiet(seconds);
  }

  #set(share: number): void {
    const former = this.current;
    this.#share = Math.min(1, share);
    this.#run = 0;
    if (this.current !== former) this.changed();
  }

  #awaitQuiet(frameSeconds: number): void {
    clearTimeout(this.#timer);
    // A slow frame must not pass for quiet.
    if (this.current < 1) this.#timer = setTimeout(() => this.#set(1), QUIET + frameSeconds * 2000);
  }
}
