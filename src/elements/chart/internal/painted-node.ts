import type { Fields } from '../../../core/formula/scope.js';
import { PAINT_NAMES, paintAttributes, type PaintAttributes } from '../../base/attributes/paint.js';
import { ChartNode } from './chart-node.js';
import type { MarkLayer } from './drawing/mark-layer.js';

const INHERITED = new Map([...PAINT_NAMES].filter(([property]) => property !== 'opacity'));

/** Sets an attribute if its value is new, and removes it if there is none. */
export function update(element: Element, name: string, value: unknown, former: unknown): void {
  if (value === former) return;
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** The attributes that say how a mark looks. Those of a group are for all that is in it. */
@paintAttributes({ mayNotExist: true })
export abstract class PaintedChartNode extends ChartNode {
  /** Sets the paint that differs from `former`, except what the element inherits as `shared`. */
  protected paint(element: Element, values: Fields, former?: Fields, shared?: Fields): void {
    for (const property of this.reader.optionalInUse) {
      const value = values[property];
      if (
        value === former?.[property] ||
        !INHERITED.has(property) ||
        (shared && property in shared)
      )
        continue;
      update(element, INHERITED.get(property)!, value, former?.[property]);
    }
    // A mark can fade in and out without having the attribute.
    update(element, 'opacity', values.opacity, former?.opacity);
  }

  /** Moves the steady paint from a layer's instances to its group, or back. */
  protected sharePaint(layer: MarkLayer, isShared: boolean): void {
    const shared = isShared ? this.reader.steady : undefined;
    if (shared === layer.sharedPaint) return;
    layer.sharedPaint = shared;
    for (const [property, name] of INHERITED) {
      if (!this.reader.optionalInUse.includes(property)) continue;
      const isOwn = !(shared && property in shared);
      update(layer.element, name, shared?.[property], null);
      for (const { element, shown } of layer.items)
        update(element, name, isOwn ? shown?.[property] : undefined, null);
    }
  }
}

export interface PaintedChartNode extends PaintAttributes {}
