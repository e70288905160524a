import { create } from '../create.js';
// A design is plain data: {canvas: attributes, layers: [{tag, hidden, attributes}]}, back to front.

export const MAX_LAYERS = 24;
export const MAX_VALUE_LENGTH = 20_000;
const DEFAULT_SIZE = { width: 960, height: 640 };
export const MAX_SIDE = 4096;

const asText = (attributes) =>
  Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, String(value)]));

const layerOf = (tag) => (attributes) => ({ tag, hidden: false, attributes: asText(attributes) });
export const pattern = layerOf('shape-pattern');
export const single = layerOf('pattern-shape');

export const design = (background, ...layers) => ({
  canvas: asText({ ...DEFAULT_SIZE, 'background-color': background }),
  layers,
});

export const isSide = (text) => /^\d+$/.test(text) && text >= 1 && text <= MAX_SIDE;

/** The size of the canvas, with the default for a side that is not usable. */
export function sizeOf({ canvas }) {
  const side = (name) => (isSide(canvas[name]) ? Number(canvas[name]) : DEFAULT_SIZE[name]);
  return { width: side('width'), height: side('height') };
}

export const canvasOf = (design) => ({ ...design.canvas, ...sizeOf(design) });

export const layerElement = ({ tag, hidden, attributes }) => create(tag, { ...attributes, hidden });

/** A still picture of a design. `attributes` take the place of those of its canvas. */
export const stillOf = (design, attributes) =>
  create(
    'pattern-background',
    { ...canvasOf(design), paused: true, ...attributes },
    ...design.layers.map(layerElement),
  );

const escape = (value) => String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const attributeText = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escape(value)}"`)
    .join('');

/** The markup that draws a design on any page. */
export function htmlOf(design) {
  const script = new URL('../../dist/cdn/shapley-elements.js', import.meta.url);
  return [
    `<script type="module" src="${script}"></script>`,
    `<pattern-background${attributeText(canvasOf(design))}>`,
    ...design.layers
      .filter(({ hidden }) => !hidden)
      .map(({ tag, attributes }) => `  <${tag}${attributeText(attributes)}></${tag}>`),
    '</pattern-background>',
  ].join('\n');
}
