import { guard } from '../guard.js';

/** Is given the frame's time in milliseconds, as `performance.now()` counts it. */
export type GlobalEffect = (timestamp: number) => void;

/** What the page-wide functions need of each scene. */
export interface Looping {
  readonly hasFrameComing: boolean;
  invalidate(frames?: number): void;
  advance(time: number): void;
}

export const loops = new Set<Looping>();

const effects = {
  before: new Set<{ effect: GlobalEffect }>(),
  after: new Set<{ effect: GlobalEffect }>(),
  tail: new Set<{ effect: GlobalEffect }>(),
};
let isInFrame = false;

function add(type: keyof typeof effects, effect: GlobalEffect): () => void {
  if (typeof effect !== 'function') throw new TypeError('An effect must be a function.');
  const entry = { effect };
  effects[type].add(entry);
  return () => void effects[type].delete(entry);
}

/** Calls `effect` at the start of each frame in which any scene draws. Returns the undo. */
export const addEffect = (effect: GlobalEffect) => add('before', effect);

/** Calls `effect` at the end of each frame in which any scene draws. Returns the undo. */
export const addAfterEffect = (effect: GlobalEffect) => add('after', effect);

/** Calls `effect` when the last scene has come to rest. Returns the undo. */
export const addTail = (effect: GlobalEffect) => add('tail', effect);

/** Calls the effects of one type, for a page that drives its own loop. */
export function flushGlobalEffects(
  type: 'before' | 'after' | 'tail',
  timestamp = performance.now(),
): void {
  if (!Object.hasOwn(effects, type))
    throw new RangeError(`flushGlobalEffects: give "before", "after" or "tail", not "${type}".`);
  for (const { effect } of [...effects[type]]) guard(effect, timestamp);
}

/** True from the first scene's work in a frame until the last effect has run. */
export const isFrameUnderWay = (): boolean => isInFrame;

function endFrame(): void {
  flushGlobalEffects('after');
  if (![...loops].some((loop) => loop.hasFrameComing)) flushGlobalEffects('tail');
  isInFrame = false;
}

/** Each scene calls this before its work. All scenes of one frame draw in the same task. */
export function enterFrame(): void {
  if (isInFrame) return;
  isInFrame = true;
  queueMicrotask(endFrame);
  flushGlobalEffects('before');
}

/** Runs `work` as one whole frame, now. */
export function asFrame(work: () => void, runsEffects = true): void {
  if (isInFrame) return work();
  isInFrame = true;
  try {
    if (runsEffects) flushGlobalEffects('before');
    work();
    if (runsEffects) flushGlobalEffects('after');
  } finally {
    isInFrame = false;
  }
}

/** Asks every scene for a frame, or for several. */
export function invalidate(frames?: number): void {
  for (const loop of loops) loop.invalidate(frames);
}

/** Sets every scene's time, in seconds, and draws them all now. */
export function advance(time: number, runsGlobalEffects = true): void {
  asFrame(() => [...loops].forEach((loop) => loop.advance(time)), runsGlobalEffects);
}
