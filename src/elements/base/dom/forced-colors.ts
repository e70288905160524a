// Forced colours replace the backgrounds of a page, and leave pictures as they are. So that a picture
// stays legible, its text takes the system's colours, and its marks keep theirs inside an outline.
import { unsafeCSS } from 'lit';

/** For SVG text. The stroke parts it from what is behind, as the browser does for HTML text. */
export const forcedText = unsafeCSS(`
  fill: CanvasText !important;
  fill-opacity: 1 !important;
  stroke: Canvas !important;
  stroke-width: 0.25em !important;
  stroke-opacity: 1 !important;
  stroke-dasharray: none !important;
  stroke-linejoin: round !important;
  paint-order: stroke !important;
`);

/** An outline for what cannot take a stroke for one, such as a line. It would fill in a faint area. */
export const forcedOutline = unsafeCSS(`
  filter: drop-shadow(1px 0 CanvasText) drop-shadow(-1px 0 CanvasText) drop-shadow(0 1px CanvasText) drop-shadow(0 -1px CanvasText);
`);
