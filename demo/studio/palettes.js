/** Each starts with its background. The inks after it all show on that. */
export const PALETTES = [
  ['#f6efe2', '#1d3557', '#e4572e', '#f2b134', '#2a9d8f'],
  ['#14213d', '#fca311', '#e9ecf4', '#4f86c6', '#ef6351'],
  ['#fdf0ec', '#b23a48', '#f4a698', '#461220', '#e07a5f'],
  ['#0f3d3e', '#e2dcc8', '#5aa897', '#f1b24a', '#1f6f6a'],
  ['#f3f1ff', '#5b3fd1', '#ff7eb6', '#241a57', '#9fb4ff'],
  ['#1b1725', '#ff5d8f', '#ffc857', '#7b6cf6', '#3ddbd9'],
  ['#e9f1e4', '#2f5d50', '#8fb573', '#d98e48', '#17332c'],
  ['#f7c948', '#22223b', '#fffaf0', '#e4572e', '#2c6e91'],
  ['#e8f4f8', '#05668d', '#02c39a', '#ff8966', '#0b2545'],
  ['#c8553d', '#ffe8c2', '#2d3047', '#f2a65a', '#7d2e22'],
];

const COLOR_ATTRIBUTES = ['background-color', 'element-color', 'fill', 'stroke'];
const HEX = /#[\da-f]{6}\b/gi;

export const pick = (items, random = Math.random) => items[Math.floor(random() * items.length)];

/** A background and its inks, those in a random order. */
export function randomPalette(random = Math.random, avoided) {
  const [background, ...inks] = pick(
    PALETTES.filter(([first]) => first !== avoided),
    random,
  );
  const shuffled = inks.map((ink) => [random(), ink]).sort(([a], [b]) => a - b);
  return [background, ...shuffled.map(([, ink]) => ink)];
}

/** Puts `swap(hex)` in the place of each hex colour of a design, in formulas too. */
export function swapColors({ canvas, layers }, swap) {
  for (const attributes of [canvas, ...layers.map((layer) => layer.attributes)]) {
    for (const name of COLOR_ATTRIBUTES.filter((name) => attributes[name]))
      attributes[name] = attributes[name].replace(HEX, (hex) => swap(hex.toLowerCase()));
  }
}

/** Each hex colour of a design once, from the back to the front. */
export function colorsOf(design) {
  const colors = new Set();
  swapColors(structuredClone(design), (hex) => (colors.add(hex), hex));
  return [...colors];
}

/** Gives a design the colours of another palette. */
export function recolor(design) {
  const former = design.canvas['background-color']?.toLowerCase();
  const [background, ...inks] = randomPalette(Math.random, former);
  const others = colorsOf(design).filter((hex) => hex !== former);
  swapColors(design, (hex) =>
    hex === former ? background : inks[others.indexOf(hex) % inks.length],
  );
  design.canvas['background-color'] = background;
}

const lightnessOf = (hex) =>
  [0.3, 0.6, 0.1].reduce(
    (sum, weight, index) => sum + weight * parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16),
    0,
  );

/** A colour that shows on the design's background and that it does not use yet, if there is one. */
export function contrastingColor(design) {
  const isDark = lightnessOf(design.canvas['background-color'] ?? '') < 128;
  const inks = isDark
    ? ['#f2b134', '#e9ecf4', '#ff7eb6', '#3ddbd9']
    : ['#e4572e', '#1d3557', '#2a9d8f', '#5b3fd1'];
  return inks.find((ink) => !JSON.stringify(design).includes(ink)) ?? inks[0];
}
