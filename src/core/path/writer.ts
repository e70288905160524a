const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;

/** Room for the longest number, with its separator and a letter after it. */
const ROOM = 32;
const CHUNK = 8192;
const MAX_INT = 0x7fffffff;

let bytes: Uint8Array | undefined;
let decoder: TextDecoder | undefined;

/**
 * Writes path data as bytes, digit by digit, which is several times quicker than turning each
 * number into a string. Writers share one buffer, so finish one before starting the next.
 */
export class PathWriter {
  readonly #bytes = (bytes ??= new Uint8Array(CHUNK + ROOM));
  #length = 0;
  #text = '';

  letter(letter: string): void {
    if (this.#length > CHUNK) this.#flush();
    this.#bytes[this.#length++] = letter.charCodeAt(0);
  }

  /** Writes `value` rounded to a multiple of `1 / scale`, where `scale` is a power of ten. */
  number(value: number, scale: number): void {
    const bytes = this.#bytes;
    if (bytes[this.#length - 1] <= NINE) bytes[this.#length++] = SPACE;
    if (this.#length > CHUNK) this.#flush();
    const rounded = Math.round(value * scale);
    if (!(Math.abs(rounded) <= MAX_INT && scale <= MAX_INT)) {
      return this.#slowNumber(Number.isSafeInteger(rounded) ? rounded / scale : value);
    }
    let at = this.#length;
    if (rounded < 0) bytes[at++] = MINUS;
    const units = Math.abs(rounded) | 0;
    let whole = (units / scale) | 0;
    let fraction = (units - whole * scale) | 0;

    for (let rest = whole; rest > 9; rest = (rest / 10) | 0) at++;
    let place = at++;
    do {
      bytes[place--] = ZERO + (whole % 10);
      whole = (whole / 10) | 0;
    } while (whole > 0);

    if (fraction > 0) bytes[at++] = DOT;
    for (let unit = (scale / 10) | 0; fraction > 0; unit = (unit / 10) | 0) {
      const digit = (fraction / unit) | 0;
      bytes[at++] = ZERO + digit;
      fraction -= digit * unit;
    }
    this.#length = at;
  }

  finish(): string {
    this.#flush();
    return this.#text;
  }

  #slowNumber(value: number): void {
    if (!Number.isFinite(value)) throw new RangeError(`A path holds ${value}. Use finite numbers.`);
    for (const character of String(value)) this.#bytes[this.#length++] = character.charCodeAt(0);
  }

  #flush(): void {
    this.#text += (decoder ??= new TextDecoder()).decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
  }
}
