import type { Position } from '../../../core/path/segment.js';
import type { Area } from '../../../core/tiling/lattice.js';
import { color } from '../../base/attributes/color.js';
import type { Live } from '../../base/attributes/declaration.js';
import { MistypedTags } from '../../base/markup/mistyped-tags.js';
import { defaultSizeRules } from '../../base/dom/default-size.js';
import { tag } from '../../base/element/define.js';
import { relayPointerEvents } from '../../base/interaction/pointer-relay.js';
import { side } from '../internal/attributes.js';
import { PatternHost } from '../internal/pattern-host.js';
import { shapeAt } from '../internal/picking.js';
import type { PatternPicture, ViewTransform } from '../internal/picture.js';

/**
 * Layers of patterns and single shapes in one SVG, behind any content. The first is at the back.
 */
@tag('pattern-background')
export class PatternBackground extends PatternHost {
  /** The width that the layers are drawn for, and the default CSS width. Other sizes scale it. */
  @side width?: Live<number | undefined>;
  /** The height that the layers are drawn for, and the default CSS height. Other sizes scale it. */
  @side height?: Live<number | undefined>;
  /** The colour behind all layers, which they blend with. */
  @color({ default: 'none' }) backgroundColor?: Live<string>;

  constructor() {
    super();
    for (const prefix of ['pattern-', 'shape-pattern']) new MistypedTags(this, prefix);
  }

  /** The size of the picture in its own units. @internal */
  override get extent(): Area {
    const { width, height } = this.#given;
    if (width && height) return { width, height };
    const [size, { scale }] = [this.surfaceSize, this.#view];
    return { width: width ?? size.width / scale, height: height ?? size.height / scale };
  }

  /** @internal */
  override drawNow(): void {
    super.drawNow();
  }

  protected override firstUpdated(): void {
    relayPointerEvents(this, this.surface, (event) => {
      const shapes = this.childRegistry.inOrder.filter(({ layer }) => layer && !layer.area);
      // Finding the position adds markers to the surface, which plain patterns can do without.
      return shapes.length > 0
        ? shapeAt(shapes, this.toOwnUnits(this.localPosition(event)))
        : undefined;
    });
  }

  protected get picture(): PatternPicture {
    const { backgroundColor } = this.inputs;
    return {
      size: this.surfaceSize,
      view: this.#view,
      background: backgroundColor === 'none' ? undefined : this.colors.css(backgroundColor),
      layers: this.childRegistry.inOrder.flatMap(({ layer }) => layer ?? []),
    };
  }

  protected get boxRules(): string {
    const { width, height } = this.#given;
    if (!width || !height) return this.sizeRules(width, height);
    const rules = defaultSizeRules({ width, hasContent: this.hasContent });
    return `${rules}:host{aspect-ratio:${width}/${height}}`;
  }

  protected override toOwnUnits(position: Position): Position {
    const { scale, x, y } = this.#view;
    return { x: (position.x - x) / scale, y: (position.y - y) / scale };
  }

  get #given(): Partial<Area> {
    return this.reading([], () => ({ width: this.inputs.width, height: this.inputs.height }));
  }

  /** The picture covers the box, about its middle, and starts on a whole px to stay sharp. */
  get #view(): ViewTransform {
    const [{ width, height }, size] = [this.#given, this.surfaceSize];
    const scale = Math.max(width ? size.width / width : 0, height ? size.height / height : 0) || 1;
    const inset = (box: number, side?: number) =>
      side ? Math.ceil((box - side * scale) / 2 - 0.01) : 0;
    return { scale, x: inset(size.width, width), y: inset(size.height, height) };
  }
}
