import type { Texture } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { GlOrbiter } from '../../internal/nodes/gl-orbit-controls.js';
import { GlImage } from '../../internal/nodes/gl-texture.js';
import { ORBIT, TEXTURE } from '../../internal/tables/scene-attributes.js';
import { defineAll, tagClass } from '../../internal/tag-class.js';

/** An image for a material: its `map`, unless `attach` names another, or by `name` any. */
export const GlTexture = tagClass<GlImage, Texture, typeof TEXTURE>(GlImage, undefined, TEXTURE);

/** Lets people turn, move and zoom the camera, by mouse, touch and keyboard. */
export const GlOrbitControls = tagClass<GlOrbiter, OrbitControls, typeof ORBIT>(
  GlOrbiter,
  undefined,
  ORBIT,
);

defineAll({ GlOrbitControls, GlTexture });
