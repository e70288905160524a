import { damaged, seal, unseal } from '../sealed-link.js';

const FORMAT = { version: 1, thing: 'page', tool: 'playground' };

export const linkToPage = (html) => seal(FORMAT.version, { html });

export const playgroundAddress = (html) => new URL(`./#${linkToPage(html)}`, import.meta.url).href;

/** The page in the part of a link after "#". Throws a `LinkError` that says what is wrong. */
export function pageInLink(text) {
  const { html } = unseal(text, FORMAT) ?? {};
  if (typeof html !== 'string') throw damaged('it holds no page');
  return html;
}
