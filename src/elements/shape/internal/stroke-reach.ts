/** How far the stroke of an element with this computed style can reach from its path. */
export function strokeReach(style: CSSStyleDeclaration): number {
  if (style.stroke === 'none') return 0;
  const joint = style.strokeLinejoin.startsWith('miter') ? Number(style.strokeMiterlimit) : 1;
  const cap = style.strokeLinecap === 'square' ? Math.SQRT2 : 1;
  return ((parseFloat(style.strokeWidth) || 0) / 2) * Math.max(joint, cap);
}
