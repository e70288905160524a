import type { Color, IUniform, Material, Texture } from 'three';
import { REACH } from './distance-field.js';

export interface TextPaint {
  readonly letters: IUniform<Texture | null>;
  readonly outlineColor: IUniform<Color>;
}

const VERTEX = /* glsl */ `
attribute vec3 letter;
varying vec3 vLetter;
void main() {
  vLetter = letter;`;

const FRAGMENT = /* glsl */ `
uniform sampler2D letters;
uniform vec3 outlineColor;
varying vec3 vLetter;
void main() {`;

// `vLetter` is a place in the atlas, and how far the edge is moved out. All three count samples.
const CUT = /* glsl */ `
float inside = (texture2D(letters, vLetter.xy / vec2(textureSize(letters, 0))).r - 0.5) * ${2 * REACH}.;
float pixel = 0.7071 * length(vec2(length(dFdx(vLetter.xy)), length(dFdy(vLetter.xy))));
float covered = clamp(0.5 + (inside + vLetter.z) / clamp(pixel, 1e-5, 2. * (${REACH}. - vLetter.z)), 0., 1.);
if (covered < LEAST_COVERED) discard;
diffuseColor.a *= covered;
if (vLetter.z > 0.) diffuseColor.rgb = outlineColor;
#include <clipping_planes_fragment>`;

/** Makes one of three.js's materials draw only the letters. Shadows need a hard edge. */
export function cutLetters<Look extends Material>(
  material: Look,
  paint: TextPaint,
  isHard = false,
): Look {
  const { onBeforeCompile } = material;
  const key = `letters ${isHard} ${material.customProgramCacheKey()}`;
  material.customProgramCacheKey = () => key;
  material.onBeforeCompile = (shader, renderer) => {
    onBeforeCompile.call(material, shader, renderer);
    Object.assign(shader.uniforms, paint);
    shader.vertexShader = shader.vertexShader.replace('void main() {', VERTEX);
    shader.fragmentShader = shader.fragmentShader
      .replace('void main() {', FRAGMENT)
      .replace(
        '#include <clipping_planes_fragment>',
        CUT.replace('LEAST_COVERED', isHard ? '0.5' : '0.004'),
      );
  };
  return material;
}

let lastId = 0;

/** A material that follows every change to `base`, which other meshes may use, and draws letters. */
export function lettered(base: Material, paint: TextPaint): Material {
  const own = (value: unknown) => ({ value, writable: true });
  const material: Material = Object.create(base, {
    // The renderer tells materials apart by it, and three.js's own count up from 0.
    id: own(--lastId),
    version: { get: () => base.version, set: (version) => Object.assign(base, { version }) },
    _listeners: own(undefined),
    transparent: own(true),
    // The boxes of neighbouring letters overlap in one plane.
    depthWrite: own(false),
    forceSinglePass: own(true),
  });
  return cutLetters(material, paint);
}
