import { Memo } from '../../../core/reactive/memo.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import type { AnimatedItem } from '../../base/repeat/item-reader.js';
import { measure } from '../internal/attributes.js';
import { ChartNode, nodesIn } from '../internal/chart-node.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { DomainInference } from '../internal/domain-inference.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { MarkLayer } from '../internal/drawing/mark-layer.js';
import type { Workload } from '../internal/workload.js';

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
  @boolean({ default: true, attribute: 'invert-y-axis' }) invertYAxis?: Live<boolean>;
  /** `visible` lets marks reach past its sides. */
  @keyword(['hidden', 'visible'], { default: 'hidden' }) overflow?: Live<'hidden' | 'visible'>;

  readonly #innerNodes = new Memo(() => nodesIn(this));

  /** @internal */
  override holds(): boolean {
    return true;
  }

  /** @internal */
  override get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  /** @internal */
  override framed(scope: ChartScope, animated?: AnimatedItem): ChartScope {
    const side = (start: 'x' | 'y', length: 'width' | 'height') =>
      this.read(length, scope, animated) ??
      Math.max(0, scope.context.room[length] - (this.read(start, scope, animated) ?? 0));
    const rect = { x: 0, y: 0, width: side('x', 'width'), height: side('y', 'height') };
    const frame = { ...rect, isInverted: this.read('invertYAxis', scope) ?? true };
    return scope.with(
      { width: rect.width, height: rect.height, rect },
      { frame, room: rect, isInPlot: true },
    );
  }

  /** @internal */
  draw(instance: MarkInstance): void {
    const { element, scope } = instance;
    const [guides, marks] = (instance.layers ??= this.#build(instance));
    const [x, y] = [this.read('x', scope, instance), this.read('y', scope, instance)];
    instance.setVisible(x !== undefined && y !== undefined);
    const inside = this.framed(scope, instance);
    const { width, height } = inside.context.frame;
    const clip = element.firstElementChild!;
    const clips = this.read('overflow', scope) !== 'visible';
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
  override infer(inference: DomainInference, scope: ChartScope): void {
    super.infer(inference, scope);
    const inside = this.framed(scope);
    inference.visit(this.innerNodes, [inside]);
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    work.addNodes(
      this.innerNodes,
      scopes.map((scope) => this.framed(scope)),
    );
  }

  #build(instance: MarkInstance): MarkLayer[] {
    const clip = instance.element.appendChild(svgElement('clipPath'));
    clip.id = `plot-${++clipCount}`;
    clip.append(svgElement('rect'));
    const layer = () =>
      new MarkLayer(
        instance.layer.renderer,
        instance.element.appendChild(svgElement('g')),
        instance,
      );
    return [layer(), layer()];
  }
}
