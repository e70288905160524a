import { lazy } from '../../../../core/lazy.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';

const headsetModule = lazy(() => import('./headset.js'));

/** Shows the VR button, whose code loads only where the browser has WebXR. Returns the undo. */
export function offerHeadset(runtime: SceneRuntime): () => void {
  const { xr } = navigator;
  let isWanted = true;
  let headset: { withdraw(): void } | undefined;
  const { host } = runtime;
  if (xr)
    host.waitFor(
      headsetModule.load().then(
        ({ Headset }) => (isWanted ? (headset = new Headset(runtime, xr)).ready : undefined),
        (cause) => host.attributeStore.report('xr', `Its script did not load (${cause}).`),
      ),
    );
  return () => {
    isWanted = false;
    headset?.withdraw();
  };
}
