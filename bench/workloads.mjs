/**
 * Each side is `cases/<workload>-<side>.js`; ours comes first, then the peer. Its `mount(box, count)`
 * resolves to a function that makes one frame's changes. It may export `note()`, for more columns.
 */
export const WORKLOADS = {
  board: {
    title: 'a point moves, with 333 segments and 333 midpoints on it',
    count: 333,
    frames: 40,
    sides: ['ours', 'jsxgraph', 'floor'],
  },
  canvas: {
    title: '10,000 circle nodes, all moved by property',
    count: 10_000,
    frames: 20,
    sides: ['ours', 'konva', 'floor'],
  },
  gl: {
    title: '5,000 coloured boxes, all turned by property',
    count: 5000,
    frames: 20,
    sides: ['ours', 'fiber', 'floor'],
  },
  chart: {
    title: '10,000 keyed circles, with new data each frame',
    count: 10_000,
    frames: 20,
    sides: ['ours', 'd3', 'floor'],
  },
  path: {
    title: 'parse, scale and print 3,000 paths of Bootstrap Icons',
    count: 3000,
    frames: 10,
    sides: ['ours', 'svgpath'],
  },
};
