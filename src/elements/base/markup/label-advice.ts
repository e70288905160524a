const COMMANDS =
  'alpha|beta|gamma|delta|theta|lambda|mu|pi|sigma|phi|omega|Delta|circ|cdot|times|sqrt|sin|cos|infty';

const TEX = [
  // Two dollar signs that are not those of two prices.
  /(?<![\p{L}\d])\$[\p{L}\d\\(|-](?:[^$]*[^$\s(])?\$(?![\p{L}\d])/u,
  // A backslash that is not one of a file's path.
  /(?:^|[\s\d(=+])\\[a-zA-Z]{2,}(?![\\.\w]*[\\.]\w)|\\[a-zA-Z]+\{|\\\(.*\\\)|[\^_]\{/,
  new RegExp(`^[^:]*\\\\(?:${COMMANDS})(?![a-zA-Z])`),
];

/** A name, or a formula that starts with one, in braces. A set has commas or a condition. */
const PLACEHOLDER = /\$?\{\{?\s*(\p{L}(?:[\p{L}\d_.*/+\s-]|\([^(){}]*\))*?)\s?\}\}?/gu;
const FORMULA = /^\s*=(?:[\p{L}\d'"(-]|\s*(?:['"]|\p{L}+[.(]\p{L}))/u;

/** Longer text is prose, and is not looked into. */
const MAX_LENGTH = 300;

const quoted = (text: string) => text && `'${text.replaceAll("'", '’')}'`;

/** What to write, if a literal label plainly holds TeX, a template or a formula. */
export function labelAdvice(label: unknown): string | undefined {
  if (typeof label !== 'string' || label.length > MAX_LENGTH || !/[$\\{=]/.test(label))
    return undefined;
  const start = 'A label is literal text.';
  if (TEX.some((pattern) => pattern.test(label))) {
    const [, before = '', tex = label, after = ''] =
      /^([^$]*)\$+([^$]+)\$+([^$]*)$/.exec(label) ?? [];
    const prose = (text: string) => text && `\\text{${text}}`;
    return `${start} To typeset it, write label-tex="${prose(before)}${tex}${prose(after)}".`;
  }
  const compute = (formula: string) => `${start} To compute it, write label-formula="${formula}".`;
  if (FORMULA.test(label)) return compute(label.replace(/^\s*=\s*/, ''));
  const parts = label.split(PLACEHOLDER);
  const isProse = (formula: string) => /\p{L}\s+\p{L}/u.test(formula);
  if (parts.length === 1 || parts.some((part, index) => index % 2 && isProse(part)))
    return undefined;
  const terms = parts.map((part, index) =>
    index % 2 ? (/[+-]/.test(part) ? `(${part})` : part) : quoted(part),
  );
  return compute(terms.filter(Boolean).join(' + '));
}
