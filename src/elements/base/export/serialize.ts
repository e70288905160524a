import { svgElement } from '../dom/elements.js';

// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;

/** The text of a file for an `<svg>` that was made for export. `label` becomes its title. */
export function serializeSvg(svg: SVGElement, label?: string): string {
  if (label) svg.prepend(Object.assign(svgElement('title'), { textContent: label }));
  return new XMLSerializer().serializeToString(svg).replace(NOT_XML, '');
}
