import { printSvg } from '../../../core/picture/print-svg.js';
import type { ExportOptions } from '../export/background.js';
import type { BlobOptions } from '../export/png.js';
import { copySvg } from '../export/svg-copy.js';
import { HostElement } from './host-element.js';
import type { NodeElement } from './node-element.js';

/** A host whose picture is one `<svg>` that covers its surface. */
export abstract class SvgHost<Node extends Element = NodeElement> extends HostElement<Node> {
  protected get svg(): SVGSVGElement {
    return this.renderRoot.querySelector('svg')!;
  }

  /** The picture as the text of an SVG file that stands alone. */
  toSVG(options?: ExportOptions): string {
    const size = this.drawForExport('toSVG');
    const background = this.exportBackground('toSVG', options);
    return printSvg(copySvg(this.svg, size, background), this.inputs.label);
  }

  /** The picture as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    return this.paintBlob(options, (painter) => painter.paintSvg(this.svg));
  }
}
