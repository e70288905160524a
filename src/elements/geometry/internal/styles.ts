import { css, unsafeCSS } from 'lit';
import { defaultSizeRules } from '../../base/dom/default-size.js';
import { forcedOutline, forcedText } from '../../base/dom/forced-colors.js';
import { drawingStyles } from '../../base/math/drawing.js';

const SIZE = unsafeCSS(defaultSizeRules({ width: 400, ratio: '1' }));

const AREAS = unsafeCSS('.polygon, .sector, .angle, .filled, .point, .point-movable');

const styles = css`
  :host {
    display: block;
    /* What is inherited for prose would move the picture, or change what its labels say. */
    writing-mode: horizontal-tb;
    white-space: normal;
    text-transform: none;
    text-indent: 0;
    letter-spacing: normal;
  }
  .frame {
    position: relative;
    height: 100%;
    overflow: clip;
    border-radius: inherit;
    font-size: var(--shapley-font-size, 15px);
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    fill: none;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    direction: ltr;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  svg[tabindex] {
    touch-action: none;
  }
  g {
    pointer-events: none;
  }
  path,
  line,
  circle {
    stroke: currentColor;
  }
  .math {
    fill: currentColor;
  }
  text {
    fill: currentColor;
    dominant-baseline: central;
    white-space: pre;
    unicode-bidi: plaintext;
  }
  .absent,
  .export-only {
    display: none;
  }
  .point-movable,
  .polygon,
  .sector,
  .angle,
  .curve {
    color: var(--shapley-accent, #3b6fe0);
  }
  .polygon:not(.filled),
  .sector:not(.filled),
  .angle:not(.filled) {
    fill: currentColor;
    fill-opacity: 0.16;
  }
  .curve {
    stroke-width: 2;
  }
  .point,
  .point-movable {
    fill: currentColor;
  }
  .point:not(.stroked) {
    stroke: none;
  }
  .point-movable:not(.stroked) {
    stroke-width: 8;
    stroke-opacity: 0.25;
  }
  text[part='label'] {
    text-anchor: middle;
  }
  .grid {
    stroke-width: 1;
    stroke-opacity: 0.11;
  }
  .axes {
    stroke: currentColor;
    stroke-width: 1;
    stroke-opacity: 0.6;
  }
  .axes path {
    stroke: inherit;
    fill: none;
  }
  .axes text {
    stroke: none;
  }
  [part='number'] {
    font-size: 0.75em;
    fill-opacity: 0.75;
  }
  [part='title'] {
    font-style: italic;
  }
  :focus {
    outline: none;
  }
  .frame:not(.by-pointer) :focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    outline-offset: 2px;
  }
  .frame svg:focus-visible {
    outline-offset: -2px !important;
  }
`;

const forcedColors = css`
  @media (forced-colors: active) {
    text {
      ${forcedText}
    }
    :is(.curve, .stroked, [style*='color']):not(text, .math, .grid, .axes, ${AREAS}) {
      ${forcedOutline}
    }
    :is(${AREAS}):not(text) {
      stroke: CanvasText !important;
    }
    .point-movable:not(.stroked) {
      stroke: Highlight !important;
      stroke-width: 3;
      stroke-opacity: 1;
    }
    .grid {
      stroke: CanvasText !important;
      stroke-opacity: 0.3;
    }
    .axes {
      stroke: CanvasText !important;
      stroke-opacity: 1;
    }
    .frame:not(.by-pointer) :focus-visible {
      outline-color: Highlight;
    }
  }
`;

export const boardStyles = [SIZE, styles, drawingStyles, forcedColors];
