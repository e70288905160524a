import { design, pattern, sizeOf } from './design.js';
import { CHEVRON, LEAF, oneOf, QUARTER, QUARTER_TURNS, RINGS, TWO_ARCS } from './motifs.js';
import { pick, randomPalette } from './palettes.js';

const SYMMETRIC = ['circle', 'diamond', 'plus', 'octagon', 'squircle', 'square'];
const FIGURES = [...SYMMETRIC, 'star', 'heart', 'hexagon', 'triangle', 'capsule', 'arrow'];
const LAYOUTS = ['square', 'diagonal', 'triangular'];

/** Chance alone makes mud, so each recipe keeps its sizes in step with one unit. */
const RECIPES = {
  medallions: (any, unit, inks) =>
    [any([0.9, 1, 1.2]), any([0.55, 0.7]), 0.25, any([0.2, 0.35])].map((share, index) => ({
      shape: any(SYMMETRIC),
      'element-width': Math.round(unit * share),
      spacing: unit,
      rotate: any([0, 0, 45]),
      'element-color': inks[index],
      ...(index === 3 && { start: '0 0' }),
    })),
  lace(any, unit, [ink, accent]) {
    const lattice = { layout: any(LAYOUTS), spacing: unit };
    const shape = any(['circle', 'hexagon', 'squircle', 'octagon']);
    const paint = {
      'element-color': ink,
      'fill-opacity': 0.1,
      stroke: ink,
      'stroke-width': any([1.5, 3]),
    };
    return [
      { shape, 'element-width': unit * any([1, 1.5, 2]), ...lattice, ...paint },
      { shape: any(SYMMETRIC), 'element-width': unit / 8, ...lattice, 'element-color': accent },
    ];
  },
  tiles: (any, unit, inks) => [
    {
      shape: 'square',
      'element-width': unit,
      'element-color': oneOf(inks, 1),
      opacity: any([0.25, 1]),
    },
    {
      d: any([QUARTER, LEAF, 'M0 0H1L0 1Z']),
      'element-width': unit,
      rotate: QUARTER_TURNS,
      'element-color': oneOf(inks, 2),
    },
  ],
  pipes: (any, unit, inks) =>
    [any([5, 7]), 2].map((weight, index) => ({
      d: TWO_ARCS,
      'element-width': unit * 0.75,
      rotate: QUARTER_TURNS,
      'element-color': 'none',
      stroke: inks[index],
      'stroke-width': (unit * weight) / 32,
      'stroke-linecap': 'round',
    })),
  swell: (any, unit, inks) => [
    {
      shape: any(FIGURES),
      'element-width': `${unit / 4} + ${unit / 8} sin(${any(['x / 90 + y / 140', 'hypot(x - width / 2, y - height / 2) / 45'])})`,
      spacing: (unit * 3) / 8,
      layout: 'triangular',
      rotate: any([0, 'x / 4', '(x + y) / 6']),
      'element-color': any([inks[0], oneOf(inks)]),
    },
  ],
  scatter: (any, unit, inks) => [
    {
      shape: oneOf([any(FIGURES), any(FIGURES)], 1),
      'element-width': `${unit / 4} + ${unit / 4} random(row, column, 2)`,
      spacing: unit * 0.75,
      layout: 'triangular',
      rotate: '360 random(row, column)',
      'corner-radius': 2,
      'element-color': oneOf(inks, 3),
    },
  ],
  scales: (any, unit, inks, background) => [
    {
      ...any([{ d: RINGS }, { shape: 'circle' }, { d: CHEVRON }]),
      'element-width': unit,
      'spacing-between-rows': unit * any([0.25, 0.5]),
      stagger: unit / 2,
      'element-color': oneOf(inks.slice(any([0, 2]))),
      stroke: background,
      'stroke-width': 3,
    },
  ],
};

/** A new design on a canvas of the same size as `former`'s. */
export function randomDesign(former, random = Math.random) {
  const any = (items) => pick(items, random);
  const [background, ...inks] = randomPalette(random, former.canvas['background-color']);
  // A large canvas gets larger shapes, which also keeps their number within the limit.
  const { width, height } = sizeOf(former);
  const unit = any([64, 80, 96]) * Math.ceil(Math.sqrt(width * height) / 1500);
  const layers = any(Object.values(RECIPES))(any, unit, inks, background);
  const { canvas, ...rest } = design(background, ...layers.map(pattern));
  const seed = String(Math.floor(random() * 100));
  return { canvas: { ...canvas, width: String(width), height: String(height), seed }, ...rest };
}
