import { D } from '../../dist/cdn/core.js';

const numbersOf = (element, names) =>
  names.split(' ').map((name) => parseFloat(element.getAttribute(name)) || 0);

const oval = (x, y, rx, ry) =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 1 ${2 * rx} 0a${rx} ${ry} 0 1 1 ${-2 * rx} 0Z`;

const OUTLINES = {
  path: (element) => element.getAttribute('d') ?? '',
  polygon: (element) => `M${element.getAttribute('points')}Z`,
  polyline: (element) => `M${element.getAttribute('points')}`,
  line: (element) => `M${numbersOf(element, 'x1 y1 x2 y2').join(' ')}`,
  circle: (element) => oval(...numbersOf(element, 'cx cy r r')),
  ellipse: (element) => oval(...numbersOf(element, 'cx cy rx ry')),
  rect(element) {
    const [x, y, width, height] = numbersOf(element, 'x y width height');
    return `M${x} ${y}h${width}v${height}h${-width}Z`;
  },
};

/** Path data as it stands, or the outlines in SVG markup, as a drawing program copies them. */
export function pathFrom(text) {
  if (!text.trimStart().startsWith('<')) return text;
  // Parsed apart from the page: nothing in it runs or loads.
  const file = new DOMParser().parseFromString(`<svg>${text}</svg>`, 'text/html');
  const drawn = [...file.querySelectorAll(Object.keys(OUTLINES).join())].filter(
    (element) => element instanceof SVGElement && !element.closest('defs, clipPath, mask'),
  );
  try {
    const paths = drawn.map((element) => {
      let path = new D(OUTLINES[element.localName](element));
      for (let outer = element; outer.transform; outer = outer.parentElement) {
        const { a, b, c, d, e, f } =
          outer.transform.baseVal.consolidate()?.matrix ?? new DOMMatrix();
        path = path.transform([a, b, c, d, e, f]);
      }
      return path.toString(3);
    });
    return paths.join('') || text;
  } catch {
    // The layer then says what is wrong with it.
    return text;
  }
}
