import type { Camera, Scene } from 'three';
import { Batcher } from './batcher.js';

/** A scene and the camera that it is seen through: the main picture, or one drawn on top of it. */
export class RenderLayer {
  readonly batcher: Batcher;
  /** The camera that has asked to be the default, if any. */
  chosenCamera?: Camera;

  constructor(
    readonly scene: Scene,
    private readonly fallback: () => Camera,
  ) {
    this.batcher = new Batcher(scene);
  }

  get camera(): Camera {
    return this.chosenCamera ?? this.fallback();
  }
}
