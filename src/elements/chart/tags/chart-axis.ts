import { keyOf } from '../../../core/chart/rows.js';
import type { Scale } from '../../../core/chart/scales.js';
import { readDate } from '../../../core/chart/table/dates.js';
import { positionOn, type Tick, ticksOf } from '../../../core/chart/ticks.js';
import { signal } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import { createDeclaration, type Live } from '../../base/attributes/declaration.js';
import { plainNumber } from '../../base/attributes/formula-text.js';
import { keyword } from '../../base/attributes/keyword.js';
import { degrees, number, numberType } from '../../base/attributes/number.js';
import { orderChildren, setAttributes } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import { createDrawingGroup } from '../../base/math/drawing.js';
import { drawTex } from '../../base/math/tex-drawing.js';
import { splitList, valueList } from '../internal/attributes.js';
import type { ChartScope } from '../internal/chart-scope.js';
import type { MarkInstance } from '../internal/drawing/mark-instance.js';
import { addPart, type GuideContext, GuideNode, type Title } from '../internal/guide-node.js';
import { update } from '../internal/painted-node.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const MAX_TICKS = 1000;
/** Between a tick's line and its label. */
const GAP = 3;
const TITLE_ROOM = 16;

const POSITION = createDeclaration('position', numberType());
const OPACITY = createDeclaration('opacity', numberType({ min: 0, max: 1 }));

type Side = (typeof SIDES)[number];

const usualMargin = (side: Side) => (isUpright(side) ? 48 : 28);

/** One drawn tick. `target` is where its motion starts. */
interface TickMark {
  readonly value: unknown;
  readonly element: SVGGElement;
  target: { position: number; opacity: number };
}

interface Drawn {
  readonly ticks: Map<unknown, TickMark>;
  scale?: Scale;
}

const isUpright = (side: Side | undefined) => side === 'left' || side === 'right';

/**
 * The ticks and labels of a scale along one side. Labels never collide: there are fewer instead.
 */
@tag('chart-axis')
export class ChartAxis extends GuideNode {
  /** The side of the plot that it is on. Its scale is `x` by default, or `y` at the left and right. */
  @keyword(SIDES, { default: 'bottom' }) side?: Live<Side>;
  /** About how many ticks it has. By default, as many as read well. */
  @number({ min: 0, max: MAX_TICKS, still: true }) ticks?: Live<number | undefined>;
  /** The exact values of its ticks. */
  @valueList() tickValues?: Live<string | readonly unknown[] | undefined, readonly unknown[]>;
  /** The length of a tick's line. */
  @number({ default: 5 }) tickSize?: Live<number>;
  /** Turns the labels, in degrees, so that more of them fit. */
  @degrees({ default: 0, min: -90, max: 90 }) tickRotate?: Live<number>;
  /** Draws a faint line across the plot from each tick. */
  @boolean() grid?: Live<boolean>;
  /** Draws no line along the axis. */
  @boolean() hideLine?: Live<boolean>;

  /** How much more room a typeset title needs than a line of text is given. */
  readonly #titleExcess = signal(0);

