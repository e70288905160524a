import { lazy } from '../../lazy.js';

let count = 0;

/** Makes a font known to canvases under a name of its own, which it returns. */
async function register(source: string | BufferSource): Promise<string> {
  // Random, since a second copy of the library counts from 0 too.
  const family = `shapley-${count++}-${Math.random().toString(36).slice(2)}`;
  document.fonts.add(await new FontFace(family, source).load());
  return family;
}

/** Loads a font file, for `load`. It gives the name of the family. */
export class FontFileLoader {
  loadAsync(url: string): Promise<string> {
    return register(`url(${JSON.stringify(url)})`).catch(() => {
      throw new Error('it is missing, refused, or not a font. Give a WOFF2, WOFF, TTF or OTF file');
    });
  }
}

/** The name of the default font's family. It comes as bytes, which no policy blocks. */
export const defaultFont = lazy(async () => {
  const { default: base64 } = await import('./inter.js');
  return register(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
});
