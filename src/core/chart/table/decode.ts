import { describe } from '../../text.js';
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
  if (known) return decodeAs(known, bytes);
  const text = decodeAs('utf-8', bytes);
  if (!text.includes('\ufffd')) return text;
  // A file that was edited in two programs can hold both. Runs that are valid UTF-8 are read so.
  const [legacy, decoder] = [decodeAs('windows-1252', bytes), new TextDecoder()];
  if (!/[^\p{ASCII}\ufffd]/u.test(text)) return checkWestern(legacy);
  return legacy.replace(/\P{ASCII}+/gu, (run, start: number) => {
    const modern = decoder.decode(bytes.subarray(start, start + run.length));
    return modern.includes('\ufffd') ? checkWestern(run) : modern;
  });
}

/** Western words never have four accented letters in a row. Other alphabets, misread, do. */
function checkWestern(text: string): string {
  const [garbled] = /[^\p{ASCII}\s…]{4,}/u.exec(text) ?? [];
  if (!garbled) return text;
  throw new TableError(
    `It is neither UTF-8 nor Windows-1252, in which it has ${describe(garbled)}. Save it as UTF-8, or give its encoding, as in encoding="windows-1251".`,
  );
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = decoderFor(encoding);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (letter) => WINDOWS[letter.charCodeAt(0) - 0x80]);
}
