import { css, html } from 'lit';
import { color } from '../attributes/color.js';
import { number } from '../attributes/number.js';
import { vector } from '../attributes/vector.js';
import { ColorResolver } from '../controllers/color-resolver.js';
import { MistypedTags } from '../markup/mistyped-tags.js';
import { setAttributes, svgElement } from '../dom/elements.js';
import { define } from '../element/define.js';
import { NodeElement } from '../element/node-element.js';
import { SvgHost } from '../element/svg-host.js';
import { listenForDrags } from '../interaction/drag.js';
import { relayPointerEvents } from '../interaction/pointer-relay.js';

/** The smallest family that uses all of the base: a sheet with dots that drag. */
export class ProbeSheet extends SvgHost {
  static styles = [
    SvgHost.styles,
    css`
      :host {
        display: block;
        width: 200px;
        height: 100px;
      }
      svg {
        display: block;
        width: 100%;
        height: 100%;
      }
    `,
  ];

  @color() tint;
  draws = 0;
  colors = new ColorResolver(this);
  mistypedTags = new MistypedTags(this, 'probe-');

  dotAt({ x, y }) {
    return this.childRegistry.inOrder.findLast(
      ({ result }) => result && Math.hypot(result.x - x, result.y - y) < 10,
    );
  }

  render() {
    return html`<div class="surface"><svg></svg></div>`;
  }

  firstUpdated() {
    listenForDrags(this, this.surface, (position) => {
      const dot = this.dotAt(position);
      return (
        dot && {
          move: ({ x, y }) => Object.assign(dot, { x, y }),
          end: (hasMoved) => dot.log.push(`end ${hasMoved}`),
        }
      );
    });
    relayPointerEvents(this, this.surface, (event) => {
      const hit = this.localPosition(event);
      const node = this.dotAt(hit);
      return node && { node, hit, datum: node.name };
    });
  }

  draw() {
    this.draws++;
    this.svg.replaceChildren(...this.childRegistry.inOrder.map(({ circle }) => circle));
    this.tintValue = this.inputs.tint && this.colors.rgba(this.inputs.tint);
  }
}

export class ProbeDot extends NodeElement {
  static hostTag = 'probe-sheet';

  @number({ default: 0 }) x;
  @number({ default: 0 }) y;
  @vector({ length: 3, broadcast: true, default: [1, 1, 1] }) scale;
  @number({ default: 10, min: 0 }) radius;
  circle = svgElement('circle');
  log = [];

  get result() {
    return this.hostElement && this.place.value;
  }

  get formulaValue() {
    return this.result;
  }

  attached() {
    this.log.push('attached');
    this.place = this.derive(() =>
      this.attributeStore.unlessMissing(() => ({ x: this.inputs.x, y: this.inputs.y })),
    );
    this.react(() => {
      this.drawnScale = this.inputs.scale;
      setAttributes(this.circle, {
        cx: this.result?.x,
        cy: this.result?.y,
        r: this.result && !this.isHidden ? this.inputs.radius : 0,
      });
    });
  }

  detached() {
    this.log.push('detached');
  }

  moved() {
    this.log.push('moved');
  }

  released() {
    this.log.push('released');
  }
}

define('probe-sheet', ProbeSheet);
define('probe-dot', ProbeDot);
