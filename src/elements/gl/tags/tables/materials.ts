import * as THREE from 'three';
import { GlMaterial } from '../../internal/nodes/gl-material.js';
import { GlShader } from '../../internal/nodes/gl-shader.js';
import {
  GLOW,
  MATERIAL,
  PHYSICAL,
  RELIEF,
  STANDARD,
  SURFACE,
} from '../../internal/tables/material-attributes.js';
import { pick, tagClass } from '../../internal/tag-class.js';

const PAINTED = { ...pick(SURFACE, 'color', 'map', 'alphaMap', 'fog'), ...MATERIAL };
const UNLIT = { ...PAINTED, ...pick(SURFACE, 'wireframe', 'envMap') };
const LIT = { ...UNLIT, ...pick(SURFACE, 'flatShading'), ...GLOW, ...RELIEF };
const FACETED = { ...pick(SURFACE, 'wireframe', 'flatShading'), ...RELIEF };
const LINE = { ...pick(SURFACE, 'color', 'fog'), ...MATERIAL };

/** A flat colour, which needs no light. */
export const GlMeshBasicMaterial = tagClass(GlMaterial, THREE.MeshBasicMaterial, UNLIT);

/** A matt surface, which is quick to draw. */
export const GlMeshLambertMaterial = tagClass(GlMaterial, THREE.MeshLambertMaterial, LIT);

/** A surface with highlights. */
export const GlMeshPhongMaterial = tagClass(GlMaterial, THREE.MeshPhongMaterial, {
  ...LIT,
  ...pick(SURFACE, 'specular', 'shininess'),
});

/** A true-to-life surface, by its roughness and metalness. */
export const GlMeshStandardMaterial = tagClass(GlMaterial, THREE.MeshStandardMaterial, {
  ...LIT,
  ...STANDARD,
});

/** The standard material with varnish, glass, velvet and thin films. */
export const GlMeshPhysicalMaterial = tagClass(GlMaterial, THREE.MeshPhysicalMaterial, {
  ...LIT,
  ...STANDARD,
  ...PHYSICAL,
});

/** A surface shaded in steps, as in a cartoon. */
export const GlMeshToonMaterial = tagClass(GlMaterial, THREE.MeshToonMaterial, {
  ...PAINTED,
  ...pick(SURFACE, 'wireframe', 'gradientMap'),
  ...GLOW,
  ...RELIEF,
});

/** A surface shaded from a picture of a sphere, which needs no light. */
export const GlMeshMatcapMaterial = tagClass(GlMaterial, THREE.MeshMatcapMaterial, {
  ...PAINTED,
  ...FACETED,
  ...pick(SURFACE, 'matcap'),
});

/** Colours each face by the way that it points. It needs no light. */
export const GlMeshNormalMaterial = tagClass(GlMaterial, THREE.MeshNormalMaterial, {
  ...MATERIAL,
  ...FACETED,
});

/** Shades by depth: white is near. */
export const GlMeshDepthMaterial = tagClass(GlMaterial, THREE.MeshDepthMaterial, {
  ...MATERIAL,
  ...pick(SURFACE, 'wireframe'),
});

/** Measures the distance to a point light, for a mesh's `custom-distance-material`. */
export const GlMeshDistanceMaterial = tagClass(GlMaterial, THREE.MeshDistanceMaterial, MATERIAL);

/** Shows only the shadows that fall on it. */
export const GlShadowMaterial = tagClass(GlMaterial, THREE.ShadowMaterial, LINE);

/** A line one pixel wide. */
export const GlLineBasicMaterial = tagClass(GlMaterial, THREE.LineBasicMaterial, LINE);

/** A dashed line one pixel wide. */
export const GlLineDashedMaterial = tagClass(GlMaterial, THREE.LineDashedMaterial, {
  ...LINE,
  ...pick(SURFACE, 'dashSize', 'gapSize'),
});

/** The material of `<gl-points>`. */
export const GlPointsMaterial = tagClass(GlMaterial, THREE.PointsMaterial, {
  ...PAINTED,
  ...pick(SURFACE, 'size', 'sizeAttenuation'),
});

/** The material of `<gl-sprite>`. */
export const GlSpriteMaterial = tagClass(GlMaterial, THREE.SpriteMaterial, {
  ...PAINTED,
  ...pick(SURFACE, 'rotation', 'sizeAttenuation'),
});

/** A material of your own GLSL. Each uniform is set as `uniforms-NAME-value`. */
export const GlShaderMaterial = tagClass(GlShader, THREE.ShaderMaterial, MATERIAL);

/** A shader material to whose GLSL three.js adds nothing. */
export const GlRawShaderMaterial = tagClass(GlShader, THREE.RawShaderMaterial, MATERIAL);
