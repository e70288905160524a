import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import { Rig } from '../../../../core/gl/xr/rig.js';
import { guard } from '../../../../core/guard.js';
import { clock } from '../../../../core/motion/clock.js';
import { isPaused } from '../../../base/loading/paused.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { Hands } from './hands.js';

/** A longer gap means that the headset was taken off. */
const LONGEST_FRAME = 0.1;

/** The time in a headset: its frames drive the page's clock and the scene, which draws nowhere else. */
export class XrSessionLoop {
  readonly #rig: Rig;
  readonly #hands: Hands;
  readonly #wasManual = clock.manual;
  #lastStamp?: number;
  /** What the headset shows. It is only there during one of its frames. */
  #screen?: WebGLRenderTarget | null;

  constructor(
    private readonly runtime: SceneRuntime,
    private readonly renderer: WebGLRenderer,
  ) {
    this.#rig = new Rig(renderer);
    this.#hands = new Hands(runtime, this.#rig);
  }

  start(): void {
    // A headset may stop the window's frames, on which springs run.
    clock.manual = true;
    this.runtime.root.drawInstead = () => this.#draw();
    this.runtime.isInHeadset.value = true;
    // After a session three.js starts a loop on the window's frames, wanted or not.
    const { renderer } = this;
    renderer.xr.addEventListener('sessionend', function stop() {
      renderer.xr.removeEventListener('sessionend', stop);
      renderer.setAnimationLoop(null);
    });
    renderer.xr.setAnimationLoop((copy) => guard(this.#frame, copy));
  }

  end(): void {
    this.renderer.xr.setAnimationLoop(null);
    clock.manual = this.#wasManual;
    this.runtime.root.drawInstead = undefined;
    this.runtime.isInHeadset.value = false;
    this.#hands.dispose();
    this.#rig.dispose();
  }

  readonly #frame = (copy: number) => {
    const { host, root } = this.runtime;
    const passed = (copy - (this.#lastStamp ?? copy)) / 1000;
    const delta = Math.max(0, Math.min(LONGEST_FRAME, passed));
    this.#lastStamp = copy;
    this.#screen = this.renderer.getRenderTarget();
    try {
      if (!this.#wasManual) clock.step(delta);
      this.#rig.follow(root.main.camera);
      this.#hands.update();
      host.advance(root.loop.time + (isPaused(host) ? 0 : delta));
    } finally {
      this.#screen = undefined;
    }
  };

  #draw(): void {
    if (this.#screen === undefined)
      throw new Error('<gl-scene>: in VR it draws only for the headset. Exit VR first.');
    const { scene, camera } = this.runtime.root.main;
    this.renderer.setRenderTarget(this.#screen);
    this.#rig.follow(camera);
    this.#rig.draw(scene);
  }
}
