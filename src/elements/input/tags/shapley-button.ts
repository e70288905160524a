import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Scope } from '../../../core/formula/scope.js';
import { untracked } from '../../../core/reactive/signals.js';
import { boolean } from '../../base/attributes/boolean.js';
import { attribute, type Declaration, type Live } from '../../base/attributes/declaration.js';
import { type LabelAttributes, labelAttributes, readLabel } from '../../base/attributes/label.js';
import { withFormControl } from '../../base/controllers/form-control.js';
import type { FormState } from '../../base/controllers/form-controller.js';
import { unlessCancelled } from '../../base/controllers/implicit-submission.js';
import type { Labelled } from '../../base/controllers/label-controller.js';
import { tag } from '../../base/element/define.js';
import { texStyles } from '../../base/tex/styles.js';
import { typeset } from '../../base/tex/typeset.js';
import { type Assignment, assignmentsType } from '../internal/assignments.js';
import { buttonStyles } from '../internal/button-styles.js';
import { ContentController } from '../internal/content-controller.js';
import { PageElement } from '../internal/page-element.js';
import { problemOf, run } from '../internal/run-assignments.js';
import { withFreePoints } from '../internal/targets.js';

/** The source of the error that a click has met. It stands until a click succeeds. */
const CLICK = {};

/**
 * A button that sets inputs and free points. It never submits a form.
 * @example <shapley-button sets="n = n + 1; P.x = 0">Next</shapley-button>
 * @slot - The words on the button.
 * @csspart button - The native button.
 * @cssprop --shapley-accent - The colour of its border and its tint.
 * @cssprop --shapley-focus-color - The colour of the focus ring.
 */
@tag('shapley-button')
@labelAttributes
export class ShapleyButton extends withFormControl(PageElement) {
  static override shadowRootOptions = { ...PageElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [PageElement.styles, texStyles, buttonStyles];

  /** Assignments with `;` between. Each sees what the earlier ones did, and if one fails none is kept. */
  @attribute(assignmentsType) sets?: Live<readonly Assignment[] | undefined, string>;
  /** What a screen reader calls it. Without content, it is the words on the button too. */
  declare label?: Live<string | undefined>;
  /** Keeps people from pressing it. It can be a formula after `=`. */
  @boolean() disabled?: Live<boolean>;

  /** @internal */
  override readonly formulaScope: Scope = withFreePoints(this.placeScope, this);

  readonly #content = new ContentController(this);

  constructor() {
    super();
    // Added as the click arrives, it runs after the page's own listeners.
    this.addEventListener('click', () => this.#listenLast(), true);
  }

  /** @internal */
  get focusTarget(): HTMLButtonElement | undefined {
    return this.renderRoot?.querySelector('button') ?? undefined;
  }

  /** @internal */
  get validationAnchor(): HTMLElement | undefined {
    return this.focusTarget;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.formController.update();
  }

  /** A script may have just changed what `disabled` reads. @internal */
  override click(): void {
    this.formController.update();
    super.click();
  }

  /** @internal */
  override attributeWritten(declaration: Declaration): void {
    super.attributeWritten(declaration);
    if (declaration.property === 'sets') this.attributeStore.report('sets', undefined, CLICK);
  }

  /** @internal */
  readFormState(): FormState {
    return { name: undefined, value: undefined, isBarred: true };
  }

  /** @internal */
  readLabelled(): Labelled {
    return {
      element: this.focusTarget!,
      label: readLabel(this)?.text ?? this.ariaLabel ?? undefined,
    };
  }

  protected override render(): TemplateResult {
    const { text, tex } = readLabel(this) ?? {};
    const label = guard([text, tex], () => (tex ? typeset(tex, this, { wrap: true }) : text));
    const hasContent = this.#content.text.trim() !== '' || this.firstElementChild !== null;
    return html`<button part="button" type="button" ?disabled=${this.isDisabled}>
      <slot></slot>${hasContent ? nothing : label}
    </button>`;
  }

  protected override draw(): void {
    this.attributeStore.report('sets', problemOf(this.inputs.sets ?? [], this));
  }

  #listenLast(): void {
    this.removeEventListener('click', this.#onClick);
    this.addEventListener('click', this.#onClick);
  }

  /** Setting is the click's default action, so a listener can cancel it. */
  readonly #onClick = (event: Event) => {
    if (event.bubbles && !event.cancelBubble) unlessCancelled(event, this.#activate);
    else if (!event.defaultPrevented) this.#activate();
  };

  readonly #activate = () =>
    untracked(() => {
      const { sets = [] } = this.inputs;
      if (!this.isConnected || this.isDisabled || problemOf(sets, this)) return;
      this.attributeStore.report('sets', run(sets, this), CLICK);
    });
}

export interface ShapleyButton extends LabelAttributes {}
