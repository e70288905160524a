import { lateTags } from '../base/late-tags.js';

export const LATE_TAGS = lateTags('gl-', {
  text: () => import('./text/tags.js'),
  'mesh-line': () => import('./lines/tags.js'),
  'buffer-attribute camera data-texture instanced-buffer-geometry program render-target': () =>
    import('./programs/tags.js'),
  'cube-camera reflector': () => import('./mirrors/tags.js'),
  'physics body': () => import('./physics/tags.js'),
  'effects antialias-pass bloom-pass glitch-pass outline-pass shader-pass': () =>
    import('./effects/tags.js'),
});
