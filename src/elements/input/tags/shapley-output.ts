import { css, type CSSResultGroup, html, type TemplateResult } from 'lit';
import { formatValue } from '../../../core/formula/format.js';
import { toReadable, toText } from '../../../core/formula/values.js';
import { asError } from '../../../core/guard.js';
import { Derived } from '../../../core/reactive/derived.js';
import { signal, untracked } from '../../../core/reactive/signals.js';
import type { Declaration, Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { identifier, text } from '../../base/attributes/text.js';
import { FormController, type FormState } from '../../base/controllers/form-controller.js';
import { tag } from '../../base/element/define.js';
import type { Problem } from '../../base/events/error-log.js';
import { claimName } from '../../base/tree/page-names.js';
import { CalmAnnouncer } from '../internal/calm-announcer.js';
import { ContentController } from '../internal/content-controller.js';
import { PageElement } from '../internal/page-element.js';

/** How a sentence goes on after a value, and no fallback begins. */
const REST_OF_SENTENCE = /^( +\S|[.,;:)](\s|$))/;

const isMissing = (value: unknown) =>
  value == null || (typeof value === 'number' && !Number.isFinite(value));

/**
 * Writes the value of a formula into prose. A screen reader is told when it has changed and come to rest.
 * @example <shapley-output formula="1 / 3" format=".1%"></shapley-output>
 * @slot - What stands in while the value is missing or not finite, in place of “?”, “undefined” or “∞”.
 * @csspart value - The value.
 */
@tag('shapley-output')
export class ShapleyOutput extends PageElement {
  /** @internal */
  static formAssociated = true;
  static override styles: CSSResultGroup = css`
    :host {
      font-variant-numeric: tabular-nums;
    }
    /* Without a box, and not without a place: its errors then go to the page. */
    :host([hidden]),
    :host([data-invisible]) {
      display: contents !important;
    }
    :host([hidden]) > *,
    :host([data-invisible]) > *,
    [hidden] {
      display: none;
    }
    [aria-live] {
      -webkit-user-select: none;
      user-select: none;
    }
  `;

  /** What to show. */
  @formula() formula?: Live<unknown>;
  /** A d3 format for numbers, such as `.2f` or `.0%`, or for dates, such as `%b %Y`. */
  @text() format?: Live<string | undefined>;
  /** The name under which a form submits the value, without its format, and by which formulas read it. */
  @identifier() name?: Live<string | undefined>;

  /** @internal */
  readonly validationAnchor = undefined;

  readonly #current = signal<Derived<unknown> | undefined>(undefined);
  readonly #formController = new FormController(this, () => {});
  readonly #content = new ContentController(this);
  readonly #announcer = new CalmAnnouncer();
  #listenedForm: HTMLFormElement | null = null;
  #releaseName?: () => void;

  /** The value of the formula. */
  get result(): unknown {
    return this.#current.value?.value;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#formController.internals.form;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.#current.peek()?.dispose();
    this.#current.value = new Derived<unknown>(
      () => String(this.name ?? this.localName),
      () => this.inputs.formula,
    );
    this.react(() => this.#claimName()).run();
    this.#formController.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#releaseName?.();
    this.#releaseName = undefined;
    this.#current.peek()?.dispose();
    this.#current.value = undefined;
    this.#announcer.reset();
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (this.form) this.#formController.update();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#listenedForm?.removeEventListener('formdata', this.#onFormData, true);
    form?.addEventListener('formdata', this.#onFormData, true);
    this.#listenedForm = form;
  }

  /** @internal */
  readFormState(): FormState {
    const { name } = this.inputs;
    return { name, value: name && this.#submitted };
  }

  protected override render(): TemplateResult {
    return html`<span part="value"></span><slot hidden></slot>${this.#announcer.element}`;
  }

  protected override draw(): void {
    this.requireFormula();
    const [shown, content] = [this.#readable(), this.#content.text];
    const isOpen = !this.nextSibling && this.#content.isComplete && REST_OF_SENTENCE.test(content);
    const hasFallback = !isOpen && (content.trim() !== '' || this.firstElementChild !== null);
    const words =
      shown ?? (hasFallback ? '' : toReadable(isMissing(this.result) ? this.result : null));
    const span = this.renderRoot.querySelector('span')!;
    // Writing the same text would drop a selection in it.
    if (span.textContent !== words) span.textContent = words;
    this.renderRoot.querySelector('slot')!.hidden =
      !isOpen && !(hasFallback && shown === undefined);
    const advice =
      'The text after it is inside it. HTML has no self-closing tags, so end it with </shapley-output>.';
    this.attributeStore.warn('content', isOpen ? advice : undefined);
    if (shown !== undefined) this.#announcer.update(shown);
  }

  #readable(): string | undefined {
    const [value, { format }] = [this.result, this.inputs];
    const write = (subject: string, work: () => string | undefined) => {
      try {
        const written = work();
        this.attributeStore.report(subject);
        return written;
      } catch (thrown) {
        this.attributeStore.report(subject, asError(thrown));
        return undefined;
      }
    };
    const plain = write('formula', () => (isMissing(value) ? undefined : toReadable(value)));
    const formatted = write('format', () =>
      format && plain !== undefined ? formatValue(value, format) : undefined,
    );
    return formatted ?? plain;
  }

  /** For a server to read, so a number has a plain exponent. */
  get #submitted(): string {
    const value = this.result;
    try {
      if (isMissing(value)) return '';
      return typeof value === 'object' && !(value instanceof Date)
        ? toReadable(value)
        : toText(value);
    } catch {
      // `draw` reports it.
      return '';
    }
  }

  /** With `name="score" formula="score"`, the name is the form's alone, and stays the page's. */
  #claimName(): void {
    const [{ name }, names] = [this.inputs, this.pageNames];
    const isFree = name && !this.attributeStore.stateOf('formula')?.formula?.names.has(name);
    const report = (problem?: Problem) => this.attributeStore.report('name', problem);
    untracked(() => {
      this.#releaseName?.();
      this.#releaseName = isFree ? claimName(names, name, this, report) : undefined;
    });
  }

  /** A script can change what the formula reads and then read the form, with no draw between. */
  readonly #onFormData = ({ formData, target }: FormDataEvent) => {
    const { name } = untracked(() => this.readFormState());
    if (
      name &&
      target === this.form &&
      formData.getAll(name).length === 1 &&
      !this.matches(':disabled')
    )
      formData.set(
        name,
        untracked(() => this.#submitted),
      );
  };
}
