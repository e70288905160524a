import { Color, type WebGLRenderer } from 'three';

const OF_RENDERER = [
  'autoClear',
  'autoClearColor',
  'autoClearDepth',
  'autoClearStencil',
  'clippingPlanes',
  'localClippingEnabled',
  'outputColorSpace',
  'sortObjects',
  'toneMapping',
  'toneMappingExposure',
  'transmissionResolutionScale',
] as const;
const OF_SHADOWS = ['autoUpdate', 'enabled', 'needsUpdate', 'type'] as const;

const pick = <Source>(source: Source, keys: readonly (keyof Source)[]) =>
  Object.fromEntries(keys.map((key) => [key, source[key]]));

/** Notes all that a scene can set on a renderer. Returns the function that puts it back. */
export function saveSettings(renderer: WebGLRenderer): () => void {
  const own = pick(renderer, OF_RENDERER);
  const shadows = pick(renderer.shadowMap, OF_SHADOWS);
  const color = renderer.getClearColor(new Color());
  const alpha = renderer.getClearAlpha();
  return () => {
    Object.assign(renderer, own);
    Object.assign(renderer.shadowMap, shadows);
    renderer.setClearColor(color, alpha);
  };
}
