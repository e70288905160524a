import type { Stage } from '../stage/stage.js';

/** Shows the VR button, whose code loads only where the browser has WebXR. Returns the undo. */
export function offerHeadset(stage: Stage): () => void {
  const { host } = stage;
  const { xr } = navigator;
  let isWanted = true;
  let headset: { withdraw(): void } | undefined;
  if (xr)
    host.waitFor(
      import('./headset.js').then(
        ({ Headset }) => (isWanted ? (headset = new Headset(stage, xr)).ready : undefined),
        (cause) => host.attributeStore.report('xr', `Its script did not load (${cause}).`),
      ),
    );
  return () => {
    isWanted = false;
    headset?.withdraw();
  };
}
