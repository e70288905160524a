import { css } from 'lit';

export const sceneStyles = css`
  :host {
    display: block;
    position: relative;
    overflow: hidden;
    isolation: isolate;
    contain: size;
    contain-intrinsic-size: 400px 300px;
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
`;
