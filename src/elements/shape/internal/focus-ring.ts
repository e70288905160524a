import { svg, type TemplateResult } from 'lit';

/** In px, between the stroke and the ring, and of the ring itself. */
const GAP = 2;
const THICKNESS = 3;

/** A ring outside the outline: a wide stroke, with the shape and the gap masked out of it. */
export function focusRing(strokeWidth: number): TemplateResult {
  const inner = strokeWidth + 2 * GAP;
  return svg`
    <mask id="outside" maskUnits="userSpaceOnUse" x="-999" y="-999" width="99999" height="99999">
      <rect x="-999" y="-999" width="99999" height="99999" fill="white" stroke="none" />
      <path fill="black" stroke="black" stroke-linejoin="round" stroke-width=${inner} />
    </mask>
    <path class="ring" part="focus-ring" mask="url(#outside)" stroke-width=${inner + 2 * THICKNESS} />
  `;
}
