import type { Position } from '../../../core/path/segment.js';
import { relayPointerEvents } from '../../base/input/pointer-relay.js';
import type { ChildRegistry } from '../../base/tree/child-registry.js';
import type { LayerElement } from './pattern-host.js';

let context: OffscreenCanvasRenderingContext2D | undefined;

function covers({ layer }: LayerElement, { x, y }: Position): boolean {
  // Only a single shape has no area. Patterns let the pointer through.
  if (!layer?.marks || layer.area) return false;
  const [{ d, paint }] = layer.marks;
  const path = new Path2D(d);
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  if (paint.fill !== 'none' && context.isPointInPath(path, x, y, paint['fill-rule'])) return true;
  context.lineWidth = paint['stroke-width'] ?? 1;
  context.lineCap = paint['stroke-linecap'] ?? 'butt';
  context.lineJoin = paint['stroke-linejoin'] ?? 'miter';
  context.miterLimit = 4;
  return paint.stroke !== undefined && context.isPointInStroke(path, x, y);
}

/** Hands a surface's pointer events to the topmost single shape under the pointer. */
export function relayToShapes(
  surface: HTMLElement,
  layers: ChildRegistry<LayerElement>,
  positionOf: (event: MouseEvent) => Position,
): void {
  relayPointerEvents(surface, (event) => {
    const hit = positionOf(event);
    const node = layers.inOrder.findLast((layer) => covers(layer, hit));
    return node && { node, hit };
  });
}
