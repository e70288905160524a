import { type BlobOptions, paintPng } from './export/png.js';
import { svgText } from './export/svg-text.js';
import { HostElement } from './host-element.js';
import type { NodeElement } from './node-element.js';

/** A host whose picture is one `<svg>` that covers its surface. */
export abstract class SvgHost<Node extends Element = NodeElement> extends HostElement<Node> {
  protected get svg(): SVGSVGElement {
    return this.renderRoot.querySelector('svg')!;
  }

  /** The picture as the text of an SVG file that stands alone. */
  toSVG(): string {
    this.drawNow();
    return svgText(this.svg, this.surfaceSize, this.inputs.label);
  }

  /** The picture as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    const { paintSvg } = await import('./export/paint-svg.js');
    this.drawNow();
    return paintPng(this.surfaceSize, options, (context) => paintSvg(this.svg, context));
  }
}
