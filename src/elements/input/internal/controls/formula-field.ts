import { html, nothing, type TemplateResult } from 'lit';
import { formulaAdvice } from '../../../../core/formula/advice.js';
import { printFormula } from '../../../../core/formula/print.js';
import { MAX_STEPS } from '../../../../core/formula/steps.js';
import { toTex } from '../../../../core/formula/tex.js';
import type { Expression } from '../../../../core/formula/tree.js';
import { asError } from '../../../../core/guard.js';
import { isCycle } from '../../../../core/reactive/derived.js';
import { signal } from '../../../../core/reactive/signals.js';
import { typeset } from '../../../base/tex/typeset.js';
import { Control, type ControlState, type InputResult, showText } from '../control.js';
import { FieldScope, namesIn } from '../field-scope.js';
import { missingError } from '../native-validity.js';
import { TypedFormula } from '../typed-formula.js';
import { toFieldText } from './text-field.js';

/** The steps for one value of a person's function. A graph asks for hundreds, within the page's limit. */
const MAX_TYPED_STEPS = 50_000;

/** A text field whose text becomes a function, with its reading or its mistake beside it. */
export class FormulaField extends Control<InputResult, HTMLInputElement> {
  override readonly isTextField = true;
  override readonly layout = 'wrap';
  override readonly takes = ['placeholder', 'variables', 'uses'] as const;

  readonly #text = signal('');
  readonly #tree = signal<Expression | undefined>(undefined);
  readonly #mistake = signal<string | undefined>(undefined);
  /** The latest formula without a mistake, and the names that it was made for. */
  #good?: { formula: TypedFormula; vocabulary: string };
  /** Whether the page's own formula gives a point or a list, so that a person's may too. */
  #takesPoints = false;

  override compute(): InputResult | undefined {
    const { attributeStore, isEntered } = this.host;
    let result, problem;
    try {
      result = this.resultFor(this.settings.value);
    } catch (thrown) {
      problem = asError(thrown);
      this.#tree.value = undefined;
      if (!isEntered || isCycle(problem)) this.#good = undefined;
      result = this.#good?.formula.result;
    }
    // A cycle is the page's error, and is reported under `uses`.
    if (isCycle(problem)) problem = undefined;
    this.#mistake.value = problem?.message;
    attributeStore.report('value', isEntered ? undefined : problem?.message);
    const tree = this.#tree.peek();
    attributeStore.warn('value', isEntered ? undefined : tree && formulaAdvice(tree));
    return result;
  }

  render(): TemplateResult {
    const [mistake, tree] = [this.#mistake.value, this.#tree.value];
    return html`<input
        id="control"
        part="control"
        class="formula"
        form="form"
        type="text"
        dir="ltr"
        autocomplete="off"
        autocorrect="off"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="message"
        placeholder=${this.settings.placeholder ?? nothing}
        inputmode=${this.host.inputMode || nothing}
        @input=${this.listener}
        @change=${this.listener}
      /><span class="feedback"
        ><span part="reading"></span
        ><span
          id="message"
          part="message"
          class=${mistake ? 'mistake' : 'advice'}
          aria-live="polite"
          >${mistake ?? (tree && formulaAdvice(tree))}</span
        ></span
      >`;
  }

  draw(): void {
    this.drawState(this.#mistake.value);
    showText(this.native!, this.#text.value);
    const [tree, box] = [this.#tree.value, this.host.renderRoot.querySelector('[part=reading]')!];
    box.replaceChildren(tree ? this.#readingOf(tree) : '');
  }

  override formState(): ControlState {
    const [text, message] = [this.#text.value, this.#mistake.value];
    if (message) return { value: text, error: { flags: { badInput: true }, message } };
    const isMissing = this.settings.required && !text.trim() && !this.host.isDisabled;
    return { value: text, error: isMissing ? missingError('text') : undefined };
  }

  override parse(text: string): string {
    return text;
  }

  override retire(): void {
    const { attributeStore } = this.host;
    for (const subject of ['variables', 'uses']) attributeStore.report(subject, undefined, this);
    attributeStore.report('uses');
  }

  /** The text, since the `value` property would call a function with the page's names. */
  protected override get eventValue(): string {
    return this.#text.peek();
  }

  protected resultFor(wanted: unknown): InputResult | undefined {
    const { isEntered } = this.host;
    const [variables, scope] = [this.#namesIn('variables') ?? ['x'], this.#scope()];
    const text = (this.#text.value = toFieldText(wanted));
    if (!text.trim()) {
      this.#good = this.#tree.value = undefined;
      return undefined;
    }
    const vocabulary = `${variables} ${scope.names()}`;
    if (this.#good?.vocabulary !== vocabulary) this.#good = undefined;
    // The same function again spares its readers a run when only a name that it uses has changed.
    const formula =
      this.#good?.formula.text === text
        ? this.#good.formula
        : new TypedFormula(text, variables, scope, !isEntered || this.#takesPoints);
    const { tree, values } = formula.check(isEntered ? MAX_TYPED_STEPS : MAX_STEPS);
    if (!isEntered) this.#takesPoints = values.some((value) => value && typeof value === 'object');
    this.#tree.value = tree;
    this.#good = { formula, vocabulary };
    return formula.result;
  }

  #namesIn(property: 'variables' | 'uses'): string[] | undefined {
    const text = this.settings[property];
    try {
      const names = text === undefined ? undefined : namesIn(text);
      this.host.attributeStore.report(property, undefined, this);
      return names;
    } catch (problem) {
      this.host.attributeStore.report(property, asError(problem), this);
      return undefined;
    }
  }

  #scope(): FieldScope {
    const { attributeStore, formulaScope } = this.host;
    const scope = new FieldScope(formulaScope, this.#namesIn('uses') ?? []);
    try {
      scope.checkUses();
      attributeStore.report('uses');
    } catch (problem) {
      attributeStore.report('uses', asError(problem));
    }
    return scope;
  }

  #readingOf(tree: Expression): Node | string {
    try {
      return typeset(toTex(tree), this.host, { wrap: true }) ?? '';
    } catch {
      // The typesetter did not load, or the formula is too long for it.
      return printFormula(tree);
    }
  }
}
