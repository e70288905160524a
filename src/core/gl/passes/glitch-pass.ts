import { ScreenPass } from './screen-pass.js';

const SHADER = `
  uniform sampler2D tDiffuse;
  uniform float amount;
  uniform float seed;
  varying vec2 vUv;
  float chance(float n) { return fract(sin(n * 12.9898 + seed * 4.1414) * 437.585453); }
  void main() {
    float band = floor(vUv.y * (7.0 + 16.0 * chance(0.5)) + chance(1.5));
    float slip = step(0.6, chance(band + 2.0)) * (chance(band + 40.0) - 0.5);
    vec2 place = vec2(fract(vUv.x + 0.25 * amount * slip), vUv.y);
    vec2 split = vec2(amount * (0.004 + 0.012 * chance(2.5)), 0.0);
    vec4 red = texture2D(tDiffuse, place + split);
    vec4 green = texture2D(tDiffuse, place);
    vec4 blue = texture2D(tDiffuse, place - split);
    gl_FragColor = vec4(red.r, green.g, blue.b, max(red.a, max(green.a, blue.a)));
  }`;

/** Tears the picture into bands and splits its colours. The same `seed` tears it the same way. */
export class GlitchPass extends ScreenPass {
  constructor() {
    super(SHADER, { amount: { value: 0 }, seed: { value: 0 } });
  }

  tear(amount: number, seed: number): void {
    this.uniforms.amount.value = amount;
    this.uniforms.seed.value = seed % 997;
  }
}
