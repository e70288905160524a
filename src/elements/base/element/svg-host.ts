import { paintSvg } from '../export/paint-svg.js';
import type { BlobOptions } from '../export/png.js';
import { svgText } from '../export/svg-text.js';
import { HostElement } from './host-element.js';
import type { NodeElement } from './node-element.js';

/** A host whose picture is one `<svg>` that covers its surface. */
export abstract class SvgHost<Node extends Element = NodeElement> extends HostElement<Node> {
  protected get svg(): SVGSVGElement {
    return this.renderRoot.querySelector('svg')!;
  }

  /** The picture as the text of an SVG file that stands alone. */
  toSVG(): string {
    return svgText(this.svg, this.drawForExport('toSVG'), this.inputs.label);
  }

  /** The picture as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    return this.paintBlob(options, (context) => paintSvg(this.svg, context));
  }
}
