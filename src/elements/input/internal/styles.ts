import { css } from 'lit';

export const inputStyles = css`
  :host {
    display: inline-flex;
    align-items: center;
    gap: 0.6em;
    max-width: 100%;
    vertical-align: middle;
    accent-color: var(--shapley-accent, #3b6fe0);
  }
  :host(:disabled) {
    opacity: 0.55;
  }
  :host([data-layout='wrap']) {
    flex-wrap: wrap;
    row-gap: 0.2em;
  }
  /* With no box and no content it takes no room, and its errors show on the page. */
  :host([data-layout='none']:not([hidden], [data-invisible])) {
    display: contents !important;
  }
  :host([data-layout='none']) label,
  label[hidden] {
    display: none;
  }
  input,
  select {
    min-width: 0;
    min-height: 24px;
    margin: 0;
    font: inherit;
  }
  [type='range'] {
    flex: 1 1 auto;
    width: 9em;
  }
  [role='spinbutton'] {
    width: 4em;
    padding-inline-end: calc(1em + 2px);
  }
  .wide {
    width: 5em;
  }
  [type='text']:user-invalid {
    outline: 2px dashed #e5484d;
  }
  /* It lies over the end of the field, and takes no room of its own. */
  .stepper {
    display: grid;
    flex: none;
    width: 1em;
    height: 22px;
    margin-inline: calc(-1.6em - 2px) 2px;
    visibility: hidden;
    cursor: default;
  }
  @media (hover: hover) {
    :host(:enabled:hover) .stepper,
    :focus + .stepper {
      visibility: visible;
    }
  }
  .stepper > *::before {
    content: '';
    display: block;
    height: 100%;
    background: FieldText;
    forced-color-adjust: none;
    clip-path: polygon(50% 30%, 80% 80%, 20% 80%);
  }
  .stepper > :last-child {
    scale: 1 -1;
  }
  [type='checkbox'] {
    order: -1;
    width: 1.1em;
  }
  .formula {
    flex: 1 1 auto;
    width: 11em;
    padding: 0.2em 0.35em;
  }
  /* It keeps its size as the reading and the messages come and go, so that the page stays still. */
  .feedback {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    justify-content: center;
    width: 16em;
    min-width: 0;
    min-height: 2.6em;
  }
  [part='reading'] {
    font-size: 1.1em;
    overflow-wrap: anywhere;
  }
  [part='message'] {
    font-size: 0.85em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  /* Mixed with the colour of the text, so that they suit a dark page too. */
  .mistake {
    color: color-mix(in srgb, #e5262d 65%, currentColor);
  }
  .advice {
    color: color-mix(in srgb, #d98200 60%, currentColor);
  }
  [role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 1em;
  }
  [part='option'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  [type='radio'] {
    flex: none;
    width: 1.1em;
  }
  [part='play'] {
    flex: none;
    width: max(24px, 1.75em);
    height: max(24px, 1.75em);
    padding: 0.2em;
    border: 1px solid transparent;
    border-radius: 50%;
    font: inherit;
    color: color-mix(in srgb, var(--shapley-accent, #3b6fe0) 75%, currentColor);
    background: color-mix(in srgb, currentColor 14%, transparent);
  }
  [part='play']:enabled {
    cursor: pointer;
  }
  [part='play']:enabled:hover,
  [part='play'][aria-pressed='true'] {
    background: color-mix(in srgb, currentColor 26%, transparent);
  }
  [part='play'] svg {
    display: block;
    fill: currentColor;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  :focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    outline-offset: 2px;
  }
  [part='value'] {
    font-variant-numeric: tabular-nums;
  }
  @media (forced-colors: active) {
    :host(:disabled) {
      color: GrayText;
      opacity: 1;
    }
    :focus-visible {
      outline-color: Highlight;
    }
  }
`;
