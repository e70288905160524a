import type * as Rapier from '@dimforge/rapier3d-compat';

export type Engine = typeof Rapier;

let loading: Promise<Engine> | undefined;

async function start(): Promise<Engine> {
  const engine = await import('@dimforge/rapier3d-compat');
  try {
    await engine.init();
  } catch (cause) {
    if (typeof WebAssembly === 'object' && !(cause instanceof WebAssembly.CompileError))
      throw cause;
    throw new Error(
      "Physics needs WebAssembly. Under a content security policy, add 'wasm-unsafe-eval' to script-src.",
      { cause },
    );
  }
  return engine;
}

/** Rapier, fetched and started once. After a failure the next call tries again. */
export const loadEngine = (): Promise<Engine> =>
  (loading ??= start().catch((error) => {
    loading = undefined;
    throw error;
  }));
