import type { Box } from './box.js';
import { DrawnOutline, rectOutline } from './outline.js';
import type { Context2D } from './paint.js';
import type { Define, SvgAttributes, SvgNode } from './svg-tree.js';

export type Bitmap = HTMLImageElement | HTMLCanvasElement | ImageBitmap | OffscreenCanvas;
export type ImageFit = 'fill' | 'contain' | 'cover';

export interface Framing {
  readonly width?: number;
  readonly height?: number;
  /** The left, top, width and height of the part to show, in the image's pixels. */
  readonly crop?: readonly number[];
  readonly fit: ImageFit;
  readonly cornerRadius: number;
}

const sizeOf = (image: Bitmap) =>
  'naturalWidth' in image ? [image.naturalWidth, image.naturalHeight] : [image.width, image.height];

/** The pixels as an address that stands alone, or the image's own where its server forbids that. */
function addressOf(image: Bitmap): string {
  const [width, height] = sizeOf(image);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  try {
    return canvas.toDataURL();
  } catch (error) {
    if ('src' in image) return image.src;
    throw error;
  }
}

const referencesByFile = new WeakMap<Define, Map<Bitmap, string>>();

/** A file holds each image once, in the unit square, however often it is drawn. */
function referenceTo(image: Bitmap, define: Define): string {
  const references = referencesByFile.get(define) ?? new Map<Bitmap, string>();
  referencesByFile.set(define, references);
  if (!references.has(image)) {
    const square = { width: 1, height: 1, preserveAspectRatio: 'none', href: addressOf(image) };
    references.set(image, `#${define(['image', square])}`);
  }
  return references.get(image)!;
}

/** A part of an image in a frame. The image takes the place of the fill. */
class ImageOutline extends DrawnOutline {
  override readonly isSolid = true;

  constructor(
    private readonly image: Bitmap,
    private readonly frame: DrawnOutline,
    /** Where the whole image lies, of which the frame shows a part. */
    private readonly place: readonly [x: number, y: number, width: number, height: number],
    private readonly isWhole: boolean,
  ) {
    super();
  }

  get box(): Box {
    return this.frame.box;
  }

  get d(): string {
    return this.frame.d;
  }

  override fill(context: Context2D): void {
    // A bitmap that was closed has no size, and would throw.
    if (!sizeOf(this.image)[0]) return;
    if (this.isWhole) return context.drawImage(this.image, ...this.place);
    if (context.shadowColor !== 'rgba(0, 0, 0, 0)') this.#castShadow(context);
    context.save();
    context.shadowColor = 'transparent';
    context.clip(this.path);
    context.drawImage(this.image, ...this.place);
    context.restore();
  }

  override toSvg(paint: SvgAttributes, define: Define): SvgNode {
    const [x, y, width, height] = this.place;
    const frame: SvgNode = ['path', { d: this.d }];
    const unfilled = { ...paint, fill: 'none' };
    if (paint.fill === 'none') return ['g', unfilled, [frame]];
    const transform = `matrix(${width} 0 0 ${height} ${x} ${y})`;
    const use: SvgNode = ['use', { href: referenceTo(this.image, define), transform }];
    const clip = `url(#${define(['clipPath', {}, [frame]])})`;
    return [
      'g',
      unfilled,
      [['g', { 'clip-path': clip, opacity: paint['fill-opacity'] }, [use]], frame],
    ];
  }

  /** A clip would cut the shadow off, so the frame casts it from far outside the canvas. */
  #castShadow(context: Context2D): void {
    const matrix = context.getTransform();
    const { maxX, maxY } = this.box;
    const far = Math.ceil(matrix.e + Math.abs(matrix.a * maxX) + Math.abs(matrix.c * maxY)) + 2;
    context.save();
    matrix.e -= far;
    context.setTransform(matrix);
    context.shadowOffsetX += far;
    context.fillStyle = 'black';
    context.fill(this.path);
    context.restore();
  }
}

/** The outline of an image, or `undefined` if there is nothing of it to show. */
export function imageOutline(image: Bitmap, framing: Framing): DrawnOutline | undefined {
  const { crop, fit, cornerRadius } = framing;
  const [fullWidth, fullHeight] = sizeOf(image);
  const [left, top, across, down] = crop ?? [0, 0, fullWidth, fullHeight];
  if (!(fullWidth && fullHeight && across && down)) return undefined;
  let width = framing.width ?? ((framing.height ?? down) * across) / down;
  let height = framing.height ?? (width * down) / across;
  let [scaleX, scaleY] = [width / across, height / down];
  if (fit !== 'fill') scaleX = scaleY = Math[fit === 'cover' ? 'max' : 'min'](scaleX, scaleY);
  if (fit === 'contain') [width, height] = [across * scaleX, down * scaleY];
  return new ImageOutline(
    image,
    rectOutline(width, height, cornerRadius),
    [
      -(left + across / 2) * scaleX,
      -(top + down / 2) * scaleY,
      fullWidth * scaleX,
      fullHeight * scaleY,
    ],
    !crop && !cornerRadius && fit !== 'cover',
  );
}
