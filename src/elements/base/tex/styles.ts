import { css } from 'lit';

/**
 * What temml's MathML needs. It uses the maths font of the reader's system, and requests none.
 * Chromium has no `<menclose>`, so there its strokes are borders and clipped boxes.
 */
export const texStyles = css`
  math {
    font-family: var(
      --shapley-math-font,
      'Cambria Math',
      'STIX Two Math',
      'Latin Modern Math',
      'Noto Sans Math',
      'DejaVu Math TeX Gyre',
      math
    );
    font-style: normal;
    font-weight: normal;
    font-size-adjust: none;
    line-height: normal;
    letter-spacing: normal;
    text-indent: 0;
    text-transform: none;
    direction: ltr;
    counter-reset: equation;
    print-color-adjust: exact;
  }
  .tml-eqn::before {
    counter-increment: equation;
    content: '(' counter(equation) ')';
  }
  :is(msup, msubsup) > :not(:first-child) .tml-prime,
  msubsup > .tml-prime {
    font-feature-settings: 'ssty';
  }
  mrow > .tml-prime {
    margin-left: -0.12em;
  }
  .tml-left {
    text-align: left;
    text-align: -webkit-left;
  }
  .tml-right,
  .tml-tageqn > :last-child,
  mtd:has(> * > .tml-eqn) {
    text-align: right;
    text-align: -webkit-right;
  }
  .tml-jot > mtr > mtd {
    padding-block: 0.7ex;
  }
  .tml-small mtd {
    padding-block: 0.35ex;
  }
  .menclose {
    position: relative;
    padding-block: 0.5ex;
  }
  .tml-cancelto {
    position: absolute;
    inset: 0;
    background: currentColor;
    clip-path: polygon(
      0 calc(100% - 0.05em),
      calc(100% - 0.15em) 0.1em,
      calc(100% - 0.3em) 0.05em,
      100% 0,
      calc(100% - 0.02em) 0.3em,
      calc(100% - 0.1em) 0.15em,
      0.05em 100%
    );
    forced-color-adjust: preserve-parent-color;
  }
  @supports (-webkit-backdrop-filter: none) {
    .wbk-acc,
    .wbk-sml-acc,
    .wbk-med-acc,
    .wbk-lrg-acc {
      translate: 0 0.43em;
    }
  }
  @supports not (-moz-appearance: none) {
    .tml-sml-pad {
      padding-left: 0.05em;
    }
    .tml-med-pad,
    .tml-lrg-pad {
      padding-left: 0.12em;
    }
  }
  @supports (not (-moz-appearance: none)) and (not (-webkit-backdrop-filter: none)) {
    .chr-sml {
      translate: 0.07em;
    }
    .chr-med,
    .chr-lrg {
      translate: 0.16em;
    }
    .tml-hat-1,
    .tml-tilde-2 {
      scale: 2 1;
    }
    .tml-tilde-3 {
      scale: 3 1;
    }
    .tml-hat-2,
    .tml-tilde-4 {
      scale: 4 1;
    }
    .tml-hat-3,
    .tml-hat-4 {
      scale: 6 1;
    }
    .tml-shift-left {
      margin-left: -100%;
    }
    menclose {
      position: relative;
    }
    .tml-overline,
    .longdiv-top,
    .actuarial {
      padding-top: 0.12em;
      border-top: 0.065em solid;
    }
    .tml-underline,
    .phasor-bottom {
      padding-bottom: 0.12em;
      border-bottom: 0.065em solid;
    }
    .actuarial {
      padding-right: 0.08em;
      border-right: 0.065em solid;
    }
    .longdiv-top,
    .phasor-bottom {
      padding-left: 0.5em;
    }
    .tml-fbox,
    .circle-pad {
      padding: 0.25em;
    }
    .tml-fbox {
      border: 1px solid;
    }
    .tml-cancel,
    .phasor-angle,
    .textcircle,
    .longdiv-arc {
      position: absolute;
      display: block;
      inset: 0;
    }
    .textcircle,
    .longdiv-arc {
      border: 0.065em solid;
      border-radius: 50%;
    }
    .longdiv-arc {
      inset: 0 auto 0 -0.3em;
      width: 0.5em;
      clip-path: inset(0 0 0 50%);
    }
    .tml-cancel,
    .phasor-angle {
      background: currentColor;
      forced-color-adjust: preserve-parent-color;
      clip-path: polygon(0 calc(100% - 0.05em), calc(100% - 0.05em) 0, 100% 0.05em, 0.05em 100%);
    }
    .tml-cancel {
      inset: -0.15em 0;
    }
    .phasor-angle {
      width: 0.5em;
    }
    .downstrike {
      scale: -1 1;
    }
    .sout {
      clip-path: inset(calc(50% - 0.03em) 0);
    }
    .tml-xcancel {
      clip-path: polygon(
        0 calc(100% - 0.05em),
        calc(100% - 0.05em) 0,
        100% 0.05em,
        0.05em 100%,
        0 calc(100% - 0.05em),
        0 0.05em,
        0.05em 0,
        100% calc(100% - 0.05em),
        calc(100% - 0.05em) 100%,
        0 0.05em
      );
    }
  }
`;
