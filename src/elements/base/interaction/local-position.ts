import type { Position } from '../../../core/path/segment.js';
import type { Size } from '../../../core/picture/display-list.js';

export interface ClientPosition {
  readonly clientX: number;
  readonly clientY: number;
}

const cornersBySurface = new WeakMap<Element, HTMLElement[]>();

/** Browsers do not tell an element's full transform, so markers show where its corners land. */
function cornersOnScreen(surface: Element): DOMRect[] {
  let corners = cornersBySurface.get(surface);
  if (!corners) {
    corners = ['0 auto auto 0', '0 0 auto auto', 'auto 0 0 auto', 'auto auto 0 0'].map((inset) => {
      const corner = surface.appendChild(document.createElement('i'));
      Object.assign(corner.style, { position: 'absolute', inset });
      return corner;
    });
    cornersBySurface.set(surface, corners);
  }
  return corners.map((corner) => corner.getBoundingClientRect());
}

const cross = (a: Position, b: Position) => a.x * b.y - a.y * b.x;

/**
 * Where a pointer is on a positioned element, in its own CSS px from its top left. It is right
 * under scroll, zoom and any transform, perspective included.
 */
export function localPosition(
  surface: Element,
  { width, height }: Size,
  { clientX, clientY }: ClientPosition,
): Position {
  const [origin, right, far, down] = cornersOnScreen(surface);
  const between = (from: Position, to: Position) => ({ x: to.x - from.x, y: to.y - from.y });
  const pointer = { x: clientX, y: clientY };

  // Perspective gives each corner a weight. Both are 1 where the corners form a parallelogram.
  const [toRight, toDown, toOrigin] = [right, down, origin].map((corner) => between(far, corner));
  const rightWeight = cross(toOrigin, toDown) / cross(toRight, toDown);
  const downWeight = cross(toRight, toOrigin) / cross(toRight, toDown);

  // The pointer's barycentric coordinates in the triangle of the other three corners.
  const [o, r, d] = [origin, right, down].map((corner) => between(pointer, corner));
  const across = cross(d, o) / rightWeight;
  const along = cross(o, r) / downWeight;
  const total = cross(r, d) + across + along;
  const finite = (value: number) => (Number.isFinite(value) ? value : 0);
  return { x: finite((width * across) / total), y: finite((height * along) / total) };
}
