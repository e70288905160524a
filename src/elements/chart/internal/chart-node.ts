import { untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { type Label, readLabel } from '../../base/attributes/label.js';
import { isVisible } from '../../base/attributes/visible.js';
import { svgElement } from '../../base/dom/elements.js';
import { NodeElement } from '../../base/element/node-element.js';
import { type AnimatedItem, ItemReader, type ReadPlan } from '../../base/repeat/item-reader.js';
import type { ChildRegistry } from '../../base/tree/child-registry.js';
import { ancestorsOf, awaitsUpgrade } from '../../base/tree/traversal.js';
import type { ChartScope } from './chart-scope.js';
import type { Chart } from './chart.js';
import type { DomainInference } from './domain-inference.js';
import type { MarkInstance } from './drawing/mark-instance.js';
import type { MarkLayer } from './drawing/mark-layer.js';
import type { DragHandle } from './interaction/targets.js';
import type { Workload } from './workload.js';

const instancesByElement = new WeakMap<Element, MarkInstance>();

/** The instance that an element of the picture is, or is a part of. */
export function instanceAt(element: Element | null): MarkInstance | undefined {
  for (; element; element = element.parentElement) {
    const instance = instancesByElement.get(element);
    if (instance) return instance;
  }
  return undefined;
}

/** A node in a chart tag that is mistyped would be drawn without its data. */
function awaitsParent(node: Element, container: Element): boolean {
  if (node.parentElement === container) return false;
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor === container) break;
    if (ancestor.localName.startsWith('chart-') && awaitsUpgrade(ancestor)) return true;
  }
  return false;
}

/** The nodes to draw directly inside a chart or a node. A reaction that asks follows them. */
export const nodesIn = (
  container: Element & { childRegistry: ChildRegistry<NodeElement> },
): ChartNode[] =>
  (container.childRegistry.inOrder as ChartNode[]).filter(
    (node) => node.isDrawn && !node.isHidden && !awaitsParent(node, container),
  );

/** An element inside a chart. It describes what to draw, and has one instance, or one for each datum. */
export abstract class ChartNode extends NodeElement<Chart> {
  /** @internal */
  static override hostTag = 'chart-svg';

  /** In a collection: is drawn once, and not for each datum. */
  @boolean() once?: Live<boolean>;
  /** In a tree, a network or another hierarchy: is drawn for each link, and not for each node. */
  @boolean() perLink?: Live<boolean>;

  #reader?: ItemReader<ChartScope>;

  /** @internal */
  get reader(): ItemReader<ChartScope> {
    return (this.#reader ??= new ItemReader(this, this.readPlan));
  }

  protected readonly svgTag: keyof SVGElementTagNameMap = 'g';

  /** @internal */
  get isDrawn(): boolean {
    return true;
  }

  /** By `hidden` alone: `visible` is read for each instance, and leaves the scales as they are. @internal */
  override get isHidden(): boolean {
    return this.attributeStore.isSet('hidden');
  }

  /** Whether it stands beside a plot's marks, where they would be clipped. @internal */
  get isGuide(): boolean {
    return false;
  }

  /** The room that it needs on one side, if it stands directly in the chart. @internal */
  get margin(): Record<string, number> | undefined {
    return undefined;
  }

  /** For an axis: the name of its scale, and whether it runs from bottom to top. @internal */
  get shownScale(): { name: unknown; isUpright: boolean } | undefined {
    return undefined;
  }

  /** The nodes that it draws inside itself. @internal */
  get innerNodes(): ChartNode[] {
    return [];
  }

  /** Each set of properties that together make a length from zero. @internal */
  get lengths(): readonly (readonly string[])[] {
    return [];
  }

  /** The attributes that it draws from. */
  protected get readPlan(): ReadPlan<ChartScope> {
    return { required: [] };
  }

  /** @internal */
  createElement(instance: MarkInstance, tag = this.svgTag): SVGGraphicsElement {
    const element = svgElement(tag) as SVGGraphicsElement;
    instancesByElement.set(element, instance);
    untracked(() => this.nameElement(element));
    return element;
  }

  /** Draws an instance, or takes it out of the picture if it is not visible. @internal */
  updateInstance(instance: MarkInstance): void {
    if (this.isVisibleIn(instance.scope)) this.draw(instance);
    else instance.setVisible(false);
  }

  /** Brings an instance up to date for its scope. @internal */
  abstract draw(instance: MarkInstance): void;

  /** Adds what drawing it in each scope takes, besides one mark for each. @internal */
  countWork?(work: Workload, scopes: readonly ChartScope[]): void;

  /** Comes before its instances in a collection are drawn. @internal */
  prepare?(layer: MarkLayer): void;

  /** Frees what an instance holds. @internal */
  erase?(instance: MarkInstance): void;

  /** A handle on one of an instance's data, if people may drag it. @internal */
  handleOf?(instance: MarkInstance, datum: unknown): DragHandle | undefined;

  /** The scope for what is inside, if it gives that another frame. @internal */
  framed?(scope: ChartScope): ChartScope;

  /** Shows the inference what drawing in this scope would evaluate. @internal */
  infer(inference: DomainInference, scope: ChartScope): void {
    inference.evaluate(this, scope);
  }

  protected isVisibleIn(scope: ChartScope): boolean {
    const store = this.attributeStore;
    return store.within(scope, () => isVisible(store));
  }

  /** For a node that has the attributes of a label. */
  protected labelIn(scope: ChartScope): Label | undefined {
    return this.attributeStore.within(scope, () => readLabel(this));
  }

  /** Lets the page style it by its kind and by its name. */
  protected nameElement(element: Element): void {
    element.setAttribute('part', `${this.localName.slice(6)} ${this.inputs.name ?? ''}`.trim());
  }

  protected read<Key extends keyof this & string>(
    property: Key,
    scope: ChartScope,
    animated?: AnimatedItem,
  ) {
    return this.reader.read(property, scope, animated) as Inputs<this>[Key] | undefined;
  }

  protected readAll(scope: ChartScope, animated?: AnimatedItem): Inputs<this> | undefined {
    return this.reader.readAll(scope, animated) as Inputs<this> | undefined;
  }

  protected attached(): void {
    let { name } = this.inputs;
    this.react(() => {
      if (name === (name = this.inputs.name)) return;
      for (const instance of this.hostElement?.instances() ?? [])
        if (instance.node === this) this.nameElement(instance.element);
    });
  }
}
