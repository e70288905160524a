import { css } from 'lit';

export const mathStyles = css`
  .box {
    display: inline-flex;
    max-width: 100%;
    text-indent: 0;
  }
  /* Its parts break onto further lines only if it is wider than a whole line. */
  math:not([display]) {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 0.3em;
  }
  :host([data-display]) {
    display: grid;
    /* Such a track asks for no least width, so it cannot widen a grid or a table around it. */
    grid-template-columns: minmax(0, 1fr);
    margin-block: 0.75em;
  }
  :host([data-display]) .box {
    display: flex;
    min-height: 1lh;
    padding-block: 0.25em;
  }
  :host([data-display]) .box > * {
    margin-inline: auto;
  }
  math[display] {
    flex: none;
    padding-inline: 0.1em;
  }
  math[display]:has(> mtable[style*='width']) {
    flex-grow: 1;
  }
  :host([data-display]) .box,
  .box[tabindex] {
    overflow: auto hidden;
    scrollbar-width: thin;
  }
  /* A phone shows no scroll bar, and 9.2 cut off would read as 9. */
  :host([data-display]) .box[tabindex]:not(:focus-visible) {
    mask-image: linear-gradient(to right, #000 calc(100% - 3em), transparent);
  }
  :host([data-display]) .box[tabindex] > math {
    padding-right: 3em;
  }
  .box:focus-visible {
    outline: 2px solid var(--shapley-focus-color, var(--shapley-accent, #3b6fe0));
    outline-offset: 2px;
  }
  [part='source'] {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
    overflow-wrap: anywhere;
    text-decoration: underline wavy #e5484d;
    text-underline-offset: 0.2em;
  }
`;
