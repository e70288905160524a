export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The trimmed parts of a text between the separators that stand outside all brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth = Math.max(0, depth + Number('(['.includes(letter)) - Number(')]'.includes(letter)));
    if (depth === 0 && separator.test(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}

const MAX_LENGTH = 80;

const clipped = (text: string) =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;

function spell(value: unknown, depth: number): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `"${clipped(value)}"`;
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = (part: unknown) => (depth < 2 ? spell(part, depth + 1) : '…');
  // One more than fits, so that a long list ends in an ellipsis.
  const most = MAX_LENGTH / 3 + 1;
  if (Array.isArray(value)) return clipped(`[${value.slice(0, most).map(inner).join(', ')}]`);
  if (Object.getPrototypeOf(value) !== Object.prototype) return 'an object';
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).slice(0, most);
  if (fields.some(([, { get }]) => get)) return 'an object';
  return clipped(`{${fields.map(([key, field]) => `${key}: ${inner(field.value)}`).join(', ')}}`);
}

/** Any value as a person would write it, cut short for a message. */
export const describe = (value: unknown): string => spell(value, 0);
