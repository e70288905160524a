import { css } from 'lit';

// A private variable that mentions one of the page's is set exactly when that one is.
export const shapeStyles = css`
  :host {
    --_shadow: drop-shadow(var(--shapley-shadow));
    --_covered: color-mix(in srgb, var(--_fill, var(--shapley-bg-color)) 0%, transparent);
    --_clipped-by-page: invalid var(--shapley-clip);
    --_fill: initial;
    isolation: isolate;
    background-color: var(
      --_covered,
      color-mix(in srgb, var(--shapley-accent, #3b6fe0) 30%, transparent)
    );
    /* Nothing is painted in either area, so the background shows only where it is inherited. A
       browser that knows the second may count the content's text as the first. */
    background-clip: text !important;
    background-clip: border-area !important;
    clip-path: var(--shapley-clip);
    filter: var(--_shadow,) var(--shapley-filter,);
    pointer-events: none;
    text-align: center;
  }
  :host(:focus-visible) {
    outline: none;
  }
  :host::before {
    content: '';
    grid-area: 1 / 1;
    width: 100px;
  }
  .backdrop,
  .control::before,
  ::slotted([slot='background']) {
    position: absolute;
    inset: 0;
    z-index: -1;
  }
  .backdrop {
    background: inherit;
    background-clip: border-box;
  }
  ::slotted([slot='background']) {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  /* The margins count towards the size that content asks for, and take no room once it is given. */
  .control {
    all: unset;
    z-index: 0;
    display: block;
    grid-area: 1 / 1;
    place-self: unsafe center;
    align-content: unsafe center;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    margin: 0.5em 1em;
    pointer-events: auto;
  }
  .control::before {
    content: '';
  }
  .control:has(.edge) {
    align-content: normal;
  }
  .edge {
    height: 100%;
    shape-margin: var(--shapley-flow-margin, 0.5em);
  }
  svg {
    pointer-events: none;
  }
  .fill {
    fill: var(--shapley-bg-color, none);
    stroke: none !important;
  }
  .stroke {
    fill: none !important;
    stroke: var(--shapley-stroke-color, none);
    stroke-width: var(--shapley-stroke-width, 1);
    stroke-linecap: var(--shapley-stroke-linecap, round);
    stroke-linejoin: var(--shapley-stroke-linejoin, round);
  }
  .ring {
    fill: none;
    stroke: var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    stroke-linejoin: round;
  }
  @media (forced-colors: active) {
    .stroke {
      stroke: CanvasText !important;
      stroke-width: var(--shapley-stroke-width, 1.5);
    }
    .ring {
      stroke: Highlight;
    }
  }
`;
