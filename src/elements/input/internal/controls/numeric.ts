import { nodesOf } from '../../../../core/formula/tree.js';
import { alwaysFormula } from '../../../base/attributes/formula-text.js';
import { adviceOnFormula } from '../../../base/markup/formula-mistakes.js';
import { Control, unlessBlank } from '../control.js';
import { ExactSteps, type StepUnit } from '../exact-steps.js';
import { endsOf, fitNumber, type Limits, toInputNumber } from '../limits.js';

const readFormula = alwaysFormula();

/** What a slider and a number field share: limits, and a `value` that is a formula as it stands. */
export abstract class NumericControl extends Control<number, HTMLInputElement> {
  protected abstract readonly type: Limits['type'];

  override retire(): void {
    super.retire();
    this.host.attributeStore.report('max');
  }

  protected get limits(): Limits {
    const { min, max, step } = this.settings;
    const isBackwards = min !== undefined && max !== undefined && max < min;
    this.host.attributeStore.report(
      'max',
      isBackwards ? `It is below min. Give ${min} or more.` : undefined,
    );
    const limits = { type: this.type, min, max: isBackwards ? undefined : max, step };
    if (step === undefined) return limits;
    return { ...limits, exact: ExactSteps.from(endsOf(limits).min ?? 0, step, this.#writtenUnit) };
  }

  protected override wanted(): unknown {
    const wanted = super.wanted();
    if (typeof wanted !== 'string' || !wanted.trim()) return wanted;
    return readFormula(wanted).evaluate(this.host.formulaScope) ?? undefined;
  }

  protected resultFor(wanted: unknown): number | undefined {
    return fitNumber(
      unlessBlank(wanted) === undefined ? undefined : toInputNumber(wanted),
      this.limits,
    );
  }

  protected override adviceOn(_wanted: unknown): string | undefined {
    const { written } = this;
    return typeof written === 'string' ? adviceOnFormula(this.host, written) : undefined;
  }

  /** `15deg` and `pi/12` are one number, so only the way that it is written tells them apart. */
  get #writtenUnit(): StepUnit | undefined {
    const written = this.host.attributeStore.stateOf('step')?.written;
    if (typeof written !== 'string') return undefined;
    const units = nodesOf(readFormula(written).tree).map(
      (node) => node.kind === 'unit' && node.unit,
    );
    return units.includes('deg') ? '°' : units.includes('%') ? '%' : undefined;
  }
}
