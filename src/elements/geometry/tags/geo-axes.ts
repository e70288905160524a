import type { Point, Ruling } from '../../../core/geometry/figures.js';
import { arrowhead, polyline, px } from '../../../core/geometry/outline.js';
import { tickText } from '../../../core/geometry/ticks.js';
import { clamp, ORIGIN } from '../../../core/geometry/vectors.js';
import { toScreen, type View } from '../../../core/geometry/view.js';
import { boolean } from '../../base/attributes/boolean.js';
import type { Live } from '../../base/attributes/declaration.js';
import { text } from '../../base/attributes/text.js';
import { setAttributes, svgElement } from '../../base/dom/elements.js';
import { tag } from '../../base/element/define.js';
import type { FigureInstance } from '../internal/figure-instance.js';
import { crisp, GeoRuling } from '../internal/ruling-node.js';

type Text = [text: string, x: number, y: number, anchor: string, isTitle?: boolean];

/** The px that the end of an axis keeps clear for its arrow. */
const END = 12;

/** The two axes, with ticks, numbers and titles. An axis that is out of view stays at the edge. */
@tag('geo-axes')
export class GeoAxes extends GeoRuling {
  /** The text at the end of the x axis. */
  @text() xTitle?: Live<string | undefined>;
  /** The text at the end of the y axis. */
  @text() yTitle?: Live<string | undefined>;
  /** Draws no ticks. */
  @boolean() hideTicks?: Live<boolean>;
  /** Draws no numbers. */
  @boolean() hideNumbers?: Live<boolean>;

  protected readonly gaps = [14, 36] as const;

  /** @internal */
  override createMark(): SVGGraphicsElement {
    return svgElement('g', { 'aria-hidden': 'true' }, svgElement('path'));
  }

  /** @internal */
  override partFor(): string {
    return 'axes';
  }

  /** @internal */
  override drawFigure(ruling: Ruling, view: View, { mark }: FigureInstance): boolean {
    const { width, height } = view;
    const origin = toScreen(view, ORIGIN);
    const [x, y] = [crisp(clamp(origin.x, 0, width - 1)), crisp(clamp(origin.y, 0, height - 1))];
    const [xs, ys] = this.marksOf(ruling, view).map((marks, axis) =>
      marks.filter(([value, at]) => value !== 0 && at > END && at < (axis ? height : width) - END),
    );
    const arrow = (tail: Point, tip: Point) => polyline([tail, tip]) + arrowhead(tail, tip, 8);
    const lines = [arrow({ x: 0, y }, { x: width - 1, y }), arrow({ x, y: height }, { x, y: 1 })];
    if (!this.inputs.hideTicks)
      lines.push(
        ...xs.map(([, at]) => `M${at} ${y - 3}v6`),
        ...ys.map(([, at]) => `M${x - 3} ${at}h6`),
      );
    mark.firstElementChild!.setAttribute('d', lines.join(''));

    const numbersOf = (marks: number[][], step: number, scale: number, perLetter: number) => {
      const room =
        14 + perLetter * Math.max(...marks.map(([value]) => tickText(value, step).length), 0);
      // Where numbers would run together, only every so many ticks get one.
      const every = Math.ceil(room / (step * scale));
      const kept = marks.filter(
        ([value]) => !this.inputs.hideNumbers && Math.round(value / step) % every === 0,
      );
      return kept.map(([value, at]) => [tickText(value, step), at] as const);
    };
    const below = y < height - 22 ? 1 : -1;
    const [side, near, far] = x > 44 ? [-1, 'end', 'start'] : [1, 'start', 'end'];
    const { xTitle = '', yTitle = '' } = this.inputs;
    const isCramped = side > 0 || x > width - 20 - 8 * yTitle.length;
    this.#write(mark, [
      ...numbersOf(xs, ruling.xStep, view.scaleX, 5).map(([text, at]): Text => [
        text,
        at,
        y + 13 * below,
        'middle',
      ]),
      ...numbersOf(ys, ruling.yStep, view.scaleY, 0).map(([text, at]): Text => [
        text,
        x + 7 * side,
        at,
        near,
      ]),
      [xTitle, width - 4, y + (y < 24 ? 30 : below > 0 ? -14 : -30), 'end', true],
      [yTitle, x + (isCramped ? 34 * side : 10), 10, isCramped ? near : far, true],
    ]);
    return true;
  }

  #write(mark: Element, texts: Text[]): void {
    const wanted = texts.filter(([text]) => text);
    const { children } = mark;
    while (children.length > wanted.length + 1) mark.lastChild!.remove();
    wanted.forEach(([text, x, y, anchor, isTitle], index) => {
      const element = children[index + 1] ?? mark.appendChild(svgElement('text'));
      if (element.textContent !== text) element.textContent = text;
      setAttributes(element, {
        x: px(x),
        y,
        'text-anchor': anchor,
        part: isTitle ? 'title' : 'number',
      });
    });
  }
}
