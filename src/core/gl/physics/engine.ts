import type * as Rapier from '@dimforge/rapier3d-compat';
import { requireWebAssembly } from '../policy.js';

export type Engine = typeof Rapier;

let loading: Promise<Engine> | undefined;

async function start(): Promise<Engine> {
  await requireWebAssembly();
  const engine = await import('@dimforge/rapier3d-compat');
  await engine.init();
  return engine;
}

/** Rapier, fetched and started once. After a failure the next call tries again. */
export const loadEngine = (): Promise<Engine> =>
  (loading ??= start().catch((error) => {
    loading = undefined;
    throw error;
  }));
