import { parsePath } from '../path/parse.js';
import { polygonPath, starPath } from '../path/polygon.js';
import type { Path } from '../path/segment.js';
import { outlineOf, type Outline } from './outline.js';

const SQUARE = 'M0 0H1V1H0Z';
const DIAMOND = 'M1 0 2 1 1 2 0 1Z';

const drawn = (data: string, aspectRatio?: number) => () => outlineOf(parsePath(data), aspectRatio);
const built = (build: () => Path) => () => outlineOf(build());
const regular = (sides: number, rotate: number) => built(() => polygonPath(sides, { rotate }));

/** How to make each built-in shape. None is made until it is used. */
export const BUILT_IN: ReadonlyMap<string, () => Outline> = new Map(
  Object.entries({
    arrow: drawn('M0 1H2V0L4 2 2 4V3H0Z'),
    capsule: drawn('M1 0H3A1 1 0 0 1 4 1 1 1 0 0 1 3 2H1A1 1 0 0 1 0 1 1 1 0 0 1 1 0Z'),
    circle: drawn('M1 0A1 1 0 0 1 2 1 1 1 0 0 1 1 2 1 1 0 0 1 0 1 1 1 0 0 1 1 0Z'),
    diamond: drawn(DIAMOND),
    heart: drawn(
      'M50 16C55 6 63 0 74 0 89 0 100 12 100 28 100 53 76 71 50 91 24 71 0 53 0 28 0 12 11 0 26 0 37 0 45 6 50 16Z',
    ),
    hexagon: regular(6, 0),
    houndscross: drawn('M0 1H2V0H3V2H4V3H2V4H1V2H0Z'),
    houndstooth: drawn('M0 3 2 1H3L4 0V1H5L4 2V3L2 5V4L3 3H2V2L1 3Z'),
    octagon: regular(8, 22.5),
    pentagon: regular(5, -90),
    plus: drawn('M1 0H2V1H3V2H2V3H1V2H0V1H1Z'),
    rectangle: drawn(SQUARE),
    rhombus: drawn(DIAMOND, 1 / Math.sqrt(3)),
    square: drawn(SQUARE),
    // Meets the curve x⁴ + y⁴ = 1 on the axes and on the diagonals.
    squircle: drawn('M0-1C.909-1 1-.909 1 0S.909 1 0 1-1 .909-1 0-.909-1 0-1Z'),
    star: built(() => starPath(5, { innerRadius: 0.47 })),
    triangle: regular(3, -90),
  }),
);
