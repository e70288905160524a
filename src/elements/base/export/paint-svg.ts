import { textDirection } from '../../../core/text-direction.js';
import { isExported } from './svg-text.js';

const BASELINES: Record<string, CanvasTextBaseline> = {
  central: 'middle',
  middle: 'middle',
  hanging: 'hanging',
  'text-before-edge': 'top',
  'text-after-edge': 'bottom',
};

const ALIGNS: Record<string, CanvasTextAlign> = { start: 'left', middle: 'center', end: 'right' };

function pathOf(element: Element): Path2D {
  const path = new Path2D(element.getAttribute('d') ?? undefined);
  const at = (name: string) =>
    (element[name as keyof Element] as unknown as SVGAnimatedLength).baseVal.value;
  if (element instanceof SVGCircleElement) path.arc(at('cx'), at('cy'), at('r'), 0, 2 * Math.PI);
  if (element instanceof SVGEllipseElement)
    path.ellipse(at('cx'), at('cy'), at('rx'), at('ry'), 0, 0, 2 * Math.PI);
  if (element instanceof SVGRectElement)
    path.roundRect(at('x'), at('y'), at('width'), at('height'), at('rx'));
  if (element instanceof SVGLineElement)
    return new Path2D(`M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`);
  const points = element.getAttribute('points');
  return points ? new Path2D(`M${points}${element.localName === 'polygon' ? 'Z' : ''}`) : path;
}

function setStroke(context: CanvasRenderingContext2D, style: CSSStyleDeclaration): void {
  context.strokeStyle = style.stroke;
  context.lineWidth = parseFloat(style.strokeWidth);
  context.lineCap = style.strokeLinecap as CanvasLineCap;
  context.lineJoin = style.strokeLinejoin as CanvasLineJoin;
  context.miterLimit = Number(style.strokeMiterlimit);
  context.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  context.lineDashOffset = parseFloat(style.strokeDashoffset);
}

/** Calls `fill` and `stroke`, each if the style has one, in its order and with its paint set. */
function paintWith(
  context: CanvasRenderingContext2D,
  style: CSSStyleDeclaration,
  fill: () => void,
  stroke: () => void,
): void {
  const alpha = context.globalAlpha;
  const steps = [
    () => {
      if (style.fill === 'none') return;
      context.fillStyle = style.fill;
      context.globalAlpha = alpha * Number(style.fillOpacity);
      fill();
    },
    () => {
      if (style.stroke === 'none' || !parseFloat(style.strokeWidth)) return;
      setStroke(context, style);
      context.globalAlpha = alpha * Number(style.strokeOpacity);
      stroke();
    },
  ];
  for (const step of style.paintOrder.startsWith('stroke') ? steps.reverse() : steps) step();
}

function paintText(
  context: CanvasRenderingContext2D,
  text: SVGTextElement,
  style: CSSStyleDeclaration,
): void {
  const first = (list: SVGAnimatedLengthList) => (list.baseVal.length ? list.baseVal[0].value : 0);
  const place = [
    text.textContent ?? '',
    first(text.x) + first(text.dx),
    first(text.y) + first(text.dy),
  ] as const;
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  context.direction = textDirection(place[0]);
  context.textAlign = ALIGNS[style.textAnchor];
  context.textBaseline = BASELINES[style.dominantBaseline] ?? 'alphabetic';
  paintWith(
    context,
    style,
    () => context.fillText(...place),
    () => context.strokeText(...place),
  );
}

function clipOf(element: SVGGraphicsElement, style: CSSStyleDeclaration): Path2D | undefined {
  const id = /#([^")]+)/.exec(style.clipPath)?.[1];
  const source = id && (element.getRootNode() as ShadowRoot).getElementById(id);
  if (!source) return undefined;
  const clip = new Path2D();
  for (const child of source.children) clip.addPath(pathOf(child));
  return clip;
}

/**
 * Paints a live SVG of groups, clips, plain shapes and single lines of text. Loading it as an image
 * would be shorter, but a strict content security policy forbids that.
 */
export function paintSvg(svg: SVGSVGElement, context: CanvasRenderingContext2D): void {
  const base = context.getTransform();

  function paint(element: Element): void {
    if (!(element instanceof SVGGraphicsElement) || element instanceof SVGDefsElement) return;
    const style = getComputedStyle(element);
    if (!isExported(element, style)) return;
    context.save();
    context.setTransform(base.multiply(DOMMatrix.fromMatrix(element.getCTM() ?? undefined)));
    context.globalAlpha *= Number(style.opacity);
    const clip = clipOf(element, style);
    if (clip) context.clip(clip);
    const isVisible = style.visibility === 'visible';
    if (element instanceof SVGTextElement) {
      if (isVisible) paintText(context, element, style);
    } else if (element instanceof SVGGeometryElement) {
      const path = pathOf(element);
      const fill = () => context.fill(path, style.fillRule as CanvasFillRule);
      if (isVisible) paintWith(context, style, fill, () => context.stroke(path));
    } else for (const child of element.children) paint(child);
    context.restore();
  }

  for (const child of svg.children) paint(child);
}
