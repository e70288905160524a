// A scene's background colour is not tone mapped. So a picture that is drawn into a texture first
// is drawn without it, and laid over it afterwards.
import { Color, type Vector4, type WebGLRenderer } from 'three';

/** GLSL: what the screen shows of premultiplied light, given the functions `tone` and `encode`. */
export const OVER_BACKDROP = `
  uniform vec4 backdrop;
  vec4 overBackdrop(vec4 light) {
    float cover = clamp(light.a, 0.0, 1.0);
    vec4 front = vec4(encode(tone(light.rgb / max(cover, 1e-4))), 1.0);
    return mix(vec4(encode(backdrop.rgb), 1.0) * backdrop.a, front, cover);
  }`;

/** Runs `draw` with a clear background, and notes the real one in `backdrop`. */
export function withoutBackdrop(renderer: WebGLRenderer, backdrop: Vector4, draw: () => void) {
  const color = renderer.getClearColor(new Color());
  const alpha = renderer.getClearAlpha();
  backdrop.set(color.r, color.g, color.b, alpha);
  renderer.setClearColor(0, 0);
  try {
    draw();
  } finally {
    renderer.setClearColor(color, alpha);
  }
}
