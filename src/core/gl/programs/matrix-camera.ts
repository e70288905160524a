import { Camera } from 'three';

const listeners = new WeakMap<object, Set<() => void>>();

/** Calls back when one of our own helpers has changed the matrix. Returns the undo. */
export function followMatrix(matrix: object, listener: () => void): () => void {
  const all = listeners.get(matrix) ?? new Set();
  listeners.set(matrix, all.add(listener));
  return () => void all.delete(listener);
}

export function announceMatrix(matrix: object): void {
  for (const listener of listeners.get(matrix) ?? []) listener();
}

/** A camera that is nothing but its two matrices. */
export class MatrixCamera extends Camera {
  /** Keeps the scene from fitting it to the picture. */
  readonly manual = true;
  // three.js casts rays and lights surfaces by these.
  isPerspectiveCamera = true;
  isOrthographicCamera = false;
  near = 0.1;
  far = 1000;

  /** Takes the numbers as they are now, column by column. */
  setMatrices(view: ArrayLike<number>, projection: ArrayLike<number>): void {
    this.matrixWorld.copy(this.matrixWorldInverse.fromArray(view)).invert();
    this.matrix.copy(this.matrixWorld).decompose(this.position, this.quaternion, this.scale);
    const inverse = this.projectionMatrixInverse
      .copy(this.projectionMatrix.fromArray(projection))
      .invert().elements;
    this.isPerspectiveCamera = projection[11] !== 0;
    this.isOrthographicCamera = !this.isPerspectiveCamera;
    [this.near, this.far] = [-1, 1].map(
      (z) => -(inverse[10] * z + inverse[14]) / (inverse[11] * z + inverse[15]),
    );
  }

  // Each of these would work the matrices out from other properties.
  updateProjectionMatrix(): void {}
  override updateMatrixWorld(): void {}
  override updateWorldMatrix(): void {}
}
