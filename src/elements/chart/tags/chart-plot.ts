import { Memo } from '../../../core/reactive/memo.js';
import type { Live } from '../../base/attributes/declaration.js';
import { flag, keyword } from '../../base/attributes/text.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { measure } from '../internal/attributes.js';
import { ChartNode, nodesIn } from '../internal/chart-node.js';
import type { Place } from '../internal/chart-scope.js';
import type { Survey } from '../internal/domain-inference.js';
import type { Stamp } from '../internal/drawing/mark-instance.js';
import { Layer } from '../internal/drawing/mark-layer.js';
import type { Mover } from '../internal/reader.js';

let clipCount = 0;

/**
 * A box within the chart, which clips its marks. Inside it, `width`, `height` and `rect` are its
 * own, scales span it, and axes stand on its sides.
 */
@tag('chart-plot')
export class ChartPlot extends ChartNode {
  /** The x of its left side. */
  @measure({ default: 0 }) x?: Live<number>;
  /** The y of its top. */
  @measure({ default: 0 }) y?: Live<number>;
  /** Its width. By default it reaches the right side of what it is in. */
  @measure({ min: 0 }) width?: Live<number | undefined>;
  /** Its height. By default it reaches the bottom of what it is in. */
  @measure({ min: 0 }) height?: Live<number | undefined>;
  /** Makes series and scales grow upward. Give `"false"` for downward. */
  @flag({ default: true, attribute: 'invert-y-axis' }) invertYAxis?: Live<boolean>;
  /** `visible` lets marks reach past its sides. */
  @keyword(['hidden', 'visible'], { default: 'hidden' }) overflow?: Live<'hidden' | 'visible'>;

  readonly #innerNodes = new Memo(() => nodesIn(this));

  /** @internal */
  override get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  /** @internal */
  override framed(place: Place, mover?: Mover): Place {
    const side = (start: 'x' | 'y', length: 'width' | 'height') =>
      this.read(length, place, mover) ??
      Math.max(0, place.setting.room[length] - (this.read(start, place, mover) ?? 0));
    const rect = { x: 0, y: 0, width: side('x', 'width'), height: side('y', 'height') };
    const frame = { ...rect, isInverted: this.read('invertYAxis', place) ?? true };
    return place.with(
      { width: rect.width, height: rect.height, rect },
      { frame, room: rect, isInPlot: true },
    );
  }

  /** @internal */
  draw(stamp: Stamp): void {
    const { element, place } = stamp;
    const [guides, marks] = (stamp.layers ??= this.#build(stamp));
    const [x, y] = [this.read('x', place, stamp), this.read('y', place, stamp)];
    stamp.setVisible(x !== undefined && y !== undefined);
    const inside = this.framed(place, stamp);
    const { width, height } = inside.setting.frame;
    const clip = element.firstElementChild!;
    const clips = this.read('overflow', place) !== 'visible';
    setAttributes(element, { transform: `translate(${x ?? 0},${y ?? 0})` });
    setAttributes(clip.firstElementChild!, { width, height });
    setAttributes(marks.element, { 'clip-path': clips ? `url(#${clip.id})` : undefined });
    guides.drawNodes(
      this.innerNodes.filter(({ isGuide }) => isGuide),
      inside,
    );
    marks.drawNodes(
      this.innerNodes.filter(({ isGuide }) => !isGuide),
      inside,
    );
  }

  /** @internal */
  override survey(survey: Survey, place: Place): void {
    super.survey(survey, place);
    const inside = this.framed(place);
    for (const node of this.innerNodes) if (survey.concerns(node)) node.survey(survey, inside);
  }

  #build(stamp: Stamp): Layer[] {
    const clip = stamp.element.appendChild(svgElement('clipPath'));
    clip.id = `plot-${++clipCount}`;
    clip.append(svgElement('rect'));
    const layer = () =>
      new Layer(stamp.layer.stage, stamp.element.appendChild(svgElement('g')), stamp);
    return [layer(), layer()];
  }
}
