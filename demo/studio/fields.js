// The attributes of each kind of layer, and the control that each gets.
const slider = (name, label, min, max, step, initial) => ({
  type: 'range',
  name,
  label,
  min,
  max,
  step,
  initial,
});
const color = (name, label, initial) => ({ type: 'color', name, label, initial });
const choice = (name, label, words) => ({ type: 'select', name, label, options: words.split(' ') });
const text = (name, label, initial) => ({ type: 'text', name, label, initial });

const shape = { type: 'shape', name: 'shape', label: 'Shape', initial: 'circle' };
const path = { type: 'path', name: 'd', label: 'Your own path' };
const rotate = slider('rotate', 'Rotate', -180, 180, 1, 0);
const corners = slider('corner-radius', 'Corners', 0, 60, 0.5, 0);

const paint = (fill) => [
  color(fill, 'Colour', 'black'),
  slider('opacity', 'Opacity', 0, 1, 0.01, 1),
  choice(
    'blend-mode',
    'Blend',
    'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity',
  ),
  color('stroke', 'Stroke', 'none'),
  slider('stroke-width', 'Thickness', 0, 30, 0.5, 1),
];

const finerPaint = [
  slider('fill-opacity', 'Fill alpha', 0, 1, 0.01, 1),
  choice('fill-rule', 'Fill rule', 'nonzero evenodd'),
  slider('stroke-opacity', 'Stroke alpha', 0, 1, 0.01, 1),
  text('stroke-dasharray', 'Dashes', 'such as 6 4'),
  slider('stroke-dashoffset', 'Dash offset', -40, 40, 0.5, 0),
  choice('stroke-linecap', 'Line ends', 'butt round square'),
  choice('stroke-linejoin', 'Line joins', 'miter round bevel'),
];

export const SECTIONS = {
  'shape-pattern': {
    Shape: [
      shape,
      path,
      slider('element-width', 'Width', 1, 240, 1, 20),
      slider('element-height', 'Height', 1, 240, 1),
      rotate,
      corners,
    ],
    Layout: [
      choice('layout', 'Layout', 'square diagonal triangular'),
      slider('spacing', 'Spacing', 6, 240, 1),
      slider('spacing-between-rows', 'Row spacing', 6, 240, 1),
      slider('stagger', 'Stagger', -120, 120, 1),
      text('start', 'Start', 'x, y'),
    ],
    Paint: paint('element-color'),
    More: [
      ...finerPaint,
      slider('width', 'Area width', 10, 2000, 10),
      slider('height', 'Area height', 10, 2000, 10),
      slider('seed', 'Layer seed', 0, 100, 1),
    ],
  },
  'pattern-shape': {
    Shape: [
      shape,
      path,
      slider('width', 'Width', 1, 1200, 1, 100),
      slider('height', 'Height', 1, 1200, 1),
      rotate,
      corners,
      text('center', 'Centre', 'x, y'),
    ],
    Paint: paint('fill'),
    More: finerPaint,
  },
};

export const CANVAS_FIELDS = [
  color('background-color', 'Colour', 'none'),
  slider('width', 'Width', 100, 2000, 10),
  slider('height', 'Height', 100, 2000, 10),
  slider('seed', 'Seed', 0, 100, 1, 0),
];

export const fieldsOf = (tag) => Object.values(SECTIONS[tag]).flat();
