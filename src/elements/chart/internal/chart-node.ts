import { untracked } from '../../../core/reactive/signals.js';
import type { Inputs, Live } from '../../base/attributes/declaration.js';
import { flag } from '../../base/attributes/text.js';
import { svgElement } from '../../base/dom/elements.js';
import { NodeElement } from '../../base/element/node-element.js';
import type { NodeList } from '../../base/tree/child-registry.js';
import { ancestorsOf, awaitsUpgrade } from '../../base/tree/traversal.js';
import type { ChartSvg } from '../tags/chart-svg.js';
import type { Handle } from './interaction/targets.js';
import type { Layer } from './drawing/mark-layer.js';
import type { Place } from './chart-scope.js';
import { type Mover, Reader, type Reading } from './reader.js';
import type { Stamp } from './drawing/mark-instance.js';
import type { Survey } from './domain-inference.js';

const stampsByElement = new WeakMap<Element, Stamp>();

/** The stamp that an element of the picture is, or is a part of. */
export function stampAt(element: Element | null): Stamp | undefined {
  for (; element; element = element.parentElement) {
    const stamp = stampsByElement.get(element);
    if (stamp) return stamp;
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
export const nodesIn = (container: Element & { nodeList: NodeList<NodeElement> }): ChartNode[] =>
  (container.nodeList.inOrder as ChartNode[]).filter(
    (node) => node.isDrawn && !node.isHidden && !awaitsParent(node, container),
  );

/** An element inside a chart. It describes what to draw, and is stamped once or once a datum. */
export abstract class ChartNode extends NodeElement<ChartSvg> {
  /** @internal */
  static override hostTag = 'chart-svg';

  /** In a collection: is drawn once, and not for each datum. */
  @flag() once?: Live<boolean>;
  /** In a tree, a network or another hierarchy: is drawn for each link, and not for each node. */
  @flag() perLink?: Live<boolean>;

  #reader?: Reader;

  /** @internal */
  get reader(): Reader {
    return (this.#reader ??= new Reader(this, this.reading));
  }

  /** @internal */
  get isDrawn(): boolean {
    return true;
  }

  /** Whether it stands beside a plot's marks, where they would be clipped. @internal */
  get isGuide(): boolean {
    return false;
  }

  /** The room that it needs on one side, if it stands directly in the chart. @internal */
  get margin(): Record<string, number> | undefined {
    return undefined;
  }

  /** The name of the scale that it shows from bottom to top, if any. @internal */
  get uprightScale(): string | undefined {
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
  protected get reading(): Reading {
    return { needs: [] };
  }

  /** @internal */
  createElement(stamp: Stamp): SVGGraphicsElement {
    const element = svgElement(this.svgTag) as SVGGraphicsElement;
    stampsByElement.set(element, stamp);
    untracked(() => this.nameElement(element));
    return element;
  }

  /** Brings a stamp up to date for its place. @internal */
  abstract draw(stamp: Stamp): void;

  /** Comes before its stamps in a collection are drawn. @internal */
  prepare?(layer: Layer): void;

  /** Frees what a stamp holds. @internal */
  erase?(stamp: Stamp): void;

  /** A hold on one of a stamp's data, if people may drag it. @internal */
  handleOf?(stamp: Stamp, datum: unknown): Handle | undefined;

  /** The place for what is inside, if it gives that another frame. @internal */
  framed?(place: Place): Place;

  /** Works out the formulas that may call a scale, as drawing at this place would. @internal */
  survey(survey: Survey, place: Place): void {
    if (survey.isByField) return;
    for (const property of survey.propertiesOf(this)) this.reader.read(property, place);
  }

  protected get svgTag(): keyof SVGElementTagNameMap {
    return 'g';
  }

  /** Lets the page style it by its kind and by its name. */
  protected nameElement(element: Element): void {
    element.setAttribute('part', `${this.localName.slice(6)} ${this.inputs.name ?? ''}`.trim());
  }

  protected read<Key extends keyof this & string>(property: Key, place: Place, mover?: Mover) {
    return this.reader.read(property, place, mover) as Inputs<this>[Key] | undefined;
  }

  protected readAll(place: Place, mover?: Mover): Inputs<this> | undefined {
    return this.reader.readAll(place, mover) as Inputs<this> | undefined;
  }

  protected attached(): void {
    let { name } = this.inputs;
    this.react(() => {
      if (name === (name = this.inputs.name)) return;
      for (const stamp of this.hostElement?.stamps() ?? [])
        if (stamp.node === this) this.nameElement(stamp.element);
    });
  }
}
