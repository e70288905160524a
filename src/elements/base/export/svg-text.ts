import type { Size } from '../controllers/size-controller.js';
import { serializeSvg } from './serialize.js';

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
): SVGElement {
  const copy = element.cloneNode() as SVGElement;
  for (const name of copy.getAttributeNames()) if (PAGE_ONLY.test(name)) copy.removeAttribute(name);
  const fonts = element.localName === 'text' ? FONT : [];
  for (const name of [...INHERITED, ...FONT]) {
    const value = style.getPropertyValue(name);
    const isNew = value !== outer?.getPropertyValue(name);
    if (
      fonts.includes(name) ||
      (isNew && (INHERITED.includes(name) || element.localName === 'tspan'))
    ) {
      copy.setAttribute(name, value);
    } else copy.removeAttribute(name);
  }
  for (const [name, initial] of Object.entries(INITIAL)) {
    const value = style.getPropertyValue(name);
    if (value !== initial) copy.style.setProperty(name, value);
  }
  for (const child of element.childNodes) {
    if (child instanceof Text && child.data.trim()) copy.append(child.data);
    const childStyle = child instanceof SVGElement && getComputedStyle(child);
    if (childStyle && isExported(child, childStyle))
      copy.append(standalone(child, childStyle, style));
  }
  return copy;
}

/** The text of an SVG file that looks as this element does, with the page's styles written in. */
export function svgText(svg: SVGSVGElement, { width, height }: Size, label?: string): string {
  const copy = standalone(svg, getComputedStyle(svg));
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  if (!copy.hasAttribute('viewBox')) copy.setAttribute('viewBox', `0 0 ${width} ${height}`);
  return serializeSvg(copy, label);
}
