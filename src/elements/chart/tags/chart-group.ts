import { Memo } from '../../../core/reactive/memo.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { tag } from '../../base/element/define.js';
import { measure } from '../internal/attributes.js';
import { type ChartNode, nodesIn } from '../internal/chart-node.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { DomainInference } from '../internal/domain-inference.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { MarkLayer } from '../internal/drawing/mark-layer.js';
import { PlacedMark, PLACEMENT } from '../internal/placed-mark.js';
import type { Workload } from '../internal/workload.js';

/** Moves, turns and paints all that is in it. */
@tag('chart-group')
export class ChartGroup extends PlacedMark {
  /** Degrees that are added to `rotate`. */
  @measure({ default: 0, angles: 'degrees' }) rotation?: Live<number>;
  /** The x of the point that it turns about, from its origin. */
  @measure({ default: 0 }) rotationOriginX?: Live<number>;
  /** The y of the point that it turns about, from its origin. */
  @measure({ default: 0 }) rotationOriginY?: Live<number>;

  /** Whether a mark that is removed from it stays for its exit. */
  protected readonly keepsLeavers: boolean = false;

  readonly #innerNodes = new Memo(() => nodesIn(this));

  /** @internal */
  override holds(): boolean {
    return true;
  }

  /** @internal */
  override get innerNodes(): ChartNode[] {
    return this.#innerNodes.value;
  }

  protected readonly geometry = [...PLACEMENT, 'rotation', 'rotationOriginX', 'rotationOriginY'];

  /** @internal */
  override draw(instance: MarkInstance): void {
    instance.layers ??= [new MarkLayer(instance.layer.renderer, instance.element, instance)];
    super.draw(instance);
    const nodes = instance.target ? this.innerNodes : [];
    instance.layers[0].drawNodes(nodes, instance.ownScope, this.keepsLeavers);
  }

  /** @internal */
  override countWork(work: Workload, scopes: readonly ChartScope[]): void {
    const { innerNodes } = this;
    if (!innerNodes.some((node) => node.countWork)) return work.addNodes(innerNodes, scopes);
    const own = scopes.map((scope) => this.ownScopeIn(scope));
    // A group that lacks a value draws nothing, so the data inside it must not be read.
    const readsData = innerNodes.some((node) => 'data' in node || node.innerNodes.length > 0);
    work.addNodes(innerNodes, readsData ? own.filter((scope) => this.valuesAt(scope)) : own);
  }

  protected override inferInside(inference: DomainInference, scope: ChartScope): void {
    inference.visit(this.innerNodes, [scope]);
  }

  protected applyShape({ element }: MarkInstance, values: Inputs<this>): void {
    const { x, y, rotate, transform, rotation, rotationOriginX, rotationOriginY } = values;
    const placement = { x, y, rotate: rotate + rotation, transform };
    this.position(element, placement, ` ${rotationOriginX} ${rotationOriginY}`);
  }
}

/** A group whose marks exit, as those of a collection do, when they are removed or hidden. */
@tag('chart-transition-group')
export class ChartTransitionGroup extends ChartGroup {
  protected override readonly keepsLeavers = true;
}
