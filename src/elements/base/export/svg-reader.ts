import { type Affine, affineOf } from '../../../core/matrix.js';
import type { Box } from '../../../core/picture/box.js';
import type { DisplayItem, DisplayShape } from '../../../core/picture/display-list.js';
import { DrawnOutline } from '../../../core/picture/outline.js';
import { type Context2D, type Paint, ResolvedPaint } from '../../../core/picture/paint.js';
import { textDirection } from '../../../core/text-direction.js';
import { isSvgTag } from '../dom/elements.js';
import { isExported } from './svg-copy.js';

const BASELINES: Record<string, CanvasTextBaseline> = {
  central: 'middle',
  middle: 'middle',
  hanging: 'hanging',
  'text-before-edge': 'top',
  'text-after-edge': 'bottom',
};
const ALIGNS: Record<string, CanvasTextAlign> = { start: 'left', middle: 'center', end: 'right' };

const isGraphics = (element: Element): element is SVGGraphicsElement => 'getBBox' in element;

const valuesOf = (...lengths: SVGAnimatedLength[]) => lengths.map(({ baseVal }) => baseVal.value);

/** A path, a line, a circle, a rectangle or a line of text in a live SVG. */
class ElementOutline extends DrawnOutline {
  constructor(private readonly element: SVGGraphicsElement) {
    super();
  }

  get box(): Box {
    const { x, y, width, height } = this.element.getBBox();
    return { minX: x, minY: y, maxX: x + width, maxY: y + height };
  }

  get d(): string {
    const { element } = this;
    if (!isSvgTag(element, 'line')) return element.getAttribute('d') ?? '';
    const [x1, y1, x2, y2] = valuesOf(element.x1, element.y1, element.x2, element.y2);
    return `M${x1} ${y1}L${x2} ${y2}`;
  }

  override get path(): Path2D {
    const { element } = this;
    const path = new Path2D(this.d);

    if (isSvgTag(element, 'circle')) {
      const [cx, cy, r] = valuesOf(element.cx, element.cy, element.r);
      path.arc(cx, cy, r, 0, 2 * Math.PI);
    } else if (isSvgTag(element, 'rect')) {
      const [x, y, width, height, rx] = valuesOf(
        element.x,
        element.y,
        element.width,
        element.height,
        element.rx,
      );
      path.roundRect(x, y, width, height, rx);
    }
    return path;
  }
}

class TextElementOutline extends ElementOutline {
  constructor(private readonly text: SVGTextElement) {
    super(text);
  }

  override fill(context: Context2D): void {
    this.#write(context, 'fillText');
  }

  override stroke(context: Context2D): void {
    this.#write(context, 'strokeText');
  }

  #write(context: Context2D, method: 'fillText' | 'strokeText'): void {
    const { x, y, dx, dy, textContent } = this.text;
    const style = getComputedStyle(this.text);
    const first = ({ baseVal }: SVGAnimatedLengthList) => (baseVal.length ? baseVal[0].value : 0);
    context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    context.direction = textDirection(textContent);
    context.textAlign = ALIGNS[style.textAnchor];
    context.textBaseline = BASELINES[style.dominantBaseline] ?? 'alphabetic';
    context[method](textContent, first(x) + first(dx), first(y) + first(dy));
  }
}

const paintOf = (style: CSSStyleDeclaration): Paint => ({
  fill: style.fill,
  fillOpacity: Number(style.fillOpacity),
  fillRule: style.fillRule as CanvasFillRule,
  stroke: style.stroke,
  strokeWidth: parseFloat(style.strokeWidth) || 0,
  strokeOpacity: Number(style.strokeOpacity),
  strokeDasharray: style.strokeDasharray.match(/[\d.]+/g)?.map(Number),
  strokeDashoffset: parseFloat(style.strokeDashoffset),
  strokeLinecap: style.strokeLinecap as CanvasLineCap,
  strokeLinejoin: style.strokeLinejoin as CanvasLineJoin,
  strokeMiterlimit: Number(style.strokeMiterlimit),
});

function clipsOf(
  element: Element,
  style: CSSStyleDeclaration,
  matrix: Affine,
): DisplayShape[] | undefined {
  const id = /#([^")]+)/.exec(style.clipPath)?.[1];
  const clip = id && (element.getRootNode() as ShadowRoot).getElementById(id)?.firstElementChild;
  if (!clip || !isGraphics(clip)) return undefined;
  return [{ outline: new ElementOutline(clip), style: new ResolvedPaint({}), matrix }];
}

/**
 * The groups, clips, plain shapes and single lines of text of a live SVG, as display items. Loading
 * it as an image would be shorter, but a strict content security policy forbids that.
 */
export function readSvgItems(parent: Element, outerAlpha = 1): DisplayItem[] {
  return [...parent.children].flatMap((element): DisplayItem[] => {
    if (!isGraphics(element) || element.localName === 'defs') return [];
    const style = getComputedStyle(element);
    if (!isExported(element, style)) return [];
    const alpha = outerAlpha * Number(style.opacity);
    const matrix = affineOf(element.getCTM() ?? new DOMMatrix());
    const clips = clipsOf(element, style, matrix);
    const isText = isSvgTag(element, 'text');
    if (!isText && !('getTotalLength' in element))
      return [{ children: readSvgItems(element, alpha), clips }];
    if (style.visibility !== 'visible') return [];
    const outline = isText ? new TextElementOutline(element) : new ElementOutline(element);
    const paint = paintOf(style);
    const passes = style.paintOrder.startsWith('stroke')
      ? [
          { ...paint, fill: 'none' },
          { ...paint, stroke: 'none' },
        ]
      : [paint];
    return [
      {
        children: passes.map((own) => ({ outline, style: new ResolvedPaint(own), matrix, alpha })),
        clips,
      },
    ];
  });
}
