export const DRAW_MODES = ['triangles', 'triangle-strip', 'triangle-fan'] as const;
export type DrawMode = (typeof DRAW_MODES)[number];

/** The triangles of a strip or a fan of `count` vertices, since three.js draws neither. */
export function indexFor(mode: DrawMode | undefined, count: number): number[] | null {
  if (!mode || mode === 'triangles') return null;
  const index = [];
  for (let at = 2; at < count; at++) {
    // Every other triangle of a strip would face the other way.
    if (mode === 'triangle-fan') index.push(0, at - 1, at);
    else index.push(at - 2 + (at % 2), at - 1 - (at % 2), at);
  }
  return index;
}
