import { css, unsafeCSS } from 'lit';
import { defaultSizeRules } from '../../base/dom/default-size.js';

const SIZE = unsafeCSS(defaultSizeRules({ width: 400, height: 300, fills: true }));

const styles = css`
  :host {
    display: block;
    position: relative;
    overflow: hidden;
    isolation: isolate;
  }
  .surface,
  .overlay,
  .notice,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .surface {
    border-radius: inherit;
    -webkit-tap-highlight-color: transparent;
  }
  /* Up and down is left to the page, unless a finger is on an object. */
  .surface[tabindex] {
    touch-action: pan-y;
    user-select: none;
    cursor: grab;
    outline: none;
  }
  .overlay {
    overflow: clip;
    border-radius: inherit;
    pointer-events: none;
  }
  .surface:focus-visible + .overlay,
  button:focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    outline-offset: -2px;
  }
  button {
    position: absolute;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    pointer-events: none;
  }
  button:focus-visible {
    box-shadow: 0 0 0 1px white;
  }
  .notice {
    display: grid;
    place-content: center;
    text-align: center;
  }
  .notice ::slotted(*) {
    pointer-events: auto;
  }
  progress {
    accent-color: var(--shapley-accent, #3b6fe0);
  }
  @media (forced-colors: active) {
    /* Objects keep their colours, as a photo does, and so need the background that they were given. */
    :host {
      forced-color-adjust: preserve-parent-color;
    }
    .overlay {
      forced-color-adjust: auto;
    }
    .surface:focus-visible + .overlay,
    button:focus-visible {
      outline-color: Highlight;
    }
    /* A focus proxy lies over its object, and must not be given a background. */
    .overlay button {
      color: transparent;
      forced-color-adjust: none;
    }
  }
`;

export const sceneStyles = [SIZE, styles];
