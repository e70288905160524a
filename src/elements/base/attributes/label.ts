import { toReadable, toText } from '../../../core/formula/values.js';
import { asError } from '../../../core/guard.js';
import { labelAdvice } from '../markup/label-advice.js';
import { type LabelHost, readingOf } from '../math/tex-reading.js';
import { expandValues } from '../tex/source.js';
import { currentRun } from './attribute-errors.js';
import { attribute, type AttributeType, type Declared, type Live } from './declaration.js';
import { alwaysFormula } from './formula-text.js';
import type { AttributeStore } from './store.js';
import { textType } from './text.js';

/** The properties that `labelAttributes` declares. */
export interface LabelAttributes {
  /** What it is called. It is always literal. */
  label?: Live<string | undefined>;
  /** A formula whose value takes the place of `label`, as in `'r = ' + round(r, 1)`. */
  labelFormula?: Live<string | undefined, string | number>;
  /** The label as TeX, in which `\value{formula}` is live. A `label` or `label-formula` beside it is what a screen reader says. */
  labelTex?: Live<string | undefined>;
}

const computedType: AttributeType<string> = {
  kind: 'formula',
  formulaIn: alwaysFormula(),
  convert: (value) =>
    typeof value === 'number' && !isFinite(value) ? undefined : toReadable(value),
};

const texType: AttributeType<string> = {
  kind: 'text',
  convert: toText,
  templateIn: (tex) => (tex.includes('\\value') ? (scope) => expandValues(tex, scope) : undefined),
};

const TYPES = { label: textType, labelFormula: computedType, labelTex: texType };

export const LABEL_PROPERTIES = Object.keys(TYPES) as readonly (keyof LabelAttributes)[];

/**
 * Declares `label`, `label-formula` and `label-tex` on a class. An interface of the class's name
 * that extends `LabelAttributes` gives them their types, and `declare label` its own description.
 */
export function labelAttributes({ prototype }: { prototype: Declared }): void {
  for (const property of LABEL_PROPERTIES) attribute(TYPES[property])(prototype, property);
}

/** What the three attributes come to. */
export interface Label {
  /** What a screen reader says, and what to show where there is no `tex`. It is never empty. */
  readonly text: string;
  /** What to show: TeX with its values filled in, which `typeset` takes without an error. */
  readonly tex?: string;
}

/** An element with the attributes: one that draws itself, or a node in a host. */
export type LabelOwner = { readonly attributeStore: AttributeStore } & (
  LabelHost | { readonly hostElement: LabelHost | undefined }
);

const hostOf = (owner: LabelOwner) => ('waitFor' in owner ? owner : owner.hostElement);

const failedRuns = new WeakMap<AttributeStore, number>();

function readTex(owner: LabelOwner): Label | undefined {
  const store = owner.attributeStore;
  const tex = store.inputs<LabelAttributes>().labelTex;
  const host = hostOf(owner);
  let text, problem;
  try {
    text = tex && host && readingOf(tex, host);
  } catch (thrown) {
    problem = asError(thrown);
  }
  // In a repeat, keep the error until every item is typeset without one.
  const run = currentRun();
  if (problem) failedRuns.set(store, run);
  if (problem || !run || failedRuns.get(store) !== run) store.report('labelTex', problem);
  return text ? { text, tex } : undefined;
}

/**
 * An element's label, for the item that its store is reading. A reaction that asks follows it.
 * `label-tex` is shown before `label-formula`, and that before `label`. Each stands in while the
 * one before it is loading, missing or wrong. What is spoken is TeX only if there is nothing else.
 */
export function readLabel(owner: LabelOwner): Label | undefined {
  const store = owner.attributeStore;
  const { label, labelFormula } = store.inputs<LabelAttributes>();
  const literal = store.stateOf('label');
  if (literal) store.warn('label', labelAdvice(literal.written));
  const text = labelFormula ?? label;
  const typesetLabel = store.stateOf('labelTex') && readTex(owner);
  return text ? { text, tex: typesetLabel?.tex } : typesetLabel;
}

/** What a screen reader calls an element. */
export const spokenLabel = (owner: LabelOwner): string | undefined => readLabel(owner)?.text;

/** Whether any of the three attributes is set, whatever it comes to. */
export const isLabelSet = (store: AttributeStore): boolean =>
  LABEL_PROPERTIES.some((property) => store.isSet(property));

/** For a tag of text whose label is only spoken: what to write, if it has nothing but a computed one. */
export function unseenLabelAdvice(store: AttributeStore): string | undefined {
  const isComputed = store.isSet('labelFormula') || store.isSet('labelTex');
  return isComputed && !store.isSet('formula') && !store.isSet('text')
    ? 'Here a label is only spoken. To show text, write formula or text.'
    : undefined;
}

/** Starts loading what `label-tex` needs, for a label that is not read yet. */
export function loadTypesetter(owner: LabelOwner): void {
  try {
    const host = hostOf(owner);
    if (host) readingOf('', host);
  } catch {
    // Reading the label reports it.
  }
}
