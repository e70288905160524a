import type { Texture } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { GlOrbiter } from '../gl-orbit-controls.js';
import { GlImage } from '../gl-texture.js';
import { tagClass } from '../tag-class.js';
import { ORBIT, TEXTURE } from './scene-attributes.js';

/** An image for a material: its `map`, unless `attach` names another, or by `name` any. */
export const GlTexture = tagClass<GlImage, Texture, typeof TEXTURE>(GlImage, undefined, TEXTURE);

/** Lets people turn, move and zoom the camera, by mouse, touch and keyboard. */
export const GlOrbitControls = tagClass<GlOrbiter, OrbitControls, typeof ORBIT>(
  GlOrbiter,
  undefined,
  ORBIT,
);