  /** @internal */
  override get margin(): Record<string, number> {
    const { side, label } = this.inputs;
    const store = this.attributeStore;
    // A computed title has its room whatever it says, since it may read a scale that needs this.
    const hasTitle = label || store.isSet('labelFormula') || store.isSet('labelTex');
    return { [side]: usualMargin(side) + (hasTitle ? TITLE_ROOM + this.#titleExcess.value : 0) };
  }

  /** @internal */
  override get shownScale(): { name: unknown; isUpright: boolean } {
    const { side, scale = isUpright(side) ? 'y' : 'x' } = this.inputs;
    return { name: scale, isUpright: isUpright(side) };
  }

  protected usualScale(scope: ChartScope): string {
    return isUpright(this.read('side', scope)) ? 'y' : 'x';
  }

  protected override entriesAt(scope: ChartScope): number | undefined {
    const given = this.read('tickValues', scope) as string | unknown[] | undefined;
    const values = typeof given === 'string' ? splitList(given) : given;
    return values ? Math.min(values.length, MAX_TICKS) : this.read('ticks', scope);
  }

  protected drawGuide(instance: MarkInstance, guide: GuideContext): void {
    const { element, scope } = instance;
    const { scale, fontSize, widthOf } = guide;
    const drawn = (instance.state ??= this.#build(element)) as Drawn;
    const side: Side = this.read('side', scope) ?? 'bottom';
    const upright = isUpright(side);
    const isAstray = !this.attributeStore.isSet('side') && this.read('scale', scope) === 'y';
    this.attributeStore.warn(
      'scale',
      isAstray ? 'It stands at the bottom. Add side="left".' : undefined,
    );
    const way = side === 'top' || side === 'left' ? -1 : 1;
    const size = this.read('tickSize', scope, instance) ?? 0;
    const rotate = this.read('tickRotate', scope, instance) ?? 0;
    /** A point from its distances along the axis and away from the plot. */
    const at = (along: number, away: number) =>
      upright ? `${away * way},${along}` : `${along},${away * way}`;

    const [near, far] = this.#edges(scope, side);
    const [x = upright ? near : 0, y = upright ? 0 : near] = [
      this.read('x', scope, instance),
      this.read('y', scope, instance),
    ];
    setAttributes(element, { transform: `translate(${x},${y})` });

    const ticks = scale ? this.#ticksOf(scale, scope, guide, upright, rotate) : [];
    const reach = Math.max(size, 0) + GAP;
    const gridLength = this.read('grid', scope) ? Math.abs(far - near) : 0;
    const anchor = upright
      ? way < 0
        ? 'end'
        : 'start'
      : !rotate
        ? 'middle'
        : rotate * way < 0
          ? 'end'
          : 'start';
    const dy = fontSize * (upright || rotate ? 0.34 : way > 0 ? 0.8 : -0.1);
    const texts = new Map(ticks.map(({ value, text }) => [keyOf(value), text]));
    for (const { mark, position, opacity } of this.#join(instance, drawn, ticks, scale)) {
      const [grid, line, label] = mark.element.children;
      const text = texts.get(keyOf(mark.value)) ?? label.textContent;
      set(mark.element, {
        transform: `translate(${at(position, 0)})`,
        opacity: opacity < 1 ? opacity : undefined,
      });
      set(grid, { d: gridLength ? `M0,0L${at(0, -gridLength)}` : undefined });
      set(line, { d: `M0,0L${at(0, size)}` });
      const away = reach + (rotate && !upright ? fontSize * 0.3 : 0);
      set(label, {
        transform: `translate(${at(0, away)})${rotate ? ` rotate(${rotate})` : ''}`,
        'text-anchor': anchor,
        dy,
      });
      if (label.textContent !== text) label.textContent = text;
    }

    const [domain] = element.children;
    const range = scale?.range().map(Number).filter(Number.isFinite) ?? [];
    const [start = 0, end = 0] = [range[0], range.at(-1)];
    const hasLine = range.length > 0 && !this.read('hideLine', scope);
    set(domain, { d: hasLine ? `M${at(start, 0)}L${at(end, 0)}` : undefined });
    const widest = ticks.reduce((most, { text }) => Math.max(most, widthOf(text)), 0);
    const depth = upright
      ? widest
      : fontSize + widest * Math.abs(Math.sin((rotate * Math.PI) / 180));
    const middle = (start + end) / 2;
    const length = upright ? scope.context.room.height : scope.context.room.width;
    const isInside = middle > 0 && middle < length;
    const room = isInside ? 2 * Math.min(middle, length - middle) - 2 : length;
    const { text, math } = scale ? this.titleIn(scope, fontSize, room) : NO_TITLE;
    const title = titleElement(element, math !== undefined);
    let away = reach + depth + fontSize * (side === 'bottom' ? 1.25 : 0.6);
    let excess = 0;
    if (math) {
      const inner = reach + depth + fontSize * 0.35;
      away = inner + (side === 'bottom' ? math.ascent : math.height - math.ascent);
      excess = Math.ceil(inner + math.height + 2 - usualMargin(side) - TITLE_ROOM);
      drawTex(title, math, text, 0, 0);
    } else title.textContent = text;
    // The room is kept, or a live value would shake the plot, and ticks that follow it could loop.
    this.#titleExcess.value = math ? Math.max(excess, this.#titleExcess.peek()) : 0;
    set(title, {
      transform: `translate(${at(middle, away)})${upright ? ` rotate(${90 * way})` : ''}`,
    });
  }

  #build(element: Element): Drawn {
    setAttributes(element, { fill: 'currentColor', stroke: 'none' });
    addPart(element, 'path', { part: 'domain', ...LINE, 'stroke-opacity': 0.55 });
    addPart(element, 'g', { 'aria-hidden': 'true' });
    return { ticks: new Map() };
  }

  /** Where the axis stands across its direction, and where its grid ends. */
  #edges(scope: ChartScope, side: Side): [number, number] {
    const upright = isUpright(side);
    const { frame } = scope.context;
    const start = upright ? frame.x : frame.y;
    let ends = [start, start + (upright ? frame.width : frame.height)];
    const container = this.enclosingNode as GuideNode | undefined;
    const axes = ((container ?? this.hostElement)?.innerNodes ?? []).filter(
      (node) => node instanceof ChartAxis,
    );
    const partner = axes.find((axis) => isUpright(axis.read('side', scope)) !== upright);
    const name = partner?.scaleName(scope) ?? (upright ? 'x' : 'y');
    // A scale that an axis of this direction shows does not cross it, whatever its name.
    const isParallel = !partner && axes.some((axis) => axis.scaleName(scope) === name);
    const crossing = isParallel ? undefined : this.builtScale(name);
    const range = crossing?.scale.range().filter((end): end is number => Number.isFinite(end));
    if (range?.length && !container?.framed) ends = [Math.min(...range), Math.max(...range)];
    if (side === 'right' || side === 'bottom') ends.reverse();
    // In a group, it is the group that places it.
    return container && !container.framed ? [0, ends[1] - ends[0]] : (ends as [number, number]);
  }

  #ticksOf(
    scale: Scale,
    scope: ChartScope,
    { fontSize, widthOf, format }: GuideContext,
    upright: boolean,
    rotate: number,
  ): Tick[] {
    const given = this.read('tickValues', scope) as string | unknown[] | undefined;
    const toValue = (word: unknown) =>
      typeof word === 'string'
        ? (plainNumber(word) ?? (scale.ticks && readDate(word, 'dmy')) ?? word)
        : word;
    const values = typeof given === 'string' ? splitList(given).map(toValue) : given;
    const slant = Math.abs(Math.sin((rotate * Math.PI) / 180));
    const line = fontSize * 1.2;
    const roomFor = (text: string) =>
      upright ? line + widthOf(text) * slant : Math.min(widthOf(text) + fontSize / 2, line / slant);
    const spacing = fontSize * (upright ? 3.5 : 6.5) || 40;
    const ticks = ticksOf(scale, {
      count: this.read('ticks', scope),
      values,
      format,
      spacing,
      roomFor,
    });
    return ticks.length > MAX_TICKS ? ticks.filter(({ text }) => text).slice(0, MAX_TICKS) : ticks;
  }

