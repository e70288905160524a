import { toText } from '../../../core/formula/values.js';
import { attribute } from '../../base/attributes/declaration.js';

export const CONTROLS = ['div', 'button', 'a', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'] as const;
export type ControlTag = (typeof CONTROLS)[number];

const HEADING_SIZES = [2, 1.5, 1.17, 1, 0.83, 0.67];

/** The address of a link. It may come from data, so it is never allowed to be a script. */
export const address = attribute({
  kind: 'text',
  keepsBlank: true,
  convert(value) {
    const text = toText(value);
    if (URL.canParse(text) && new URL(text).protocol === 'javascript:')
      throw new TypeError('A link cannot hold a script. Use as="button" and listen for its click.');
    return text;
  },
});

/** What the tag would look like by itself, for the host to have unless the page says otherwise. */
export function defaultStylesOf(
  tag: ControlTag,
  isDisabled: boolean,
): Record<string, string | undefined> {
  const size = HEADING_SIZES[Number(tag[1]) - 1] as number | undefined;
  const isActive = tag === 'a' || tag === 'button';
  return {
    'font-size': size ? `${size}em` : undefined,
    'font-weight': size ? 'bold' : undefined,
    cursor: isActive && !isDisabled ? 'pointer' : undefined,
    opacity: isActive && isDisabled ? '0.55' : undefined,
  };
}
