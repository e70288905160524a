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
  [role='spinbutton']:user-invalid {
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
