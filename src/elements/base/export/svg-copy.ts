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
  for (const { name, value } of element.attributes)
    if (!PAGE_ONLY.test(name)) attributes[name] = value;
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
    if (child instanceof Text) return child.data.trim() ? [child.data] : [];
    const childStyle = child instanceof SVGElement && getComputedStyle(child);
    return childStyle && isExported(child, childStyle)
      ? [standalone(child, childStyle, style)]
      : [];
  });
  return [element.localName, attributes, children, Object.fromEntries(styles)];
}

/** A copy of a live SVG that keeps its elements, with the page's styles written in, for a file. */
export function copySvg(svg: SVGSVGElement, { width, height }: Size): SvgNode {
  const [tag, attributes, ...rest] = standalone(svg, getComputedStyle(svg));
  return [tag, { viewBox: `0 0 ${width} ${height}`, ...attributes, width, height }, ...rest];
}
