import { type Camera, HalfFloatType, type Scene, Vector2, type WebGLRenderer } from 'three';
import { WebGLRenderTarget } from 'three';
import type { Pass } from 'three/addons/postprocessing/Pass.js';
import { withoutBackdrop } from './backdrop.js';
import { DevelopPass } from './develop-pass.js';

/** What a pass threw. */
export class PassError extends Error {
  constructor(
    readonly pass: Pass,
    cause: unknown,
  ) {
    super(`The pass failed, and is left out (${cause}).`, { cause });
  }
}

/** Where three.js's passes keep what they draw. */
const SUBJECTS = ['scene', 'camera', 'renderScene', 'renderCamera'];

/** Blooms, and passes that draw the scene themselves, work on light before it is tone mapped. */
const worksOnLight = (pass: Pass) =>
  'scene' in pass || 'bloomTintColors' in pass || 'convolutionUniforms' in pass;

const createTarget = () => new WebGLRenderTarget(1, 1, { type: HalfFloatType });

/** Draws a scene through passes, at whatever size the renderer has. */
export class PassChain {
  readonly #first = createTarget();
  readonly #spares = [createTarget(), createTarget()];
  readonly #develop = new DevelopPass();
  readonly #sizes = new WeakMap<Pass, string>();
  /** The passes that were made without a scene or a camera, and which of those they lack. */
  readonly #blanks = new WeakMap<Pass, string[]>();

  /** Of the scene's own edges. */
  set samples(samples: number) {
    if (samples !== this.#first.samples) this.#first.dispose();
    this.#first.samples = samples;
  }

  /** Throws a `PassError` if a pass does. */
  render(
    renderer: WebGLRenderer,
    scene: Scene,
    camera: Camera,
    passes: readonly Pass[],
    delta: number,
  ): void {
    const size = renderer.getDrawingBufferSize(new Vector2());
    for (const target of [this.#first, ...this.#spares]) target.setSize(size.x, size.y);
    let read = this.#first;
    const run = (pass: Pass, isLast: boolean) => {
      const write = this.#spares[read === this.#spares[0] ? 1 : 0];
      try {
        this.#prepare(pass, size, scene, camera);
        pass.renderToScreen = isLast;
        pass.render(renderer, write, read, delta, false);
      } catch (error) {
        throw new PassError(pass, error);
      }
      if (pass.needsSwap) read = write;
    };

    const output = passes.findIndex((pass) => 'isOutputPass' in pass);
    const split = output >= 0 ? output : passes.findLastIndex(worksOnLight) + 1;
    const later = [
      this.#develop,
      ...passes.slice(split).filter((pass) => !('isOutputPass' in pass)),
    ];
    const { autoClear } = renderer;
    try {
      withoutBackdrop(renderer, this.#develop.uniforms.backdrop.value, () => {
        renderer.setRenderTarget(read);
        if (!autoClear) renderer.clear();
        renderer.render(scene, camera);
        for (const pass of passes.slice(0, split)) run(pass, false);
      });
      for (const pass of later) run(pass, pass === later.at(-1));
    } finally {
      renderer.autoClear = autoClear;
      renderer.setRenderTarget(null);
    }
  }

  dispose(): void {
    for (const part of [this.#first, ...this.#spares, this.#develop]) part.dispose();
  }

  #prepare(pass: Pass, { x, y }: Vector2, scene: Scene, camera: Camera): void {
    if (!this.#blanks.has(pass)) {
      const isBlank = (key: string) => key in pass && Reflect.get(pass, key) == null;
      this.#blanks.set(pass, SUBJECTS.filter(isBlank));
    }
    for (const key of this.#blanks.get(pass)!)
      Reflect.set(pass, key, /scene/i.test(key) ? scene : camera);
    if (this.#sizes.get(pass) !== `${x} ${y}`) pass.setSize(x, y);
    this.#sizes.set(pass, `${x} ${y}`);
  }
}
