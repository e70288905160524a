import type { Size } from '../../../core/picture/display-list.js';
import type { SvgNode } from '../../../core/picture/svg-tree.js';

const INHERITED =
  'fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order visibility'.split(
    ' ',
  );
const FONT = 'font-family font-size font-style font-weight text-anchor dominant-baseline'.split(
  ' ',
);
const INITIAL = {
  opacity: '1',
  'vector-effect': 'none',
  'mix-blend-mode': 'normal',
  'unicode-bidi': 'normal',
};

const PAGE_ONLY = /^(class|part|style|tabindex|role|aria-.*|data-.*)$/;

/** Focus rings, handles and hit areas carry this attribute, and no export shows them. */
export const isExported = (element: Element, style: CSSStyleDeclaration): boolean =>
  style.display !== 'none' && !element.hasAttribute('data-screen-only');

function standalone(
  element: Element,
  style: CSSStyleDeclaration,
  outer?: CSSStyleDeclaration,
): SvgNode {
  const attributes: Record<string, string | undefined> = {};
  // The signs of typeset maths mean something only together.
  const isMath = element.classList.contains('math');
  for (const { name, value } of element.attributes)
    if (!PAGE_ONLY.test(name) || (isMath && /^(role|aria-label)$/.test(name)))
      attributes[name] = value;
  for (const name of [...INHERITED, ...FONT]) {
    const value = style.getPropertyValue(name);
    const isWanted = FONT.includes(name)
      ? element.localName === 'text'
      : value !== outer?.getPropertyValue(name);
    attributes[name] = isWanted ? value : undefined;
  }
  const styles = Object.entries(INITIAL).map(([name, initial]) => {
    const value = style.getPropertyValue(name);
    return [name, value === initial ? undefined : value];
  });
  const children = [...element.childNodes].flatMap((child): (SvgNode | string)[] => {
    if (child.nodeType === Node.TEXT_NODE) return child.nodeValue!.trim() ? [child.nodeValue!] : [];
    if (!('ownerSVGElement' in child)) return [];
    const [inner, innerStyle] = [child as SVGElement, getComputedStyle(child as SVGElement)];
    return isExported(inner, innerStyle) ? [standalone(inner, innerStyle, style)] : [];
  });
  return [element.localName, attributes, children, Object.fromEntries(styles)];
}

/** Covers a picture of that size, which is more than its view box if their proportions differ. */
function backgroundNode(viewBox: string, size: Size, fill: string): SvgNode {
  const [left, top, across, down] = viewBox.split(' ').map(Number);
  const scale = Math.min(size.width / across, size.height / down);
  const [width, height] = [size.width / scale, size.height / scale];
  const [x, y] = [left + (across - width) / 2, top + (down - height) / 2];
  return ['rect', { x, y, width, height, fill, 'fill-opacity': 1, stroke: 'none' }];
}

/** A copy of a live SVG that keeps its elements, with the page's styles written in, for a file. */
export function copySvg(svg: SVGSVGElement, size: Size, background?: string): SvgNode {
  const { width, height } = size;
  const [tag, attributes, children = [], styles] = standalone(svg, getComputedStyle(svg));
  const viewBox = svg.getAttribute('viewBox') ?? `0 0 ${width} ${height}`;
  const behind = background ? [backgroundNode(viewBox, size, background)] : [];
  return [tag, { viewBox, ...attributes, width, height }, [...behind, ...children], styles];
}
