import { design, pattern, single } from './design.js';
import { CHEVRON, LEAF, oneOf, QUARTER, QUARTER_TURNS, RINGS, TWO_ARCS } from './motifs.js';

/** A layer, with the attributes that nearly all have given first. */
const layer = (shape, width, spacing, color, more) =>
  pattern({
    [shape.startsWith('M') ? 'd' : 'shape']: shape,
    'element-width': width,
    spacing,
    'element-color': color,
    ...more,
  });

const line = (stroke, width) => ({ stroke, 'stroke-width': width });
const triangular = { layout: 'triangular' };
const diagonal = { layout: 'diagonal' };
const multiply = { 'blend-mode': 'multiply' };
const BAUHAUS = ['#1d3557', '#e4572e', '#f2b134', '#f6efe2', '#2a9d8f'];

export const GALLERY = {
  Tide: design(
    '#16345c',
    layer(
      RINGS,
      96,
      96,
      oneOf(['#16345c', '#16345c', '#1f5286', '#1f5286', '#2f7fa8', '#e4694e']),
      { 'spacing-between-rows': 24, stagger: 48, ...line('#f6efe2', 2.5) },
    ),
  ),
  Workshop: design(
    '#f6efe2',
    layer('square', 80, 80, oneOf(BAUHAUS, 1)),
    layer(QUARTER, 80, 80, oneOf(BAUHAUS, 2), { rotate: QUARTER_TURNS }),
  ),
  Dusk: design(
    '#2b1b4d',
    single({
      shape: 'circle',
      width: 'height * 0.56',
      center: 'width / 2, height * 0.48',
      fill: '#ffc857',
    }),
    layer(
      'circle',
      'max(0, 27 y / height - 6)',
      18,
      '=oklch(0.74 - 0.2 y / height, 0.19, 70 - 90 y / height)',
      triangular,
    ),
  ),
  Cloth: design('#f4efe6', layer('houndstooth', 60, 48, '#1c1b22')),
  Maze: design(
    '#0f3d3e',
    layer(TWO_ARCS, 48, 48, 'none', {
      rotate: QUARTER_TURNS,
      ...line('#f1b24a', 15),
      'stroke-linecap': 'round',
    }),
    layer(TWO_ARCS, 48, 48, 'none', {
      rotate: QUARTER_TURNS,
      ...line('#0f3d3e', 5),
      'stroke-linecap': 'round',
    }),
  ),
  Blocks: design(
    '#f7d9b5',
    layer('rhombus', '72 / sqrt(3)', 72, '#d9674a', { ...triangular, rotate: -30, start: '18 0' }),
    layer('rhombus', '72 / sqrt(3)', 72, '#4a2c4f', { ...triangular, rotate: 30, start: '54 0' }),
  ),
  Hive: design(
    '#3a2108',
    layer(
      'hexagon',
      56,
      52,
      '=oklch(0.7 + 0.2 random(row, column), 0.15, 60 + 35 random(row, column))',
      { ...triangular, rotate: 30, 'corner-radius': 4 },
    ),
  ),
  Courtyard: design(
    '#12486b',
    layer('square', 68, 96, '#f6efe2'),
    layer('square', 68, 96, '#f6efe2', { rotate: 45 }),
    layer('octagon', 44, 96, '#2a9d8f'),
    layer('diamond', 22, 96, '#f6efe2'),
    layer('diamond', 20, 96, '#f2b134', { start: '0 0' }),
  ),
  Current: design(
    '#10142b',
    layer('capsule', 26, 28, '=oklch(0.78, 0.14, 220 + 90 sin(x / 260 + y / 190))', {
      ...triangular,
      'element-height': 5,
      rotate: '70 sin(x / 170 + time / 2) + 60 cos(y / 130)',
    }),
  ),
  Argyle: design(
    '#23395b',
    layer('diamond', 80, 160, '#c44536', {
      'element-height': 120,
      'spacing-between-rows': 120,
      stagger: 80,
      start: '40 60',
    }),
    layer('diamond', 80, 160, '#7fa99b', {
      'element-height': 120,
      'spacing-between-rows': 120,
      stagger: 80,
      start: '120 60',
    }),
    layer('diamond', 80, 80, 'none', {
      'element-height': 120,
      'spacing-between-rows': 120,
      start: '0 60',
      ...line('#f6efe2', 1.5),
      'stroke-dasharray': '7 5',
    }),
  ),
  Confetti: design(
    '#fff6ea',
    layer(
      oneOf(['capsule', 'capsule', 'triangle', 'circle', 'plus', 'star'], 1),
      '12 + 20 random(row, column, 2)',
      52,
      oneOf(['#ef476f', '#f2b134', '#06b894', '#3b6fe0', '#241a57'], 3),
      { ...triangular, rotate: '360 random(row, column)', 'corner-radius': 2 },
    ),
  ),
  Overprint: design(
    '#fbf6ec',
    layer('circle', '17 + 13 sin(x / 110) cos(y / 150)', 28, '#ff5d8f', multiply),
    layer('circle', '17 + 13 cos(x / 140 + y / 90)', 28, '#2fb5e0', {
      ...multiply,
      start: '22 19',
    }),
    layer('circle', '15 + 12 sin(y / 100 - x / 200)', 28, '#ffd83d', {
      ...multiply,
      start: '12 24',
    }),
  ),
  Orchard: design(
    '#e9f1e4',
    layer(LEAF, 48, 48, oneOf(['#2f5d50', '#2f5d50', '#5f9163', '#8fb573']), {
      rotate: '90 mod(row + column, 2)',
    }),
    layer('circle', 18, 96, '#e07a3f', { ...diagonal, start: '0 0' }),
  ),
  Picnic: design(
    '#fffaf2',
    layer('rectangle', 32, 64, '#d7263d', { 'element-height': 64, opacity: 0.5 }),
    layer('rectangle', 64, 64, '#d7263d', { 'element-height': 32, opacity: 0.5 }),
    layer('heart', 14, 64, '#fffaf2'),
  ),
  Ballroom: design(
    '#15151f',
    layer('circle', 96, 96, '#c9a45c', {
      ...diagonal,
      'fill-opacity': 0.1,
      ...line('#c9a45c', 1.5),
    }),
    layer('diamond', 12, 96, '#f1e3bd', diagonal),
  ),
  Zigzag: design(
    '#fdf0ec',
    layer(CHEVRON, 80, 80, "=['#b23a48', '#f4a698', '#461220', '#e07a5f'][mod(row, 4)]", {
      'spacing-between-rows': 30,
    }),
  ),
};
