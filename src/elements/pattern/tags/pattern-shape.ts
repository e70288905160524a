import type { BlendMode } from '../../../core/picture/display-list.js';
import type { Derived } from '../../../core/reactive/derived.js';
import { signal } from '../../../core/reactive/signals.js';
import type { Outline, ShapeSource } from '../../../core/shapes/outline.js';
import type { Live } from '../../base/attributes/declaration.js';
import { degrees } from '../../base/attributes/number.js';
import type { PaintAttributes } from '../../base/attributes/paint.js';
import { pathData, type PathValue, shapeName } from '../../base/attributes/shape.js';
import type { Vector, VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { NodeElement } from '../../base/element/node-element.js';
import { blendMode, extent, patternPaint, point } from '../internal/attributes.js';
import { singleMark } from '../internal/marks.js';
import type { LayerStack } from '../internal/pattern-host.js';
import type { PatternLayer } from '../internal/picture.js';
import { outlineIn, paintOf } from '../internal/shape-style.js';

/** What formulas get for a shape's name. */
type Box = Record<'x' | 'y' | 'width' | 'height', number>;

/** One shape among the layers of a `<pattern-background>`. */
@tag('pattern-shape')
@patternPaint
export class PatternShape extends NodeElement<LayerStack> {
  /** @internal */
  static override hostTag = 'pattern-background';

  /** The name of a shape. */
  @shapeName({ default: 'circle' }) shape?: Live<Outline, ShapeSource>;
  /** Path data, in place of `shape`. It is stretched to the shape's width and height. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;
  /** The centre of the shape's box. The middle of the background by default. */
  @point center?: Live<Vector | undefined, VectorLike>;
  /** The width of the shape. */
  @extent(100) width?: Live<number>;
  /** The height of the shape. By default it keeps its natural proportions. */
  @extent() height?: Live<number | undefined>;
  /** Degrees, clockwise about the centre. */
  @degrees({ default: 0 }) rotate?: Live<number>;
  /** How far from each corner rounding starts. */
  @extent(0) cornerRadius?: Live<number>;
  /** How it mixes with the layers behind it in a `<pattern-background>`. */
  @blendMode blendMode?: Live<BlendMode>;

  readonly #box = signal<Derived<Box> | undefined>(undefined);
  readonly #layer = signal<PatternLayer | undefined>(undefined);

  /** @internal */
  get layer(): PatternLayer | undefined {
    return this.isHidden ? undefined : this.#layer.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.#box.value?.value;
  }

  protected attached(host: LayerStack): void {
    const inputs = this.attributeStore.inputs<PatternShape>();
    const box = (this.#box.value = this.derive(() => {
      const [x, y] = inputs.center ?? [host.extent.width / 2, host.extent.height / 2];
      const { width, height = width / outlineIn(inputs).aspectRatio } = inputs;
      return { x, y, width, height };
    }));
    this.react(() => {
      const { x, y } = box.value ?? { x: 0, y: 0 };
      const marks = [singleMark(inputs, paintOf(inputs, host.colors), [x, y])];
      this.#layer.value = { blendMode: inputs.blendMode, marks };
    });
  }
}

export interface PatternShape extends PaintAttributes {}
