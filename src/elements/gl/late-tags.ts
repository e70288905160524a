/** The tags that are fetched when a scene first holds one, and the import that defines each. */
export const LATE_TAGS = new Map<string, () => Promise<unknown>>();

function late(names: string, load: () => Promise<unknown>): void {
  for (const name of names.split(' ')) LATE_TAGS.set(`gl-${name}`, load);
}

late('text', () => import('./text/tags.js'));
late('mesh-line', () => import('./lines/tags.js'));
late(
  'buffer-attribute camera data-texture instanced-buffer-geometry program render-target',
  () => import('./programs/tags.js'),
);
late('cube-camera reflector', () => import('./mirrors/tags.js'));
late('physics body', () => import('./physics/tags.js'));
late(
  'effects antialias-pass bloom-pass glitch-pass outline-pass shader-pass',
  () => import('./effects/tags.js'),
);
