import { type AnimationAction, type AnimationClip, AnimationMixer } from 'three';
import { LoopOnce, LoopRepeat, type Object3D } from 'three';

/** The seconds over which one clip gives way to the next. */
const FADE = 0.25;

/** Plays one clip of a model at a time. */
export class Player {
  readonly mixer: AnimationMixer;
  action?: AnimationAction;
  speed = 1;
  #fading?: AnimationAction;

  constructor(model: Object3D) {
    this.mixer = new AnimationMixer(model);
  }

  /** With no clip, the model goes back to its own pose. */
  play(clip: AnimationClip | undefined, isOnce: boolean, fades: boolean): void {
    const former = this.action;
    this.#fading?.stop();
    this.action = clip && this.mixer.clipAction(clip);
    this.#fading = fades && this.action && this.action !== former ? former : undefined;
    if (!this.#fading) former?.stop();
    if (!this.action) return;
    this.action
      .reset()
      .setLoop(isOnce ? LoopOnce : LoopRepeat, Infinity)
      .play();
    this.action.clampWhenFinished = true;
    if (isOnce && this.speed < 0) this.action.time = clip!.duration;
    if (this.#fading) this.action.crossFadeFrom(this.#fading, FADE);
    this.mixer.update(0);
  }

  seek(seconds: number): void {
    const action = this.action!;
    const { duration } = action.getClip();
    const isOutside =
      action.loop === LoopRepeat && duration > 0 && (seconds < 0 || seconds > duration);
    const time = isOutside ? seconds - Math.floor(seconds / duration) * duration : seconds;
    this.#fading?.stop();
    action.stopFading().time = Math.max(0, Math.min(duration, time));
    this.mixer.update(0);
  }

  /** Lets a single clip that has come to one end go on, towards the other. */
  resume(): void {
    this.action!.paused = false;
  }

  /** Returns whether there is more to play. */
  advance(seconds: number): boolean {
    if (this.action) this.action.timeScale = this.speed;
    this.mixer.update(seconds);
    return this.action !== undefined && !this.action.paused;
  }
}
