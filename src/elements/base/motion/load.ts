import type { Animator } from './animator.js';

/** The code that animates attributes. It is fetched when an element first asks for motion. */
export const motion: { Animator?: typeof Animator; loading?: Promise<void> } = {};

export function loadMotion(): Promise<void> {
  return (motion.loading ??= import('./animator.js')
    .then((loaded) => void (motion.Animator = loaded.Animator))
    .finally(() => (motion.loading = undefined)));
}
