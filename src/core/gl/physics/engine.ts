import type * as Rapier from '@dimforge/rapier3d-compat';
import { lazy } from '../../lazy.js';
import { requireWebAssembly } from '../policy.js';

export type Engine = typeof Rapier;

/** Rapier, fetched and started once. */
export const rapier = lazy(async (): Promise<Engine> => {
  await requireWebAssembly();
  const engine = await import('@dimforge/rapier3d-compat');
  await engine.init();
  return engine;
});
