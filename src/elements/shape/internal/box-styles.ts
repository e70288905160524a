import { css } from 'lit';

/** A box that keeps its `aspect-ratio` unless CSS gives both sizes, in a flex line too. */
export const boxStyles = css`
  :host {
    position: relative;
    display: inline-grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    box-sizing: border-box;
    width: fit-content;
    height: fit-content;
    min-width: 0;
    min-height: 0;
    vertical-align: middle;
  }
  /* WebKit ignores a ratio beside fit-content. There a flex line can stretch it, as it does an image. */
  @supports (background: -webkit-named-image(a)) {
    :host {
      width: auto;
      height: auto;
    }
  }
  .surface,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
`;
