/** Every path of a real icon set. */
export const icons: { name: string; d: string }[] = await (await fetch('/icon-paths.json')).json();

const SVG = 'http://www.w3.org/2000/svg';
const element = document.body
  .appendChild(document.createElementNS(SVG, 'svg'))
  .appendChild(document.createElementNS(SVG, 'path'));

/** The browser's reading of path data. It is the same element each time. */
export function native(d: string, fillRule = 'nonzero'): SVGPathElement {
  element.setAttribute('d', d);
  element.setAttribute('fill-rule', fillRule);
  return element;
}

const SIZE = 96;
const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true })!;

/** The coverage of each pixel of a 96 pixel square, from 0 to 255. */
export function paint(d: string, matrix: number[], fillRule: CanvasFillRule = 'nonzero') {
  context.reset();
  context.setTransform(new DOMMatrix(matrix));
  context.fill(new Path2D(d), fillRule);
  return context.getImageData(0, 0, SIZE, SIZE).data.filter((_, index) => index % 4 === 3);
}

/** How many pixels differ by more than smoothing explains. */
export const differingPixels = (a: Uint8ClampedArray, b: Uint8ClampedArray) =>
  a.filter((value, index) => Math.abs(value - b[index]) > 128).length;
