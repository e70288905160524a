import { css, unsafeCSS } from 'lit';
import { forcedOutline, forcedText } from '../../base/dom/forced-colors.js';
import { drawingStyles } from '../../base/math/drawing.js';

const LINES = unsafeCSS(`line, .open, [part~='curve'], [part~='radial-line'], [fill='none']`);
const GUIDES = unsafeCSS(`[part~='axis'] *, [part~='legend'] *`);

// What a mark or a group sets is an attribute, which any rule would override. So the defaults are
// inherited, or are for elements that have no such attribute above them.
const styles = css`
  :host {
    display: block;
    /* What is inherited for prose would move the picture, or change what its labels say. */
    writing-mode: horizontal-tb;
    white-space: normal;
    text-transform: none;
    letter-spacing: normal;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    fill: var(--shapley-accent, #3b6fe0);
    font-size: var(--shapley-font-size, 12px);
    direction: ltr;
    -webkit-tap-highlight-color: transparent;
  }
  text {
    white-space: pre;
    unicode-bidi: plaintext;
  }
  :is(text, .math):not([fill], [fill] *) {
    fill: currentColor;
  }
  line:not([stroke], [stroke] *) {
    stroke: currentColor;
  }
  path:is([part~='curve'], [part~='radial-line']):not([fill]) {
    fill: none;
  }
  path:is([part~='curve'], [part~='radial-line'], .open):not([stroke], [stroke] *) {
    stroke: var(--shapley-accent, #3b6fe0);
  }
  path:is([part~='curve'], [part~='radial-line']):not([stroke-linecap], [stroke-linecap] *) {
    stroke-linecap: round;
  }
  path:is([part~='curve'], [part~='radial-line']):not([stroke-linejoin], [stroke-linejoin] *) {
    stroke-linejoin: round;
  }
  path:is([part~='curve'], [part~='radial-line']):not([stroke-width], [stroke-width] *) {
    stroke-width: 2;
  }
  .drags {
    cursor: grab;
  }
  :focus {
    outline: none;
  }
  :focus-visible {
    outline: 2px solid var(--shapley-focus-color, currentColor);
    outline-offset: 1px;
  }
  [role='tooltip'],
  .spot {
    position: absolute;
    box-sizing: border-box;
    pointer-events: none;
  }
  [role='tooltip'] {
    z-index: 1;
    width: max-content;
    max-width: min(100%, 20em);
    padding: 0.3em 0.6em;
    border-radius: 0.4em;
    background: var(--shapley-tooltip-background, light-dark(#1c2333, #e9ecf4));
    color: var(--shapley-tooltip-color, light-dark(#fff, #12141a));
    font-size: 13px;
    line-height: 1.35;
    white-space: pre-line;
    unicode-bidi: plaintext;
    overflow-wrap: anywhere;
  }
  .spot {
    width: 10px;
    height: 10px;
    margin: -5px;
    border: 2px solid;
    border-radius: 50%;
    background: Canvas;
  }
`;

const forcedColors = css`
  @media (forced-colors: active) {
    text {
      ${forcedText}
    }
    :is(rect, circle, ellipse, path, polygon):not(${LINES}, ${GUIDES}, [fill='transparent']),
    [part~='legend'] > rect[rx] {
      stroke: CanvasText;
    }
    :is(${LINES}):not(g, ${GUIDES}, line:not([stroke], [stroke] *)) {
      ${forcedOutline}
    }
    svg {
      stroke-width: 1.5;
    }
    [part='domain'],
    [part='tick'] {
      stroke-opacity: 1;
    }
    [part='grid-line'] {
      stroke-opacity: 0.3;
    }
    :focus-visible {
      outline-color: Highlight;
    }
    [role='tooltip'] {
      border: 1px solid;
    }
  }
`;

export const chartStyles = [styles, drawingStyles, forcedColors];
