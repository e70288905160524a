import { type Bitmap, type ImageFit, imageOutline } from '../../../core/picture/image-outline.js';
import type { DrawnOutline } from '../../../core/picture/outline.js';
import {
  attribute,
  type AttributeType,
  type Declaration,
  type Inputs,
  type Live,
  type Plain,
} from '../../base/attributes/declaration.js';
import { keyword } from '../../base/attributes/keyword.js';
import { type Vector, vector, type VectorLike } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { ShapleyEvent } from '../../base/events/events.js';
import { retryWhenSet, url } from '../../base/loading/retry.js';
import { ArtFigure } from '../internal/art-figure.js';
import { length, MAX_LENGTH } from '../internal/attributes.js';
import { OUTLINE } from '../internal/node-sprite.js';

/** Images that are kept beyond those in use, so that flipping between a few costs no loads. */
const SPARE_IMAGES = 16;

const NOT_LOADED = 'It did not load. Check the address, and that it is an image.';

const bitmapType: AttributeType<Bitmap> = {
  kind: 'property',
  convert(value) {
    const kinds = [HTMLImageElement, HTMLCanvasElement, ImageBitmap, OffscreenCanvas];
    if (kinds.some((kind) => value instanceof kind)) return value as Bitmap;
    throw new TypeError('Give an <img>, a canvas or an ImageBitmap.');
  },
  // The same canvas may hold other pixels by now.
  equals: () => false,
};

interface Load {
  readonly image: HTMLImageElement;
  state: 'loading' | 'loaded' | 'failed';
}

const outcomeOf = (image: HTMLImageElement) =>
  new Promise<Load['state']>((resolve) => {
    image.addEventListener('load', () => resolve('loaded'), { once: true });
    image.addEventListener('error', () => resolve('failed'), { once: true });
  });

/**
 * A picture from a file, or a part of one.
 * @fires shapley-load - The file has arrived, and is in the picture. `detail` is `{src}`.
 */
@tag('art-image')
export class ArtImage extends ArtFigure {
  /** The address of the image. The last image stays until the next has arrived. */
  @url() src?: Live<string | undefined>;
  /** An `<img>`, a canvas or an `ImageBitmap`, in place of `src`. Set it again when it has changed. */
  @attribute(bitmapType, { attribute: false }) image?: Plain<Bitmap>;
  /** Its width. With neither side given, it has the size of the image or of the crop. */
  @length() width?: Live<number | undefined>;
  /** Its height. With one side given, it keeps its natural proportions. */
  @length() height?: Live<number | undefined>;
  /** The part to show: left, top, width and height in the image's pixels. */
  @vector({ length: 4, min: 0, max: MAX_LENGTH }) crop?: Live<Vector | undefined, VectorLike>;
  /** How it fills a box of other proportions, as CSS `object-fit` does. */
  @keyword(['fill', 'contain', 'cover'], { default: 'fill' }) fit?: Live<ImageFit>;
  /** The radius of its corners. */
  @length(0) cornerRadius?: Live<number>;
  /** Asks another site for permission to read the image, which an export needs. */
  @keyword(['anonymous', 'use-credentials']) crossorigin?: Live<string | undefined>;

  readonly #loads = new Map<string, Load>();
  #shown?: Bitmap;
  #cancelRetry?: () => void;

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (['src', 'image'].includes(declaration.property)) this.report(declaration.property);
  }

  protected override createOutline(inputs: Inputs<this>): DrawnOutline | undefined {
    const { src, image, crossorigin } = inputs;
    let bitmap: Bitmap | undefined = image;
    if (image instanceof HTMLImageElement) this.#follow(image);
    if (!image && src?.trim()) {
      const { state, image } = this.#load(src, crossorigin);
      if (state === 'loaded') bitmap = image;
      else if (state === 'failed') this.#fail();
      else if (this.sprites.length === 1) bitmap = this.#shown;
    }
    this.#shown = bitmap;
    return bitmap && imageOutline(bitmap, inputs);
  }

  protected override released(): void {
    this.#loads.clear();
    this.#shown = undefined;
  }

  #fail(): void {
    this.report('src', NOT_LOADED);
    this.#cancelRetry?.();
    this.#cancelRetry = retryWhenSet(this, 'src', () => {
      for (const [key, { state }] of this.#loads) if (state === 'failed') this.#loads.delete(key);
      this.report('src');
      this.touch(OUTLINE);
    });
  }

  #follow(image: HTMLImageElement): void {
    if (!image.complete) this.canvas.waitFor(outcomeOf(image).then(() => this.touch(OUTLINE)));
    this.report(
      'image',
      image.complete && image.src && !image.naturalWidth ? NOT_LOADED : undefined,
    );
  }

  #load(src: string, crossOrigin: string | null = null): Load {
    const key = `${crossOrigin} ${src}`;
    const load = this.#loads.get(key) ?? this.#fetch(src, crossOrigin);
    // The map is kept in order of use, so the first is the one to forget.
    this.#loads.delete(key);
    this.#loads.set(key, load);
    if (this.#loads.size > this.sprites.length + SPARE_IMAGES)
      this.#loads.delete(this.#loads.keys().next().value!);
    return load;
  }

  #fetch(src: string, crossOrigin: string | null): Load {
    const image = Object.assign(new Image(), { crossOrigin, src });
    const load: Load = { image, state: 'loading' };
    const end = (state: Load['state']) => {
      load.state = state;
      this.touch(OUTLINE);
      const isInUse = () => this.#shown === image || this.sprites.length > 1;
      if (state === 'loaded')
        this.afterDraw(
          () => isInUse() && this.dispatchEvent(new ShapleyEvent('shapley-load', { src })),
        );
    };
    this.canvas.waitFor(outcomeOf(image).then(end));
    return load;
  }
}
