export { defineFunction, type FormulaFunction } from './built-ins.js';
export { FormulaError } from './errors.js';
export {
  compileFormula,
  evaluateFormula,
  type Formula,
  type FormulaOptions,
  type ParsedFormula,
} from './formula.js';
export { RecordScope, type Scope } from './scope.js';

export type { Expression } from './tree.js';
