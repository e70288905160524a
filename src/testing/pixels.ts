import { executeServerCommand } from '@web/test-runner-commands';

/** The pixels of an image. `at` gives `[r, g, b, a]`. */
export class Picture {
  constructor(readonly image: ImageData) {}

  /** From a PNG, the text of an SVG, or a canvas; over `background` if one is given. */
  static async of(source, background?: string) {
    let drawable = source instanceof Blob ? await createImageBitmap(source) : source;
    if (typeof source === 'string') {
      drawable = new Image();
      drawable.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
      await drawable.decode();
    }
    const { width, height } = drawable;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.fillStyle = background ?? 'transparent';
    context.fillRect(0, 0, width, height);
    context.drawImage(drawable, 0, 0);
    return new Picture(context.getImageData(0, 0, width, height));
  }

  get width() {
    return this.image.width;
  }

  get height() {
    return this.image.height;
  }

  at(x: number, y: number) {
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.image.data.subarray(start, start + 4)];
  }

  /** The pixel as `#rrggbb`. */
  hex(x: number, y: number) {
    return `#${this.at(x, y)
      .slice(0, 3)
      .map((channel) => channel.toString(16).padStart(2, '0'))
      .join('')}`;
  }

  /** How many pixels pass `test(r, g, b, a)`. */
  count(test) {
    const { data } = this.image;
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      if (test(data[i], data[i + 1], data[i + 2], data[i + 3])) count++;
    return count;
  }

  /** The share of pixels with a channel more than `tolerance` apart. It is 1 if the sizes differ. */
  differenceFrom(other: Picture, tolerance = 0) {
    if (other.width !== this.width || other.height !== this.height) return 1;
    const [ours, theirs] = [this.image.data, other.image.data];
    const differs = (i) => Math.abs(ours[i] - theirs[i]) > tolerance;
    let count = 0;
    for (let i = 0; i < ours.length; i += 4) {
      if (differs(i) || differs(i + 1) || differs(i + 2) || differs(i + 3)) count++;
    }
    return count / (ours.length / 4);
  }
}

/** What the screen shows in an element's box, widened by `margin` px. */
export async function screenshot(element: Element, margin = 0) {
  const box = element.getBoundingClientRect();
  const [x, y, width, height] = [
    box.x - margin,
    box.y - margin,
    box.width + 2 * margin,
    box.height + 2 * margin,
  ].map(Math.round);
  const base64 = await executeServerCommand('screenshot', { x, y, width, height });
  return Picture.of(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
}
