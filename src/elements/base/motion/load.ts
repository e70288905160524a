import type { Animator } from './animator.js';

/** The code that animates attributes. It is fetched when an element first asks for motion. */
export const motion: { Animator?: typeof Animator; loading?: Promise<void> } = {};

const extras: (() => Promise<unknown>)[] = [];

export function loadMotion(): Promise<void> {
  return (motion.loading ??= Promise.all([import('./animator.js'), ...extras.map((load) => load())])
    .then(([loaded]) => void (motion.Animator = loaded.Animator))
    .finally(() => (motion.loading = undefined)));
}

/** Has more fetched along with motion, which only some families need. Without it, values jump. */
export function loadWithMotion(load: () => Promise<unknown>): void {
  extras.push(load);
  if (motion.Animator || motion.loading) load().catch(() => {});
}
