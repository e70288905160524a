import { type Side, SIDES } from '../../../core/geometry/labels.js';
import { boolean } from '../../base/attributes/boolean.js';
import { color } from '../../base/attributes/color.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { labelAttributes, type LabelAttributes } from '../../base/attributes/label.js';
import { PAINT_NAMES, paintAttributes, type PaintAttributes } from '../../base/attributes/paint.js';
import { NodeElement } from '../../base/element/node-element.js';
import type { Board } from './board.js';

const STYLES = new Map([['color', 'color'], ...PAINT_NAMES]);

/** The attributes that say how a figure looks. */
@paintAttributes()
@labelAttributes
export abstract class PaintedGeoNode extends NodeElement<Board> {
  /** @internal */
  static override hostTag = 'geometry-board';

  /** The text beside it, and what a screen reader calls it. */
  declare label?: Live<string | undefined>;
  /** Draws no label. A screen reader still has it. */
  @boolean() hideLabel?: Live<boolean>;
  /** The side that the label is on, where it fits. Without one, the label finds a clear side. */
  @keyword(Object.keys(SIDES)) labelPosition?: Live<Side | undefined>;
  /** The colour of the whole figure and its label, unless `fill` or `stroke` say otherwise. */
  @color() color?: Live<string | undefined>;
  /** The width of the outline in px, at any zoom. */
  declare strokeWidth?: Live<number | undefined>;

  /** Gives an SVG element the paint that is set, and leaves the rest to the style sheet. */
  protected paint(element: SVGElement): void {
    const { style, classList } = element;
    if (element.hasAttribute('style')) style.cssText = '';
    for (const { declaration } of this.attributeStore.statesInUse()) {
      const name = STYLES.get(declaration.property);
      if (name) style.setProperty(name, String(this.attributeStore.read(declaration) ?? ''));
    }
    const { fill, stroke } = this.inputs;
    classList.toggle('filled', fill !== undefined);
    classList.toggle('stroked', stroke !== undefined);
  }
}

export interface PaintedGeoNode extends PaintAttributes, LabelAttributes {}
