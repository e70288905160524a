import type { Stage } from '../stage/stage.js';

/** Shows the VR button, whose code loads only where the browser has WebXR. Returns the undo. */
export function offerHeadset(stage: Stage): () => void {
  const { xr } = navigator;
  let isWanted = true;
  let headset: { withdraw(): void } | undefined;
  if (xr)
    stage.host.loadPart('xr', import('./headset.js'), ({ Headset }) =>
      isWanted ? (headset = new Headset(stage, xr)).ready : undefined,
    );
  return () => {
    isWanted = false;
    headset?.withdraw();
  };
}
