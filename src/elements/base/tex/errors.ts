/** TeX that cannot be typeset. The message says where, and what is wrong. */
export class TexError extends Error {
  override name = 'TexError';
}

const CONTEXT = 12;

/** The TeX around a position, to find the place by. */
export function excerpt(tex: string, position: number): string {
  const [start, end] = [Math.max(0, position - CONTEXT), position + 2 * CONTEXT];
  const text = tex.slice(start, end).replace(/\s+/g, ' ').trim();
  return `"${start > 0 ? '…' : ''}${text}${end < tex.length ? '…' : ''}"`;
}

/** temml's messages that name no fix, and what to say in their place. */
const REWORDINGS: readonly [RegExp, string][] = [
  [/^(?:Unsupported function name|Undefined control sequence): (.+)/, 'Unknown command $1'],
  [/^Function "(.+)" is not trusted/, '$1 is not allowed, since TeX can neither link nor load'],
  [/^Expected '(.+)', got 'EOF'/, 'A closing $1 is missing'],
  [
    /^Unexpected end of input in a macro argument, expected '(.+)'/,
    'An argument or its $1 is missing',
  ],
  [/^Expected 'EOF', got '([&#])'/, 'Unexpected $1 (write \\$1 for the sign itself)'],
  [/^Expected 'EOF', got '(.+)'/, 'Unexpected $1'],
  [/^Can't use function '\$' in math mode/, 'Unexpected $$ (write \\$$ for the sign itself)'],
  [/^Double (su\w+script)/, 'Double $1 (group one of them with braces)'],
  [/^Too many expansions.*/, 'A macro expands without end'],
  [/^(.+) (?:can be used|works) only in display mode\.?/, '$1 needs the display attribute'],
];

/** Says what temml has thrown. It was given `tex` behind `offset` characters of our own. */
export function asTexError(thrown: unknown, tex: string, offset: number): TexError {
  if (thrown instanceof TexError) return thrown;
  // The stack has overflowed.
  if (thrown instanceof RangeError)
    return new TexError('The TeX is too long or nested too deeply.');
  const { name, message, position } = thrown as Error & { position?: number };
  if (name !== 'ParseError') return new TexError(`The TeX ${excerpt(tex, 0)} cannot be typeset.`);
  const [said] = message.trim().split(/ at (?:position \d+|end of input):/);
  const [pattern, wording] = REWORDINGS.find(([pattern]) => pattern.test(said)) ?? [/\.$/, ''];
  const place = excerpt(tex, Math.min(tex.length, Math.max(0, (position ?? 0) - offset)));
  return new TexError(`${said.replace(pattern, wording)}, in ${place}.`);
}
