/** Hebrew, Arabic and the scripts near them, with no other letter before. */
const STARTS_LEFTWARD = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u;

/** The way that a line runs, by its first letter, as under `unicode-bidi: plaintext`. */
export const textDirection = (line: string): 'ltr' | 'rtl' =>
  STARTS_LEFTWARD.test(line) ? 'rtl' : 'ltr';
