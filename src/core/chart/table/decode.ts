import { describe } from '../../words.js';
import { TableError } from './options.js';

/** Windows-1252 from 0x80 to 0x9f, which some versions of Node decode as Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Delimiters and line ends have a zero byte in UTF-16, and its side tells the byte order. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, 2000).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[0] + zeros[1] < Math.min(bytes.length, 2000) / 20) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new TableError(`${describe(encoding)} is not an encoding. Give one like "windows-1250".`);
  }
}

/** The text of a file: by its byte-order mark, else as asked, else UTF-8 or Windows-1252. */
export function decode(bytes: Uint8Array, encoding?: string): string {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature === '\xd0\xcf\x11\xe0')
    throw new TableError('It is a workbook or an archive. Save the sheet as CSV.');
  const known = markedEncoding(bytes) ?? encoding ?? wideEncoding(bytes);
  try {
    if (!known) return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // It is not UTF-8.
  }
  const decoder = decoderFor(known ?? 'windows-1252');
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (letter) => WINDOWS[letter.charCodeAt(0) - 0x80]);
}
