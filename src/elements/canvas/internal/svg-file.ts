import type { Markup } from '../../../core/canvas/form.js';
import { setAttributes } from '../../base/dom/elements.js';
import { serializeSvg } from '../../base/export/serialize.js';

/** The text of an SVG file. It is built outside the page, which would try to load its images. */
export function svgFile(markup: Markup, label?: string): string {
  const inert = new Document();
  function build([tag, attributes, ...children]: Markup): SVGElement {
    const element = inert.createElementNS('http://www.w3.org/2000/svg', tag);
    setAttributes(element, attributes);
    for (const child of children) element.append(typeof child === 'string' ? child : build(child));
    return element;
  }
  return serializeSvg(build(markup), label);
}
