import { isDark } from '../../../core/picture/contrast.js';
import { colorType } from '../attributes/color.js';
import { type Rgba, toRgba } from '../controllers/color-resolver.js';
import { setStyles } from '../dom/elements.js';
import { windowOf } from '../dom/windows.js';
import { ancestorsOf } from '../tree/traversal.js';

export interface ExportOptions {
  /**
   * A CSS colour to put behind the picture, or `none`. By default a board, a chart, a canvas and a
   * scene take the colour of a dark page along, and all else is transparent.
   */
  background?: string;
}

const CLEAR: Rgba = [0, 0, 0, 0];

/** Stands in for an image behind light text. */
const DARK: Rgba = [18, 18, 18, 1];

const toCss = ([red, green, blue, alpha]: Rgba) => {
  const channels = [red, green, blue].map(Math.round).join();
  return alpha < 1 ? `rgba(${channels},${+alpha.toFixed(3)})` : `rgb(${channels})`;
};

/** A colour laid over an opaque one. */
function over(top: Rgba, under: Rgba): Rgba {
  const mix = (index: number) => top[index] * top[3] + under[index] * (1 - top[3]);
  return [mix(0), mix(1), mix(2), 1];
}

/** A colour as it looks in a host, or under a colour scheme. */
function resolve(host: Element, color: string, colorScheme?: string): Rgba {
  const probe = host.shadowRoot!.appendChild(document.createElement('i'));
  setStyles(probe, { color, 'color-scheme': colorScheme, 'forced-color-adjust': 'none' });
  const computed = getComputedStyle(probe).color;
  probe.remove();
  return toRgba(computed);
}

/** The colour of an element with all that is behind it, down to the browser's canvas. */
function colorBehind(host: Element, element: Element): Rgba {
  const canvasOf = (styled: Element) =>
    resolve(host, 'Canvas', getComputedStyle(styled).colorScheme);
  const { frameElement } = windowOf(element);
  let color = canvasOf(element.ownerDocument.documentElement);
  // A frame is transparent while it has the colour scheme of the page around it.
  if (frameElement && isDark(canvasOf(frameElement)) === isDark(color))
    color = colorBehind(host, frameElement);
  const hasLightText = !isDark(toRgba(getComputedStyle(host).color));
  for (const layer of [element, ...ancestorsOf(element)].reverse()) {
    const { backgroundColor, backgroundImage } = getComputedStyle(layer);
    color = over(toRgba(backgroundColor), color);
    // An image or a gradient has no one colour, but the text was chosen to be legible on it.
    if (backgroundImage !== 'none' && hasLightText && !isDark(color)) color = DARK;
  }
  return color;
}

/** The colour that a host is seen against, if that is dark. */
export function darkBackdropOf(host: Element): string | undefined {
  const color = colorBehind(host, host);
  return isDark(color) ? toCss(color) : undefined;
}

/** The `background` that was given to `method`, in a form for a file. Throws if it is no colour. */
export function givenBackground(host: Element, method: string, given: string): string | undefined {
  try {
    const color = colorType.convert(given)!;
    const rgba = color === 'none' ? CLEAR : resolve(host, color);
    return rgba[3] > 0 ? toCss(rgba) : undefined;
  } catch (cause) {
    const problem = `${JSON.stringify(given)} is not a colour. Give a CSS colour, or "none".`;
    throw new TypeError(`${method}: background: ${problem}`, { cause });
  }
}
