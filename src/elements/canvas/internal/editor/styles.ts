import { css } from 'lit';

export const editorStyles = css`
  .surface {
    -webkit-tap-highlight-color: transparent;
  }
  .proxies,
  .handles,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .proxies {
    overflow: clip;
    overflow-clip-margin: 8px;
  }
  .proxies > :not(.handles),
  .handles > button {
    position: absolute;
    top: 0;
    left: 0;
    padding: 0;
    border: 0;
    background: none;
    color: transparent;
    forced-color-adjust: none;
    user-select: none;
  }
  .proxies > div:not(.handles) {
    overflow: hidden;
    opacity: 0;
  }

  .handles {
    z-index: 1;
    color: var(--shapley-accent, #3b6fe0);
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
  }
  .handles > button {
    box-sizing: border-box;
    width: 11px;
    height: 11px;
    margin: -5.5px;
    border: 1.5px solid;
    border-radius: 2px;
    background: white;
    color: inherit;
    pointer-events: auto;
    touch-action: none;
  }
  .handles > .round {
    border-radius: 50%;
  }
  .handles > button::before {
    content: '';
    position: absolute;
    inset: -4px;
  }
  @media (pointer: coarse) {
    .handles > button::before {
      inset: -10px;
    }
  }
  button:focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    outline-offset: 2px;
    box-shadow: 0 0 0 2px white;
  }
  .by-pointer button:focus-visible {
    outline: none;
    box-shadow: none;
  }
  @media (forced-colors: active) {
    .handles {
      color: Highlight;
      forced-color-adjust: none;
    }
    .handles > button {
      background: Canvas;
    }
    button:focus-visible {
      outline-color: Highlight;
      box-shadow: 0 0 0 2px Canvas;
    }
  }
`;
