import { seededRandom } from '../formula/random.js';
import { backdropItems, type DisplayList, type Size } from './display-list.js';
import type { Palette } from './paint.js';
import { printSvg } from './print-svg.js';
import { type SvgNode, svgNodesOf } from './svg-tree.js';

const PORTABLE_COLOR = /^(?!transparent$)([a-z]+|#\w{3}|#\w{6})$/i;

/** Editors know nothing of `oklch()` and its kind. */
function portableColor(color: string, palette: Palette): string {
  const fixed = palette.css(color);
  if (PORTABLE_COLOR.test(fixed)) return fixed;
  const [red, green, blue, alpha] = palette.rgba(color);
  return alpha < 1
    ? `rgba(${red},${green},${blue},${+alpha.toFixed(3)})`
    : `rgb(${red},${green},${blue})`;
}

export interface SvgTextOptions {
  readonly label?: string;
  /** A colour behind the picture. */
  readonly background?: string;
  /** The size to stretch the picture to. */
  readonly stretchTo?: Size;
}

/** A display list as the text of an SVG file that stands alone. */
export function writeSvgText(
  { size, items }: DisplayList,
  palette: Palette,
  { label, background, stretchTo }: SvgTextOptions = {},
): string {
  const definitions = new Map<string, { text: string; node: SvgNode }>();
  // Files may be pasted side by side into a page, so ids come from what they stand for.
  function define(definition: SvgNode): string {
    const [tag, attributes, ...rest] = definition;
    const text = JSON.stringify(definition);
    let id = `d${seededRandom(text).toString(36).slice(2)}`;
    while (definitions.has(id) && definitions.get(id)!.text !== text) id += '-';
    definitions.set(id, { text, node: [tag, { id, ...attributes }, ...rest] });
    return id;
  }
  const portable: Palette = {
    css: (color) => portableColor(color, palette),
    rgba: (color) => palette.rgba(color),
  };
  const content = svgNodesOf([...backdropItems(size, background), ...items], {
    size,
    palette: portable,
    define,
  });
  if (definitions.size > 0)
    content.unshift(['defs', {}, [...definitions.values()].map(({ node }) => node)]);
  const { width, height } = stretchTo ?? size;
  const frame = {
    width,
    height,
    viewBox: `0 0 ${size.width} ${size.height}`,
    preserveAspectRatio: stretchTo && 'none',
  };
  return printSvg(['svg', frame, content], label);
}
