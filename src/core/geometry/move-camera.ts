import type { Point } from './figures.js';
import { clamp } from './vectors.js';
import { type Camera, middleOf, toPlane, type View } from './view.js';

export const MAX_ZOOM = 1e6;

/** The camera that zooms by `factor` and brings what was at `from` on the screen to `to`. */
export function moveCamera(camera: Camera, view: View, from: Point, to: Point, factor = 1): Camera {
  const zoom = clamp(camera.zoom * factor, 1 / MAX_ZOOM, MAX_ZOOM);
  const [held, goal, middle] = [toPlane(view, from), toPlane(view, to), middleOf(view)];
  const shift = (axis: 'x' | 'y') =>
    camera[axis] + held[axis] - middle[axis] - ((goal[axis] - middle[axis]) * camera.zoom) / zoom;
  return { x: shift('x'), y: shift('y'), zoom };
}
