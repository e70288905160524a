import type { Point } from '../../../core/path/segment.js';
import type { BlendMode } from '../../../core/picture/display-list.js';
import type { Outline, ShapeSource } from '../../../core/shapes/outline.js';
import {
  type Area,
  createLattice,
  type LatticePoint,
  latticePoints,
  PATTERN_LAYOUTS,
  type PatternLayout,
} from '../../../core/tiling/lattice.js';
import { color } from '../../base/attributes/color.js';
import type { Live, Plain } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { keyword } from '../../base/attributes/keyword.js';
import { degrees } from '../../base/attributes/number.js';
import type { PaintAttributes } from '../../base/attributes/paint.js';
import { property } from '../../base/attributes/property.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { tag } from '../../base/element/define.js';
import type { Key } from '../../base/repeat/repeat.js';
import {
  blendMode,
  extent,
  offset,
  patternPaint,
  point,
  side,
  spacing,
} from '../internal/attributes.js';
import type { ElementProps, ShapeScope } from '../internal/element-props.js';
import { LayerHost } from '../internal/layer-host.js';
import { layerShapes } from '../internal/pattern-layer.js';
import type { PatternLayer } from '../internal/picture.js';
import { ShapeRepeat, StyleReader } from '../internal/style-reader.js';

/** What a per-shape property takes. A function is called for each shape that it asks about. */
type PerShape<Value, Given = Value> =
  Live<Value, Given> | ((scope: ShapeScope) => Given | string | null | undefined);

/**
 * One shape, repeated in rows. Alone, it fills its CSS box behind its content. Inside a
 * `<pattern-background>` it is a layer.
 */
@tag('shape-pattern')
@patternPaint
export class ShapePattern extends LayerHost {
  /** The name of a shape. The property also takes a path, or a function that gives either. */
  @shapeName({ default: 'circle' }) shape?: PerShape<Outline, ShapeSource>;
  /** Path data, in place of `shape`. It is stretched to each shape's width and height. */
  @pathData() d?: PerShape<PathValue | undefined, ShapeSource>;
  /** The width of each shape. */
  @extent(20) elementWidth?: PerShape<number>;
  /** The height of each shape. By default it keeps its natural proportions. */
  @extent() elementHeight?: PerShape<number | undefined>;
  /** The colour of each shape. `fill` by default. */
  @color() elementColor?: PerShape<string | undefined>;
  /** Degrees that each shape is turned, clockwise about its centre. */
  @degrees({ default: 0 }) rotate?: PerShape<number>;
  /** How far from each corner rounding starts. */
  @extent(0) cornerRadius?: PerShape<number>;
  /** How it mixes with the layers behind it in a `<pattern-background>`. */
  @blendMode blendMode?: Live<BlendMode>;
  /** Sets the spacing between rows and the stagger, where those are not given. */
  @keyword(PATTERN_LAYOUTS, { default: 'square' }) layout?: Live<PatternLayout>;
  /** The distance between centres in a row. The width of a shape by default. */
  @spacing spacing?: Live<number | undefined>;
  /** The distance from one row's centres down to the next. */
  @spacing spacingBetweenRows?: Live<number | undefined>;
  /** How far each row lies to the right of the one above. */
  @offset stagger?: Live<number | undefined>;
  /** The centre of the shape in row 0 and column 0. Half a spacing each way by default. */
  @point start?: Live<Vector | undefined, VectorLike>;
  /** Alone, the default CSS width. In a background, the width that the layer covers. */
  @side width?: Live<number | undefined>;
  /** Alone, the default CSS height. In a background, the height that the layer covers. */
  @side height?: Live<number | undefined>;
  /** The formula that tells shapes apart while they move. Their row and column by default. */
  @formula() keyBy?: Live<unknown, Key>;
  /** Values such as `{fill, rotate}` for every shape, or a function of `{center, index}` to them. */
  @property('an object or a function', (value) => /^(object|function)$/.test(typeof value))
  elementProps?: Plain<ElementProps | ((scope: ShapeScope) => ElementProps | undefined)>;

  readonly #repeat = new ShapeRepeat();
  #listCenters?: () => LatticePoint[];

  constructor() {
    super();
    new MistypedTags(
      this,
      'pattern-',
      'A pattern takes its shape as an attribute, as in shape="star".',
    );
  }

  /** The `[x, y]` of every shape, in the order of `index`. Throws if there are over a million. */
  get centers(): Point[] {
    this.drawNow();
    return this.#listCenters?.().map(({ x, y }) => [x, y]) ?? [];
  }

  protected get givenSize(): Partial<Area> {
    return { width: this.inputs.width, height: this.inputs.height };
  }

  protected computeLayer(area: Area): PatternLayer | undefined {
    const styles = new StyleReader(this, this.#repeat);
    const inputs = this.attributeStore.inputs<ShapePattern>();
    const {
      layout,
      spacing = styles.common.width,
      spacingBetweenRows,
      stagger,
      blendMode,
    } = inputs;
    const start = inputs.start as Point | undefined;
    let layer, problem;
    this.#listCenters = undefined;
    try {
      const lattice = createLattice({ layout, spacing, spacingBetweenRows, stagger, start });
      if (area.width > 0 && area.height > 0) {
        const { reach, ...shapes } = layerShapes(styles, lattice, area, this.colors);
        this.#listCenters = () => latticePoints(lattice, area, reach);
        layer = { ...shapes, area, blendMode };
      }
    } catch (error) {
      problem = error as Error;
    }
    this.#repeat.endDraw();
    this.attributeStore.report('elementProps', styles.propsError);
    this.attributeStore.report(inputs.spacing ? 'spacing' : 'lattice', problem);
    this.attributeStore.report(inputs.spacing ? 'lattice' : 'spacing');
    return layer;
  }
}

export interface ShapePattern extends PaintAttributes<ShapeScope> {}
