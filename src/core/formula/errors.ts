import { suggest } from '../spelling.js';

/** A formula that cannot be read or worked out. The message says how to fix it. */
export class FormulaError extends Error {
  override name = 'FormulaError';
}

/** A name that nothing declares, or not yet. */
export class UnknownNameError extends FormulaError {
  constructor(
    readonly unknownName: string,
    protected readonly known: () => Iterable<string>,
    private readonly fix?: () => string | undefined,
  ) {
    super();
  }

  // Worded on demand: a repeat can meet the same unknown name thousands of times a frame.
  override get message(): string {
    const fix = this.fix?.() ?? suggest(this.unknownName, this.known());
    return `Unknown name "${this.unknownName}". ${fix}`;
  }
}

/** A part that a value lacks, as in `datum.colour`. */
export class MissingFieldError extends UnknownNameError {}

export function wrongArity(name: string, given: number, least: number, most = least): FormulaError {
  const range = most === Infinity ? 'or more' : `${most > least + 1 ? 'to' : 'or'} ${most}`;
  const wanted = most === least ? least : `${least} ${range}`;
  const fix = given === most + 1 ? ' A decimal comma is written as a point.' : '';
  return new FormulaError(`${name}() takes ${wanted}, not ${given} values.${fix}`);
}
