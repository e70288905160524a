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
  [type='number'] {
    width: 5em;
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
`;
