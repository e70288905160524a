import { numberType } from '../../../base/attributes/number.js';
import { properties } from '../tag-class.js';
import { CONSTANTS } from './constants.js';
import { amount, color, pair, share, texture, toggle, signed } from './kinds.js';

export const MATERIAL = properties({
  /** From 0 to 1. It shows only with `transparent`. */
  opacity: share,
  /** Blends it with what is behind. */
  transparent: toggle,
  /** Which side of each face is drawn. */
  side: CONSTANTS.side,
  /** How it is mixed with what is behind. */
  blending: CONSTANTS.blending,
  /** Leaves out pixels that are less opaque than this. */
  alphaTest: share,
  /** False draws it over what is nearer. */
  depthTest: toggle,
  /** False lets what is drawn later show through it. */
  depthWrite: toggle,
  /** Uses the colours that the geometry has. */
  vertexColors: toggle,
  /** False keeps tone mapping off its colours. */
  toneMapped: toggle,
});

export const SURFACE = properties({
  /** Its colour: any CSS colour. The alpha is not used. */
  color: color,
  /** The name of a texture for its colour. */
  map: texture,
  /** The name of a texture for its opacity. */
  alphaMap: texture,
  /** False keeps fog off it. */
  fog: toggle,
  /** Draws only the edges of its triangles. */
  wireframe: toggle,
  /** Shades each face flat. */
  flatShading: toggle,
  /** The name of a texture for it to reflect. */
  envMap: texture,
  /** The name of a picture of a lit sphere, which is its whole shading. */
  matcap: texture,
  /** The name of a texture that holds its steps of shade. */
  gradientMap: texture,
  /** The colour of its highlights. */
  specular: color,
  /** How sharp its highlights are. 30 if not given. */
  shininess: amount,
  /** The size of each point. */
  size: amount,
  /** False keeps the size the same at any distance. */
  sizeAttenuation: toggle,
  /** Its turn on the screen, in radians. */
  rotation: signed,
  /** The length of a dash. */
  dashSize: amount,
  /** The length of the gap between dashes. */
  gapSize: amount,
});

export const RELIEF = properties({
  /** The name of a texture that tilts its surface. */
  normalMap: texture,
  /** How strongly the normal map tilts it. */
  normalScale: pair,
  /** The name of a texture of heights, which only shade it. */
  bumpMap: texture,
  /** How high the bumps look. */
  bumpScale: signed,
  /** The name of a texture of heights, which move its vertices. */
  displacementMap: texture,
  /** How far the vertices move. */
  displacementScale: signed,
});

export const GLOW = properties({
  /** The colour that it has without any light. */
  emissive: color,
  /** How strongly it glows. */
  emissiveIntensity: amount,
  /** The name of a texture for its glow. */
  emissiveMap: texture,
  /** The name of a texture that darkens its creases. */
  aoMap: texture,
});

export const STANDARD = properties({
  /** From 0 for a mirror to 1 for chalk. */
  roughness: share,
  /** From 0 for plastic or wood to 1 for metal. */
  metalness: share,
  /** The name of a texture for its roughness. */
  roughnessMap: texture,
  /** The name of a texture for its metalness. */
  metalnessMap: texture,
  /** How bright its own `env-map` is. */
  envMapIntensity: amount,
});

export const PHYSICAL = properties({
  /** The strength of a layer of varnish. */
  clearcoat: share,
  /** The roughness of the varnish. */
  clearcoatRoughness: share,
  /** How much light passes through it, as through glass. */
  transmission: share,
  /** How thick the glass is. */
  thickness: amount,
  /** Its index of refraction. 1.5 if not given. */
  ior: numberType({ min: 1, max: 2.333 }),
  /** The strength of a thin film's rainbow. */
  iridescence: share,
  /** The strength of a velvet glow. */
  sheen: share,
  /** The colour of that glow. */
  sheenColor: color,
});
