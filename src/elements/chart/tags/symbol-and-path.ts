import {
  symbol,
  symbolAsterisk,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolDiamond2,
  symbolPlus,
  symbolSquare,
  symbolSquare2,
  symbolStar,
  symbolTimes,
  symbolTriangle,
  symbolTriangle2,
  symbolWye,
} from 'd3-shape';
import { toText } from '../../../core/formula/values.js';
import { printPath } from '../../../core/path/print.js';
import { placeOutline } from '../../../core/shapes/fit.js';
import type { Outline, ShapeSource } from '../../../core/shapes/outline.js';
import { attribute, type Inputs, type Live } from '../../base/attributes/declaration.js';
import { keywordType } from '../../base/attributes/keyword.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import { tag } from '../../base/element/define.js';
import { measure } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { PlacedMark, PLACEMENT } from '../internal/placed-mark.js';
import type { Workload } from '../internal/workload.js';

const SYMBOLS = {
  circle: symbolCircle,
  cross: symbolCross,
  diamond: symbolDiamond,
  square: symbolSquare,
  star: symbolStar,
  triangle: symbolTriangle,
  wye: symbolWye,
  asterisk: symbolAsterisk,
  diamond2: symbolDiamond2,
  plus: symbolPlus,
  square2: symbolSquare2,
  times: symbolTimes,
  triangle2: symbolTriangle2,
};

type SymbolName = keyof typeof SYMBOLS;

const names = keywordType(Object.keys(SYMBOLS));
const convert = (value: unknown) =>
  names.convert(toText(value).replace(/^\s*symbol(shape)?-?/i, ''));

/** These are strokes, with no inside. */
const OPEN = /^(asterisk|plus|times)$/;

/** A small sign: one of d3's symbols, or any named shape. */
@tag('chart-symbol')
export class ChartSymbol extends PlacedMark {
  /** One of d3's symbols, also in its spelling, as `symbolCross`. */
  @attribute({ ...names, convert }, { default: 'circle' }) type?: Live<SymbolName>;
  /** A named shape or any path, in place of `type`. */
  @shapeName() shape?: Live<Outline | undefined, ShapeSource>;
  /** Its area. For a `shape`, that of its box. */
  @measure({ default: 64, min: 0 }) size?: Live<number>;

  protected readonly geometry = [...PLACEMENT, 'type', 'shape', 'size'];
  protected override readonly svgTag = 'path';

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    if (!this.isAnySet('shape')) return;
    work.addPoints(scopes, (scope) => this.read('shape', this.ownScopeIn(scope))?.path.length ?? 0);
  }

  protected applyShape(
    { element }: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    const { type, shape, size } = values;
    this.position(element, values);
    if (type === former.type && shape === former.shape && size === former.size) return;
    const width = shape && Math.sqrt(size * shape.aspectRatio);
    const path = shape && printPath(placeOutline(shape, { x: 0, y: 0, width: width! }));
    this.trace(element, path ?? symbol(SYMBOLS[type as SymbolName], size)());
    element.classList.toggle('open', !shape && OPEN.test(type));
  }
}

/** Any SVG path. */
@tag('chart-path')
export class ChartPath extends PlacedMark {
  /** SVG path data, a flat list of coordinates, a `D`, or a formula after `=`. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;

  protected readonly geometry = [...PLACEMENT, 'd'];
  protected override readonly svgTag = 'path';

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    work.addPoints(scopes, (scope) => this.read('d', this.ownScopeIn(scope))?.path.length ?? 0);
  }

  protected override missingAttributes(): string | undefined {
    if (this.isAnySet('d')) return undefined;
    return 'Set d to path data. For a line through the data, use <chart-curve x y>.';
  }

  protected applyShape(
    { element }: MarkInstance,
    values: Inputs<this>,
    former: Partial<Inputs<this>>,
  ): void {
    const { d } = values;
    this.position(element, values);
    if (d !== former.d) this.trace(element, d ? printPath(d.path) : '');
  }
}
