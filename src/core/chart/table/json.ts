import { TableError } from './options.js';

const START = /^(\{|\[\s*([[\]{"\d/-]|true|false|null|NaN|$))/;

/** A string, which is kept, or something that people and programs write and JSON lacks. */
const LOOSE = /("(?:[^"\\\n]|\\.)*"?)|\/\/.*|(NaN|-?Infinity)/g;
const LAST_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[\]}])/g;

export const isJson = (text: string): boolean =>
  START.test(
    text
      .slice(0, 2000)
      .replace(/^\s*\/\/.*/gm, '')
      .trimStart(),
  );

/** JSON, also with `//` comments, last commas and `NaN`, or with one value to a line. */
export function readJson(text: string): unknown {
  const strict = () =>
    text
      .replace(LOOSE, (_, string = '', missing) => (missing ? 'null' : string))
      .replace(LAST_COMMA, '$1');
  const readings = [() => text, strict, () => `[${strict().trim().replace(/\n\s*/g, ',')}]`];
  let cause;
  for (const reading of readings) {
    try {
      return JSON.parse(reading());
    } catch (error) {
      cause ??= (error as Error).message;
    }
  }
  throw new TableError(`It is not JSON (${cause}). Put double quotes around names and text.`);
}
