import type { Interval, Point } from './figures.js';

/** The part of the plane that is shown, and the px that it is shown in. */
export interface View {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The px to a unit. */
  readonly scaleX: number;
  readonly scaleY: number;
}

/** How a person has moved the view: a shift of its middle in units, and a factor. */
export interface Camera extends Point {
  readonly zoom: number;
}

export const HOME: Camera = { x: 0, y: 0, zoom: 1 };

/** Shows all of both ranges. Unless it may stretch, it shows more of the one that has room. */
export function fitView(
  [left, right]: Interval,
  [bottom, top]: Interval,
  { width, height }: { width: number; height: number },
  stretch = false,
  camera = HOME,
): View {
  const fits = [width / (right - left), height / (top - bottom)];
  const [scaleX, scaleY] = fits.map((fit) => (stretch ? fit : Math.min(...fits)) * camera.zoom);
  const [x, y] = [(left + right) / 2 + camera.x, (bottom + top) / 2 + camera.y];
  const [across, up] = [width / scaleX / 2, height / scaleY / 2];
  const edges = { left: x - across, right: x + across, bottom: y - up, top: y + up };
  return { ...edges, width, height, scaleX, scaleY };
}

export const toScreen = (view: View, { x, y }: Point): Point => ({
  x: (x - view.left) * view.scaleX,
  y: (view.top - y) * view.scaleY,
});

export const toPlane = (view: View, { x, y }: Point): Point => ({
  x: view.left + x / view.scaleX,
  y: view.top - y / view.scaleY,
});

export const middleOf = (view: View): Point =>
  toPlane(view, { x: view.width / 2, y: view.height / 2 });

export const diagonalOf = ({ left, right, bottom, top }: View): number =>
  Math.hypot(right - left, top - bottom);

export const aspectOf = (view: View): number => view.scaleY / view.scaleX;

/** Whether a place on the screen is in the view, or within `margin` px of it. */
export const shows = ({ width, height }: View, { x, y }: Point, margin = 0.5): boolean =>
  x >= -margin && x <= width + margin && y >= -margin && y <= height + margin;
