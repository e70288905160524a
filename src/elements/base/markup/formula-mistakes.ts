import { formulaAdvice } from '../../../core/formula/advice.js';
import { FormulaError } from '../../../core/formula/errors.js';
import type { Formula, ParsedFormula } from '../../../core/formula/formula.js';
import { printFormula } from '../../../core/formula/print.js';
import { chainScopes, RecordScope } from '../../../core/formula/scope.js';
import {
  binary,
  type Expression,
  freeNames,
  isNumber,
  literal,
  nodesOf,
} from '../../../core/formula/tree.js';
import type { Declaration } from '../attributes/declaration.js';
import { alwaysFormula } from '../attributes/formula-text.js';
import { pageNamesOf } from '../tree/page-names.js';
import { takesDegrees } from './angle-units.js';

/** Stand-ins for the names of a host, a graph or a repeat. Reading the real ones could raise errors that nothing takes back. */
const OWN_NAMES = new RecordScope(
  Object.fromEntries(
    'x y t u v index datum data time width height'.split(' ').map((name) => [name, 0]),
  ),
);
const ONE_DEGREE: Expression = { kind: 'unit', of: literal(1), unit: 'deg' };
const DEGREE_ENDS: unknown[] = [90, 180, 359, 360];

const compile = alwaysFormula();
const compileWithoutHead = (text: string): Formula | undefined =>
  compile(text.replace(/^[^=<>!{]*=(?!=)/, ''));

/** Functions of a variable and references compile their text themselves. */
export const holdsFormula = ({ valueType }: Declaration): boolean =>
  valueType.formulaIn !== undefined || /^formula$|reference$/.test(valueType.kind);

function parse(element: Element, text: string, formulaIn = compileWithoutHead) {
  try {
    return formulaIn(text)?.parsedIn(chainScopes(() => [pageNamesOf(element), OWN_NAMES]));
  } catch (error) {
    // The attribute reports it as an error.
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Whole numbers and names, added and multiplied: nothing in it converts an angle. */
const isPlain = (node: Expression) =>
  isNumber(node)
    ? Number.isInteger(node.value)
    : node.kind === 'name' || ('operator' in node && /^[-+*]$/.test(node.operator));

function looksLikeDegrees(element: Element, angle: Expression): boolean {
  if (isNumber(angle)) return angle.value >= 30 && angle.value % 15 === 0;
  const [name, other] = freeNames(angle);
  if (!name || other || !nodesOf(angle).every(isPlain)) return false;
  const { max } = (pageNamesOf(element).ownerOf(name) ?? {}) as { max?: unknown };
  return DEGREE_ENDS.includes(max);
}

/** What to write, if a formula gives `sin` a whole angle in degrees, or a slider of them. */
function trigonometryAdvice(element: Element, tree: Expression): string | undefined {
  for (const node of nodesOf(tree)) {
    if (node.kind !== 'call' || !/^(sin|cos|tan)$/i.test(node.name)) continue;
    const [angle] = node.args;
    if (!angle || !looksLikeDegrees(element, angle)) continue;
    const converted = isNumber(angle)
      ? { ...ONE_DEGREE, of: angle }
      : binary('*', angle, ONE_DEGREE);
    return `${node.name}() takes radians. For degrees, write ${node.name}(${printFormula(converted)}).`;
  }
  return undefined;
}

/** A slider in steps of `15deg` gives radians, which `rotate` would take for degrees. */
function radiansAdvice(element: Element, { tree, names }: ParsedFormula): string | undefined {
  const isInDegrees = (name: string) => {
    const { step, max } = (pageNamesOf(element).ownerOf(name) ?? {}) as Record<string, unknown>;
    return /°|deg/.test(`${step} ${max}`);
  };
  const name = nodesOf(tree).every(isPlain) && [...names].find(isInDegrees);
  return name
    ? `This angle is in degrees, and ${name} gives radians. Write degrees(${name}).`
    : undefined;
}

/** `asin(bx)` in a graph, beside a slider `a` that it does not otherwise read. */
function arcAdvice(element: Element, { names }: ParsedFormula): string | undefined {
  const name = ['asin', 'acos', 'atan'].find((arc) => names.has(arc));
  if (!name || names.has('a') || !pageNamesOf(element).ownerOf('a')) return undefined;
  const plain = name.slice(1);
  return `${name} is the inverse of ${plain}. Write "a ${plain}" for a product, or "arc${plain}".`;
}

/** What to write, if the formula in an attribute probably does not mean what its writer thinks. */
export function adviceOnFormula(
  element: Element,
  text: string,
  declaration?: Declaration,
): string | undefined {
  const parsed = parse(element, text, declaration?.valueType.formulaIn);
  if (!parsed) return undefined;

  const isGraph = declaration?.property === 'fn';
  return (
    formulaAdvice(parsed.tree) ??
    trigonometryAdvice(element, parsed.tree) ??
    (declaration && takesDegrees(declaration) ? radiansAdvice(element, parsed) : undefined) ??
    (isGraph ? arcAdvice(element, parsed) : undefined)
  );
}
