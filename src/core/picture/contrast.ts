/** sRGB red, green and blue from 0 to 255. Anything after them is ignored. */
type Rgb = readonly number[];

function luminance([red, green, blue]: Rgb): number {
  const linear = (channel: number) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: Rgb, b: Rgb): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

/** Whether white is more legible on it than black is. */
export const isDark = (color: Rgb): boolean =>
  contrast(color, [255, 255, 255]) > contrast(color, [0, 0, 0]);
