import type { Size } from '../../../core/picture/display-list.js';
import type { ExportOptions } from './background.js';

export interface BlobOptions extends ExportOptions {
  /** Image pixels to a CSS pixel. The screen's own ratio by default. */
  scale?: number;
}

/** The longest side of a canvas, in device pixels, that browsers make. */
export const MAX_CANVAS_SIDE = 16_384;

/** What every browser's canvas can hold. */
const MAX_PIXELS = 2 ** 27;

/** The size in image pixels of an export. Throws if it is too large. */
function pixelSize({ width, height }: Size, { scale = devicePixelRatio }: BlobOptions): Size {
  if (!(scale > 0)) throw new RangeError(`toBlob: scale is ${scale}. Give a number above 0.`);
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  if (Math.max(across, down) > MAX_CANVAS_SIDE || across * down > MAX_PIXELS) {
    throw new RangeError(`toBlob: ${across} × ${down} pixels are too many. Give a smaller scale.`);
  }
  return { width: across, height: down };
}

/** A PNG of what `paint` draws, in CSS px. The `background` must not depend on the page. */
export async function paintPng(
  size: Size,
  options: BlobOptions,
  paint: (context: CanvasRenderingContext2D) => void,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), pixelSize(size, options));
  const context = canvas.getContext('2d')!;
  context.scale(canvas.width / size.width, canvas.height / size.height);
  paint(context);
  if (options.background) {
    // Afterwards, so that nothing blends with it or clears it.
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = options.background;
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('toBlob: the browser could not make the image.')),
    ),
  );
}
