import { type IUniform, NoBlending, ShaderMaterial, Vector2 } from 'three';
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js';

const VERTEX_SHADER = `
  varying vec2 vUv;
  void main() {
    vUv = uv;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }`;

/** Runs a fragment shader over the picture, which it reads as `tDiffuse` at `vUv`. */
export class ScreenPass extends ShaderPass {
  constructor(
    fragmentShader: string,
    uniforms: Record<string, IUniform> = {},
    vertexShader = VERTEX_SHADER,
  ) {
    super(
      new ShaderMaterial({
        vertexShader,
        fragmentShader,
        uniforms: { ...uniforms, tDiffuse: { value: null }, resolution: { value: new Vector2() } },
        blending: NoBlending,
        depthTest: false,
        depthWrite: false,
        toneMapped: false,
      }),
    );
  }

  override setSize(width: number, height: number): void {
    this.uniforms.resolution.value.set(width, height);
  }
}
