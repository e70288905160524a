import { ACESFilmicToneMapping, AgXToneMapping, CineonToneMapping } from 'three';
import { CustomToneMapping, LinearToneMapping, NeutralToneMapping } from 'three';
import { ReinhardToneMapping, SRGBColorSpace, Vector4, type WebGLRenderer } from 'three';
import type { WebGLRenderTarget } from 'three';
import { OVER_BACKDROP } from './backdrop.js';
import { ScreenPass } from './screen-pass.js';

const TONE_FUNCTIONS = new Map<number, string>([
  [LinearToneMapping, 'LinearToneMapping'],
  [ReinhardToneMapping, 'ReinhardToneMapping'],
  [CineonToneMapping, 'CineonToneMapping'],
  [ACESFilmicToneMapping, 'ACESFilmicToneMapping'],
  [AgXToneMapping, 'AgXToneMapping'],
  [NeutralToneMapping, 'NeutralToneMapping'],
  [CustomToneMapping, 'CustomToneMapping'],
]);

const SHADER = `
  #include <tonemapping_pars_fragment>
  uniform sampler2D tDiffuse;
  varying vec2 vUv;
  vec3 tone(vec3 light) { return clamp(TONE(light), 0.0, 1.0); }
  vec3 encode(vec3 shade) { return ENCODE(vec4(shade, 1.0)).rgb; }
  ${OVER_BACKDROP}
  void main() { gl_FragColor = overBackdrop(texture2D(tDiffuse, vUv)); }`;

/** Turns light into the colours of the screen. Unlike three.js's `OutputPass`, it keeps the background. */
export class DevelopPass extends ScreenPass {
  constructor() {
    super(SHADER, { backdrop: { value: new Vector4() }, toneMappingExposure: { value: 1 } });
  }

  override render(renderer: WebGLRenderer, to: WebGLRenderTarget, from: WebGLRenderTarget): void {
    const { material } = this;
    const TONE = TONE_FUNCTIONS.get(renderer.toneMapping) ?? 'vec3';
    const ENCODE = renderer.outputColorSpace === SRGBColorSpace ? 'sRGBTransferOETF' : 'vec4';
    if (material.defines.TONE !== TONE || material.defines.ENCODE !== ENCODE)
      Object.assign(material, { defines: { TONE, ENCODE }, needsUpdate: true });
    this.uniforms.toneMappingExposure.value = renderer.toneMappingExposure;
    super.render(renderer, to, from, 0, false);
  }
}
