import { printSvg } from '../../../core/picture/print-svg.js';
import { spokenLabel } from '../attributes/label.js';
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
    const copy = this.whileExporting(() => copySvg(this.svg, size, background));
    return printSvg(copy, spokenLabel(this));
  }

  /** The picture as a PNG. */
  async toBlob(options?: BlobOptions): Promise<Blob> {
    return this.paintBlob(options, (painter) =>
      this.whileExporting(() => painter.paintSvg(this.svg)),
    );
  }

  /** Runs `read` with the SVG as it is to be exported, for a host that shows more than its SVG. */
  protected whileExporting<Result>(read: () => Result): Result {
    return read();
  }
}
