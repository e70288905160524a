import { lookAtMatrix, perspectiveMatrix, type Triple } from './matrices.js';
import { announceMatrix } from './matrix-camera.js';

export interface Orbit {
  /** The turn about y, in radians. At 0 the camera is on the side of +z. */
  readonly azimuth: number;
  /** The angle above the target's level, in radians. */
  readonly elevation: number;
  readonly distance: number;
  readonly target: Triple;
  /** From top to bottom, in degrees. */
  readonly fov: number;
  readonly aspect: number;
  readonly near: number;
  readonly far: number;
}

const USUAL: Orbit = {
  azimuth: 0,
  elevation: 0,
  distance: 5,
  target: [0, 0, 0],
  fov: 75,
  aspect: 1,
  near: 0.1,
  far: 1000,
};
/** Straight above the target, no way would be up. */
const STEEPEST = Math.PI / 2 - 1e-3;

/** A view and a projection that circle a target. Both matrices are changed in place. */
export class OrbitCamera {
  readonly view = new Float32Array(16);
  readonly projection = new Float32Array(16);
  /** Where the eye is. */
  readonly position = new Float32Array(3);
  readonly #listeners = new Set<(camera: OrbitCamera) => void>();
  #orbit = USUAL;

  constructor(orbit: Partial<Orbit> = {}) {
    this.set(orbit);
  }

  get orbit(): Orbit {
    return this.#orbit;
  }

  /** Changes some of the values. A `<gl-camera>` with these matrices is drawn again. */
  set(changes: Partial<Orbit>): void {
    const orbit = { ...this.#orbit, ...changes };
    orbit.elevation = Math.max(-STEEPEST, Math.min(STEEPEST, orbit.elevation));
    const { azimuth, elevation, distance, target, fov, aspect, near, far } = orbit;
    if (!(distance > 0)) throw new RangeError('OrbitCamera: give a distance above 0.');
    const level = Math.cos(elevation);
    const eye = [level * Math.sin(azimuth), Math.sin(elevation), level * Math.cos(azimuth)].map(
      (part, axis) => target[axis] + distance * part,
    );
    const view = lookAtMatrix(eye, target);
    this.projection.set(perspectiveMatrix(fov, aspect, near, far));
    this.view.set(view);
    this.position.set(eye);
    this.#orbit = orbit;
    [this.view, this.projection].forEach(announceMatrix);
    for (const listener of [...this.#listeners]) listener(this);
  }

  /** Calls back after each change. Returns the undo. */
  addListener(listener: (camera: OrbitCamera) => void): () => void {
    this.#listeners.add(listener);
    return () => this.removeListener(listener);
  }

  removeListener(listener: (camera: OrbitCamera) => void): void {
    this.#listeners.delete(listener);
  }
}
