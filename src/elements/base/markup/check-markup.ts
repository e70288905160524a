import { untracked } from '../../../core/reactive/signals.js';
import { type Declaration, declarationsOf } from '../attributes/declaration.js';
import type { StoreOwner } from '../attributes/store.js';
import { angleAdvice, isAngle } from './angle-units.js';
import { adviceOn, listAttributes } from './attribute-advice.js';
import { isForeignAttribute } from './foreign-attributes.js';
import { adviceOnFormula, holdsFormula } from './formula-mistakes.js';
import { seemsSelfClosed, whenParsed } from './self-closed.js';

/** An element of ours, as the check sees it. */
interface Checked extends StoreOwner {
  /** Whether it reads an attribute that its class does not declare. */
  takesAttribute?(name: string): boolean;
  /** False for what counts as its sibling, though it is inside. */
  holds(node: Element): boolean;
}

/** A quoted value cannot have begun so if it has a space, since a curly quote keeps none in. */
const CURLY = /^[“”‘’„]\S*$/;
const PLAINLY_HIDDEN = /^(|hidden|true|until-found)$/i;

/** Elements that a script turns through any number of radians. */
const spinning = new WeakSet<Element>();
const vocabularies = new WeakMap<
  object,
  { names: Set<string>; formulas: Map<unknown, Declaration>; angles: Declaration[] }
>();

function vocabularyOf(element: Element) {
  let vocabulary = vocabularies.get(element.constructor);
  if (!vocabulary) {
    const declarations = declarationsOf(element);
    const names = new Set(declarations.flatMap(({ attribute }) => attribute || []));
    if ('formAssociated' in element.constructor) names.add('form');
    const formulas = new Map(declarations.filter(holdsFormula).map((one) => [one.attribute, one]));
    vocabulary = { names, formulas, angles: declarations.filter(isAngle) };
    vocabularies.set(element.constructor, vocabulary);
  }
  return vocabulary;
}

function hiddenAdvice(text: string): string {
  const start = 'HTML hides it whatever this says.';
  if (/^(false|0|no)$/i.test(text)) return `${start} Take the attribute away, or use "visible".`;
  return `${start} Write visible="!(${text.replace(/^\s*=\s*/, '')})".`;
}

function nameAdvice(element: Checked, name: string): string | undefined {
  // A node has no box for the browser to drag.
  if (name === 'draggable' && 'hostElement' in element)
    return `This has no effect here. ${adviceOn(element, name) ?? 'Take it away.'}`;
  if (isForeignAttribute(name) || element.takesAttribute?.(name)) return undefined;
  // On a server Svelte writes a property as an attribute in lower case, and in the browser it sets it.
  const { property } =
    declarationsOf(element).find((one) => one.property.toLowerCase() === name) ?? {};
  if (property && element.attributeStore.isSet(property)) return undefined;
  return `There is no such attribute. ${adviceOn(element, name) ?? listAttributes(element)}`.trim();
}

/** What is probably a mistake, by attribute. The empty name is the element as a whole. */
function findMistakes(element: Checked): Map<string, string> | undefined {
  const { names, formulas, angles } = vocabularyOf(element);
  let mistakes: Map<string, string> | undefined;
  const note = (name: string, advice: string | undefined) =>
    advice && (mistakes ??= new Map()).set(name, advice);

  let hasCurlyQuotes = false;
  for (const name of element.getAttributeNames()) {
    const text = element.getAttribute(name)!;
    if (CURLY.test(text)) {
      hasCurlyQuotes = true;
      note(name, `These quotes are curly. Type straight ones, as in ${name}="…".`);
    } else if (name === 'hidden') note(name, PLAINLY_HIDDEN.test(text) ? '' : hiddenAdvice(text));
    else if (formulas.has(name)) note(name, adviceOnFormula(element, text, formulas.get(name)));
    // The later words of a value in curly quotes have become attributes.
    else if (!names.has(name) && !(hasCurlyQuotes && !text)) note(name, nameAdvice(element, name));
  }
  for (const { property, attribute } of spinning.has(element) ? [] : angles) {
    const state = element.attributeStore.stateOf(property);
    if (state) note(attribute || property, angleAdvice(element, state));
  }
  if (seemsSelfClosed(element) && element.holds(element.firstElementChild!)) {
    const fix = `HTML has no self-closing tags, so end it with </${element.localName}>.`;
    note('', `The tags after it are inside it. ${fix}`);
  }
  return mistakes;
}

let observer: MutationObserver | undefined;

const hasInputs = (page: Document) => page.getElementsByTagName('shapley-input').length > 0;

function check(element: Checked): void {
  if (!element.isConnected) return;
  const mistakes = untracked(() => findMistakes(element));
  element.attributeStore.warnOfMarkup(mistakes);
  // It may be in a wrapper's shadow root, where its host does not see the fix.
  if (mistakes) observer?.observe(element, { attributes: true });
  // How a formula reads depends on the page's inputs, whose script may still be on its way.
  if (!customElements.get('shapley-input') && hasInputs(element.ownerDocument))
    void customElements.whenDefined('shapley-input').then(() => checkMarkup(element));
}

/** Warns of what is probably a mistake in an element's markup, once it has been drawn. */
export function checkMarkup(element: Checked): void {
  const store = element.attributeStore;
  // Scripts make thousands that have only properties, and those are passed over.
  const hasMarkup = element.hasAttributes() || !element.nextSibling || store.hasMarkupWarnings;
  const hasSweep = () =>
    vocabularyOf(element).angles.some(
      ({ property }) => property.endsWith('Angle') && store.isSet(property),
    );
  if (hasMarkup || untracked(hasSweep)) element.afterDraw(() => whenParsed(() => check(element)));
}

/** Whether a changed attribute calls for a check. Scripts change thousands in a frame. */
function mayMatter(element: Checked, name: string): boolean {
  const { names, formulas, angles } = vocabularyOf(element);
  if (element.attributeStore.hasMarkupWarnings || name === 'hidden') return true;
  if (!names.has(name)) return name === 'draggable' || !isForeignAttribute(name);
  const text = element.getAttribute(name) ?? '';
  const formula = /[a-z^%]/i.test(text) && formulas.get(name);
  if (CURLY.test(text) || (formula && adviceOnFormula(element, text, formula))) return true;
  if (!angles.some(({ attribute }) => attribute === name)) return false;
  if (/\d\d\.\d|[7-9]\.\d/.test(text)) spinning.add(element);
  return !spinning.has(element) && !/\.\d\d/.test(text);
}

function hear(records: MutationRecord[]): void {
  // An element of an earlier release, on a page with two copies, has a store and cannot be checked.
  for (const { target, attributeName } of records)
    if (
      'attributeStore' in target &&
      'holds' in target &&
      mayMatter(target as Checked, attributeName!)
    )
      checkMarkup(target as Checked);
}

/** Checks an element, and those of ours inside it, again whenever an attribute changes. */
export function watchMarkup(element: Checked): void {
  (observer ??= new MutationObserver(hear)).observe(element, { attributes: true, subtree: true });
  checkMarkup(element);
}
