// Maths as plain SVG text and paths. Unlike a <foreignObject>, these take a picture's transforms and
// paint in every browser, and are the same in an export.
import { css } from 'lit';
import { setStyles, svgElement } from '../dom/elements.js';

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly style: string;
  readonly weight: string;
}

/** Text with its middle at x and its baseline at y. A stretched sign is scaled about that point. */
export interface Run {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly font: Font;
  readonly stretch?: readonly [across: number, down: number];
  readonly color?: string;
}

/** Path data to fill, such as the bar of a fraction. */
export interface Rule {
  readonly d: string;
  readonly color?: string;
}

/** What has no `color` takes the `fill` of the group that it is drawn in. */
export type Drawing = readonly (Run | Rule)[];

export const short = (value: number): number => +value.toFixed(2);

function elementOf(item: Run | Rule): SVGElement {
  if ('d' in item) return svgElement('path', { d: item.d });
  const { text, font, stretch } = item;
  const [x, y] = [short(item.x), short(item.y)];
  const transform = stretch && `translate(${x} ${y}) scale(${stretch.map(short).join(' ')})`;
  const element = svgElement('text', transform ? { transform } : { x, y }, text);
  setStyles(element, {
    'font-family': font.family,
    'font-size': `${short(font.size)}px`,
    'font-style': font.style,
    'font-weight': font.weight,
  });
  return element;
}

/** A group for `showDrawing`, whose shadow root needs `drawingStyles`. */
export const createDrawingGroup = (part?: string): SVGGElement =>
  svgElement('g', { class: 'math', part, role: 'img' });

const shown = new WeakMap<Element, Drawing>();

/** Makes the drawing all that a group holds, under a spoken `name`. Returns the element around it. */
export function showDrawing(group: Element, drawing: Drawing, name: string): Element {
  if (group.ariaLabel !== name) group.ariaLabel = name;
  if (shown.get(group) === drawing) return group.firstElementChild!;
  shown.set(group, drawing);
  const elements = drawing.map((item) => {
    const element = elementOf(item);
    if (item.color) element.style.fill = item.color;
    return element;
  });
  group.replaceChildren(svgElement('g', { 'aria-hidden': 'true' }, ...elements));
  return group.firstElementChild!;
}

export const drawingStyles = css`
  svg .math :is(text, path) {
    fill: inherit;
    stroke: none;
    text-anchor: middle;
    dominant-baseline: alphabetic;
    text-rendering: geometricPrecision;
  }
  @media (forced-colors: active) {
    /* One border around it all, since that of each sign would cover its neighbours. */
    svg .math {
      filter: drop-shadow(0 0 1px Canvas) drop-shadow(0 0 1px Canvas) drop-shadow(0 0 1px Canvas)
        drop-shadow(0 0 1px Canvas);
    }
    svg .math :is(text, path) {
      fill: CanvasText !important;
      stroke: none !important;
    }
  }
`;
