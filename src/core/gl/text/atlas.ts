import { DataTexture, LinearFilter, RedFormat } from 'three';
import type { Glyph, Typeface } from './typeface.js';

const WIDTH = 2048;
const MAX_HEIGHT = 8192;

/** A glyph, and where its first sample is in the atlas. */
export interface AtlasTile extends Omit<Glyph, 'field'> {
  readonly x: number;
  readonly y: number;
}

/** A texture of the letters of one typeface that have been used so far, in rows. */
export class Atlas {
  readonly texture = new DataTexture(new Uint8Array(WIDTH * 128), WIDTH, 128, RedFormat);
  readonly #tiles = new Map<string, AtlasTile>();
  #x = 0;
  #y = 0;
  #bottom = 0;
  #users = 0;

  constructor(private readonly typeface: Typeface) {
    this.texture.minFilter = this.texture.magFilter = LinearFilter;
    this.texture.needsUpdate = true;
  }

  /** Keeps the texture on the GPU until the function that it returns is called. */
  hold(): () => void {
    this.#users++;
    return () => void (--this.#users === 0 && this.texture.dispose());
  }

  /** The tile of a letter, or `undefined` if there is no room for it. */
  tileOf(text: string): AtlasTile | undefined {
    const known = this.#tiles.get(text);
    if (known) return known;
    const { field, ...glyph } = this.typeface.glyphOf(text);
    const { width, height } = glyph;
    if (this.#x + width > WIDTH) [this.#x, this.#y] = [0, this.#bottom];
    if (this.#y + height > MAX_HEIGHT) return undefined;
    const tile = { ...glyph, x: this.#x, y: this.#y };
    this.#x += width;
    this.#bottom = Math.max(this.#bottom, tile.y + height);
    const data = this.#makeRoom();
    for (let row = 0; row < height; row++)
      data.set(field.subarray(row * width, (row + 1) * width), (tile.y + row) * WIDTH + tile.x);
    this.texture.needsUpdate = true;
    this.#tiles.set(text, tile);
    return tile;
  }

  #makeRoom(): Uint8Array {
    const { texture } = this;
    if (this.#bottom > texture.image.height) {
      const height = 2 ** Math.ceil(Math.log2(this.#bottom));
      const data = new Uint8Array(WIDTH * height);
      data.set(texture.image.data!);
      // A texture cannot change its size on the GPU.
      texture.dispose();
      texture.image = { data, width: WIDTH, height };
    }
    return texture.image.data as Uint8Array;
  }
}
