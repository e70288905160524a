import { type Camera, type Color, HalfFloatType, type Object3D, SRGBColorSpace } from 'three';
import { Vector3, Vector4, type WebGLRenderer, WebGLRenderTarget } from 'three';
import { withoutBackdrop } from './backdrop.js';
import { ScreenPass } from './screen-pass.js';

// The distance to the nearest covered pixel is found along each row, then down each column.
const ALONG_ROWS = `
  uniform sampler2D tDiffuse;
  uniform vec2 resolution;
  uniform float reach;
  varying vec2 vUv;
  void main() {
    float nearest = 1000.0;
    for (float x = -ceil(reach); x <= ceil(reach); x++) {
      float cover = textureLod(tDiffuse, vUv + vec2(x / resolution.x, 0.0), 0.0).a;
      if (cover > 0.2) nearest = min(nearest, abs(x) + 1.0 - cover);
    }
    gl_FragColor = vec4(nearest, 0.0, 0.0, textureLod(tDiffuse, vUv, 0.0).a);
  }`;

const DOWN_COLUMNS = `
  uniform sampler2D tDiffuse;
  uniform sampler2D rows;
  uniform vec2 resolution;
  uniform vec3 color;
  uniform float reach;
  varying vec2 vUv;
  void main() {
    float nearest = 1000.0;
    for (float y = -ceil(reach); y <= ceil(reach); y++) {
      float across = textureLod(rows, vUv + vec2(0.0, y / resolution.y), 0.0).r;
      nearest = min(nearest, length(vec2(across, y)));
    }
    float ink = clamp(reach + 1.0 - nearest, 0.0, min(1.0, reach));
    ink *= 1.0 - smoothstep(0.0, 0.5, textureLod(rows, vUv, 0.0).a - 0.25);
    gl_FragColor = mix(texture2D(tDiffuse, vUv), vec4(color, 1.0), ink);
  }`;

/** Draws a line of any colour around what some objects cover. three.js's own can only add light. */
export class OutlinePass extends ScreenPass {
  /** In CSS px. */
  width = 2;
  selected: () => readonly Object3D[] = () => [];
  /** The chain fills it in. */
  camera: Camera | undefined = undefined;
  readonly #mask = new WebGLRenderTarget(1, 1, { samples: 4 });
  readonly #rows = new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });
  readonly #alongRows = new ScreenPass(ALONG_ROWS, { reach: { value: 0 } });

  constructor() {
    const [rows, color, reach] = [{ value: null }, { value: new Vector3() }, { value: 0 }];
    super(DOWN_COLUMNS, { rows, color, reach });
    this.uniforms.rows.value = this.#rows.texture;
  }

  setColor(color: Color, space: string = SRGBColorSpace): void {
    const { r, g, b } = color.getRGB(color.clone(), space);
    this.uniforms.color.value.set(r, g, b);
  }

  override setSize(width: number, height: number): void {
    super.setSize(width, height);
    for (const part of [this.#mask, this.#rows, this.#alongRows]) part.setSize(width, height);
  }

  override render(renderer: WebGLRenderer, to: WebGLRenderTarget, from: WebGLRenderTarget): void {
    const objects = this.selected();
    const reach = objects.length > 0 ? this.width * renderer.getPixelRatio() : 0;
    this.uniforms.reach.value = this.#alongRows.uniforms.reach.value = reach;
    const { autoClear } = renderer;
    withoutBackdrop(renderer, new Vector4(), () => {
      renderer.setRenderTarget(this.#mask);
      renderer.clear();
      renderer.autoClear = false;
      // With their own materials, so that letters, lines and cut-outs keep their shapes.
      for (const object of objects) renderer.render(object, this.camera!);
      renderer.autoClear = autoClear;
    });
    this.#alongRows.render(renderer, this.#rows, this.#mask, 0, false);
    super.render(renderer, to, from, 0, false);
  }

  override dispose(): void {
    super.dispose();
    for (const part of [this.#mask, this.#rows, this.#alongRows]) part.dispose();
  }
}
