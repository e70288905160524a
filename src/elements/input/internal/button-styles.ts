import { css } from 'lit';

export const buttonStyles = css`
  :host {
    display: inline-flex;
    max-width: 100%;
  }
  button {
    --accent: var(--shapley-accent, #3b6fe0);
    flex: auto;
    min-width: 2.25em;
    min-height: max(2.25em, 24px);
    margin: 0;
    padding: 0.3em 0.9em;
    border: 1px solid color-mix(in srgb, var(--accent) 70%, transparent);
    border-radius: 0.5em;
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    color: inherit;
    font: inherit;
    line-height: 1.25;
    cursor: pointer;
    touch-action: manipulation;
  }
  @media (hover: hover) {
    button:enabled:hover {
      background: color-mix(in srgb, var(--accent) 22%, transparent);
    }
  }
  button:enabled:is(:active, :active:hover) {
    background: color-mix(in srgb, var(--accent) 34%, transparent);
  }
  button:disabled {
    --accent: gray;
    opacity: 0.55;
    cursor: default;
  }
  button:focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--accent));
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    button {
      border-color: ButtonText;
      color: ButtonText;
    }
    button:disabled {
      border-color: GrayText;
      color: GrayText;
      opacity: 1;
    }
    button:focus-visible {
      outline-color: Highlight;
    }
  }
`;
