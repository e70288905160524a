type Pair = readonly number[];

export interface GridOptions {
  size: Pair;
  nodeSize?: Pair;
  rows?: number;
  cols?: number;
  bands: boolean;
  padding: Pair;
}

/** The distance from one node to the next along a side, and a node's own length. */
function spacing(count: number, side: 0 | 1, { size, nodeSize, bands, padding }: GridOptions) {
  if (nodeSize) return { step: nodeSize[side] + padding[side], length: nodeSize[side] };
  if (!bands) return { step: count > 1 ? size[side] / (count - 1) : 0, length: 0 };
  const share = Math.min(padding[side], 0.999);
  const step = size[side] / (count - share);
  return { step, length: step * (1 - share) };
}

/** Places for `count` nodes, row by row. */
export function gridPlaces(count: number, options: GridOptions) {
  const { bands, padding } = options;
  const cols = options.cols ?? Math.ceil(options.rows ? count / options.rows : Math.sqrt(count));
  const rows = options.rows ?? Math.ceil(count / cols);
  const [across, down] = [spacing(cols, 0, options), spacing(rows, 1, options)];
  const size = options.nodeSize
    ? [cols * across.step - padding[0], rows * down.step - padding[1]]
    : options.size;
  const nodeSize = [across.length, down.length];
  const common = { width: across.length, height: down.length, nodeSize, size, padding, bands };
  return Array.from({ length: count }, (_, index) => {
    const [col, row] = [index % cols, Math.floor(index / cols)];
    return { x: col * across.step, y: row * down.step, col, row, cols, rows, ...common };
  });
}
