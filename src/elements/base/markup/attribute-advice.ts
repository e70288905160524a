import { lookAlikes } from '../../../core/spelling.js';
import { type Declaration, declarationsOf } from '../attributes/declaration.js';
import { synonymsOf } from './synonyms.js';

const MAX_LISTED = 12;

/** What people give a host as an attribute, and CSS gives it. */
const CSS_WORDS = /^((m(in|ax)-)?(width|height)|background(-color)?|padding|margin|font-size)$/;

const namesOf = (declarations: readonly Declaration[]) =>
  declarations.flatMap(({ attribute }) => attribute || []);

const quoted = (names: readonly string[], between: string) =>
  names.map((name) => `"${name}"`).join(between);

function bySynonym(element: Element, name: string, known: readonly string[]): string | undefined {
  for (const synonym of synonymsOf(name)) {
    const names = synonym.split('+');
    if (names.every((part) => known.includes(part)))
      return `Did you mean ${quoted(names, ' and ')}?`;
    const inner = customElements.get(synonym.slice(1, -1)) as { hostTag?: string } | undefined;
    if (inner?.hostTag === element.localName) return `Put ${synonym} inside it.`;
  }
  return undefined;
}

/** What to write in place of an attribute that a tag lacks, if that is plain. */
export function adviceOn(element: Element, name: string): string | undefined {
  const declarations = declarationsOf(element);
  const known = namesOf(declarations);
  const owner = declarations.find(({ valueType }) => valueType.choices?.includes(name));
  if (owner && !element.getAttribute(name)) return `Write ${owner.attribute}="${name}".`;
  const advice = bySynonym(element, name, known);
  if (advice) return advice;
  if (declarations.some(({ property, attribute }) => !attribute && property.toLowerCase() === name))
    return 'It is a property, for a script to set.';

  if (CSS_WORDS.test(name) && !('hostElement' in element))
    return `Set it in CSS, as in style="${name}: …".`;
  const meant = lookAlikes(name, known);
  return meant.length > 0 ? `Did you mean ${quoted(meant, ' or ')}?` : undefined;
}

/** The attributes that set a tag apart from its kin, as a sentence. */
export function listAttributes(element: Element): string {
  const inherited = namesOf(
    declarationsOf({ constructor: Object.getPrototypeOf(element.constructor) }),
  );
  const own = namesOf(declarationsOf(element)).filter((name) => !inherited.includes(name));
  if (own.length === 0) return '';
  return `Among those that it takes: ${own.slice(0, MAX_LISTED).join(', ')}.`;
}
