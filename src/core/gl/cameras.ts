import { type Camera, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** What the camera sees at the distance of the origin. */
export interface Viewport extends Extent {
  /** CSS px to a unit of the scene. */
  readonly factor: number;
  readonly distance: number;
  readonly aspect: number;
  readonly dpr: number;
}

type AnyCamera = Camera & Partial<Pick<PerspectiveCamera, 'isPerspectiveCamera'>>;

export function createCamera(isOrthographic: boolean): PerspectiveCamera | OrthographicCamera {
  const camera = isOrthographic
    ? new OrthographicCamera(-1, 1, 1, -1, 0.1, 1000)
    : new PerspectiveCamera(75, 1, 0.1, 1000);
  camera.position.z = 5;
  return camera;
}

/** Gives a camera the shape of the picture, unless its `manual` is set. */
export function fitCamera(camera: AnyCamera, { width, height }: Extent): void {
  if ((camera as { manual?: boolean }).manual || !(width > 0 && height > 0)) return;
  const fit = camera.isPerspectiveCamera
    ? { aspect: width / height }
    : { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 };
  if (camera.isPerspectiveCamera || 'isOrthographicCamera' in camera)
    Object.assign(camera as PerspectiveCamera, fit).updateProjectionMatrix();
}

export function viewportOf(camera: AnyCamera, size: Extent, dpr: number): Viewport {
  fitCamera(camera, size);
  const distance = camera.getWorldPosition(new Vector3()).length();
  const { elements } = camera.projectionMatrix;
  const reach = camera.isPerspectiveCamera ? 2 * distance : 2;
  const [width, height] = [reach / elements[0], reach / elements[5]];
  return { width, height, factor: size.width / width, distance, aspect: width / height, dpr };
}
