import { commonDivisor } from '../../../core/formula/maths/numbers.js';

/** What the numbers are multiples of, which is also how they are written: 2/3, 2π/3, 120° or 5%. */
export type StepUnit = '' | 'π' | '°' | '%';

type Fraction = readonly [numerator: number, denominator: number];

const SIZES: Record<StepUnit, number> = { '': 1, π: Math.PI, '°': Math.PI / 180, '%': 0.01 };
const MAX_DENOMINATOR = 3600;
const TOLERANCE = 1e-14;

/** Whether it is written in a few decimals, as 0.25 is and 1/3 is not. */
export const isDecimal = (value: number): boolean =>
  Number.isInteger(value) ||
  Math.abs(Number(value.toPrecision(10)) - value) <= Math.abs(value) * TOLERANCE;

/** The simple fraction that a number is but for rounding, found by continued fractions. */
function fractionOf(value: number): Fraction | undefined {
  let [former, latest]: Fraction[] = [
    [1, 0],
    [Math.floor(value), 1],
  ];
  let rest = value - latest[0];
  // With a large numerator, some fraction is that near to any number.
  while (latest[1] <= MAX_DENOMINATOR && Math.abs(latest[0] * latest[1]) < 1e9) {
    if (Math.abs(latest[0] / latest[1] - value) <= Math.abs(value) * TOLERANCE) return latest;
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [former, latest] = [latest, [term * latest[0] + former[0], term * latest[1] + former[1]]];
  }
  return undefined;
}

/** Steps that no decimal spells, such as those of 1/3 or π/12. They are counted in whole numbers. */
export class ExactSteps {
  private constructor(
    readonly unit: StepUnit,
    private readonly first: number,
    private readonly stride: number,
    private readonly denominator: number,
  ) {}

  /** The steps from `start`, if both numbers are simple fractions of one unit. */
  static from(start: number, step: number, writtenUnit?: StepUnit): ExactSteps | undefined {
    if (isDecimal(step) && writtenUnit !== '%') return undefined;
    for (const unit of writtenUnit ? [writtenUnit] : (['', 'π'] as const)) {
      const [first, stride] = [start, step].map((value) => fractionOf(value / SIZES[unit]));
      if (!first || !stride) continue;
      const common = (first[1] * stride[1]) / commonDivisor(first[1], stride[1]);
      const over = ([numerator, denominator]: Fraction) => numerator * (common / denominator);
      return new ExactSteps(unit, over(first), over(stride), common);
    }
    return undefined;
  }

  /** The number that many steps from the start, to the last bit as a formula such as `5pi/6` gives it. */
  valueAt(steps: number): number {
    const [numerator, denominator] = this.#reduced(this.first + steps * this.stride);
    if (this.unit === '%') return numerator / (100 * denominator);
    return this.unit === '°'
      ? (numerator / denominator) * SIZES['°']
      : (numerator * SIZES[this.unit]) / denominator;
  }

  /** A number on a step, as people write it. */
  format(value: number): string {
    const { unit } = this;
    const count = Math.round((value / SIZES[unit]) * this.denominator);
    const [numerator, denominator] = this.#reduced(Math.abs(count));
    const sign = count < 0 ? '−' : '';
    if (unit === '°' || unit === '%')
      return `${sign}${Number((numerator / denominator).toFixed(4))}${unit}`;
    if (numerator === 0) return '0';
    const above = numerator === 1 && unit ? unit : `${numerator}${unit}`;
    return `${sign}${above}${denominator === 1 ? '' : `/${denominator}`}`;
  }

  #reduced(numerator: number): Fraction {
    const factor = commonDivisor(numerator, this.denominator);
    return [numerator / factor, this.denominator / factor];
  }
}
