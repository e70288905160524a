import type { Position } from '../../../core/path/segment.js';
import { isPaintedAt } from '../../../core/picture/hit-test.js';
import type { PointerTarget } from '../../base/interaction/node-events.js';
import { shapeOf } from './display-items.js';
import type { LayerElement } from './pattern-host.js';

function covers({ layer }: LayerElement, position: Position): boolean {
  const { outline, style } = shapeOf(layer!.marks![0]);
  return isPaintedAt(outline, style, position);
}

/** The topmost of some single shapes at a position. Patterns let the pointer through. */
export function shapeAt(layers: readonly LayerElement[], hit: Position): PointerTarget | undefined {
  const node = layers.findLast((layer) => covers(layer, hit));
  return node && { node, hit };
}