  /** Under motion, a new tick comes from where the last scale had it, and an old one follows the new scale out. */
  #join(instance: MarkInstance, drawn: Drawn, ticks: readonly Tick[], scale: Scale | undefined) {
    const positions = new Map(ticks.map(({ value, position }) => [keyOf(value), position]));
    const list = instance.element.children[1];
    const placeOn = (other: Scale | undefined, value: unknown, otherwise: number) => {
      const position = other ? positionOn(other, value) : NaN;
      return Math.abs(position) < 1e6 ? position : otherwise;
    };
    for (const { value, position } of ticks) {
      if (drawn.ticks.has(keyOf(value))) continue;
      const element = addPart(list, 'g', {});
      addPart(element, 'path', { part: 'grid-line', ...LINE, 'stroke-opacity': 0.12 });
      addPart(element, 'path', { part: 'tick', ...LINE, 'stroke-opacity': 0.55 });
      addPart(element, 'text', { part: 'tick-label', 'fill-opacity': 0.8 });
      const target = {
        position: placeOn(drawn.scale, value, position),
        opacity: drawn.scale ? 0 : 1,
      };
      drawn.ticks.set(keyOf(value), { value, element, target });
    }
    drawn.scale = scale;
    const shown = [];
    for (const [key, mark] of drawn.ticks) {
      const follow = (declaration: typeof POSITION, goal: number) =>
        this.reader.animate(declaration, mark, goal, instance.scope) as number;
      const goal = positions.get(key) ?? placeOn(scale, mark.value, mark.target.position);
      mark.target = {
        position: follow(POSITION, goal),
        opacity: follow(OPACITY, Number(positions.has(key))),
      };
      if (positions.has(key) || mark.target.opacity > 0) shown.push({ mark, ...mark.target });
      else if (drawn.ticks.delete(key)) mark.element.remove();
    }
    // The order of the elements is that of the ticks, as a fresh axis has it.
    orderChildren(
      list,
      [...positions.keys()].map((key) => drawn.ticks.get(key)!.element),
    );
    return shown;
  }
}

const NO_TITLE: Title = { text: '' };

/** The element of an axis's title: a group for TeX, else a text. */
function titleElement(axis: Element, isMath: boolean): Element {
  const title = axis.children[2] as Element | undefined;
  if (title?.localName === (isMath ? 'g' : 'text')) return title;
  title?.remove();
  if (isMath) return axis.appendChild(createDrawingGroup('title'));
  return addPart(axis, 'text', { part: 'title', 'text-anchor': 'middle' });
}

const LINE = { fill: 'none', stroke: 'currentColor', 'stroke-width': 1 };

function set(element: Element, attributes: Record<string, string | number | undefined>): void {
  for (const [name, value] of Object.entries(attributes))
    update(element, name, value?.toString(), element.getAttribute(name) ?? undefined);
}
