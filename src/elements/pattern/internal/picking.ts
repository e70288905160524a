import type { Position } from '../../../core/path/segment.js';
import { isPaintedAt } from '../../../core/picture/hit-test.js';
import { relayPointerEvents } from '../../base/input/pointer-relay.js';
import type { ChildRegistry } from '../../base/tree/child-registry.js';
import { shapeOf } from './display-items.js';
import type { LayerElement } from './pattern-host.js';

function covers({ layer }: LayerElement, position: Position): boolean {
  // Only a single shape has no area. Patterns let the pointer through.
  if (!layer?.marks || layer.area) return false;
  const { outline, style } = shapeOf(layer.marks[0]);
  return isPaintedAt(outline, style, position);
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
