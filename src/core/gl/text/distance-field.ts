/** How many pixels of a drawn letter lie between two samples of its field. */
export const STEP = 4;
/** How far from an edge a field reaches, in samples. */
export const REACH = 10;

const HALF = 127.5;

/**
 * How far each sample is from the edge of what an image covers: 0 far outside, 255 far inside. Edges
 * are placed between pixels by their alpha, so they stay smooth when the field is enlarged.
 */
export function distanceField({ data, width, height }: ImageData): Uint8Array {
  const [across, down] = [width / STEP, height / STEP];
  const squares = new Float32Array(across * down).fill(REACH ** 2);

  function addEdge(x: number, y: number, toX: number, toY: number): void {
    const [dx, dy] = [toX - x, toY - y];
    const inverse = 1 / (dx * dx + dy * dy || 1);
    const lastRow = Math.min(down - 1, y + REACH);
    const lastColumn = Math.min(across - 1, x + REACH);
    for (let row = Math.max(0, Math.ceil(y - REACH)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(x - REACH)); column <= lastColumn; column++) {
        const along = Math.max(0, Math.min(1, ((column - x) * dx + (row - y) * dy) * inverse));
        const offX = column - x - along * dx;
        const offY = row - y - along * dy;
        const square = offX * offX + offY * offY;
        if (square < squares[row * across + column]) squares[row * across + column] = square;
      }
    }
  }

  const alphaAt = (x: number, y: number) => data[(y * width + x) * 4 + 3];
  const ends: number[] = [];
  function cross(x: number, y: number, dx: number, dy: number): void {
    const from = alphaAt(x, y);
    const to = alphaAt(x + dx, y + dy);
    if (from > HALF === to > HALF) return;
    const share = (HALF - from) / (to - from);
    ends.push((x + dx * share) / STEP, (y + dy * share) / STEP);
  }

  for (let y = 0; y < height - 1; y++) {
    for (let x = 0; x < width - 1; x++) {
      cross(x, y, 1, 0);
      cross(x + 1, y, 0, 1);
      cross(x, y + 1, 1, 0);
      cross(x, y, 0, 1);
      while (ends.length > 0) addEdge(...(ends.splice(-4) as [number, number, number, number]));
    }
  }

  return new Uint8Array(squares.length).map((_, at) => {
    const isInside = alphaAt((at % across) * STEP, Math.floor(at / across) * STEP) > HALF;
    return Math.round(HALF + ((isInside ? HALF : -HALF) * Math.sqrt(squares[at])) / REACH);
  });
}
