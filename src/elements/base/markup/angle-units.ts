import type { AttributeState } from '../attributes/attribute-state.js';
import type { Declaration } from '../attributes/declaration.js';

/** The names that hold radians in every family, unless they are declared in degrees. */
const RADIANS = /^(rotation(-[xyz])?|(.+-)?angle|(theta|phi)-(start|length)|arc)$/;

export const takesDegrees = ({ valueType }: Declaration): boolean =>
  valueType.rules?.angles === 'degrees';

export const isAngle = (declaration: Declaration): boolean =>
  takesDegrees(declaration) || RADIANS.test(declaration.attribute || '');

/** A whole number that is well over a turn in radians, and up to ten turns in degrees. */
const looksLikeDegrees = (part: unknown) =>
  Number.isInteger(part) && Math.abs(Number(part)) >= 10 && Math.abs(Number(part)) <= 3600;

/** What to write, if an angle seems to be in the wrong unit. */
export function angleAdvice(element: Element, state: AttributeState): string | undefined {
  const { declaration, written, formula, evaluate, value = written } = state;
  const parts = [value].flat();
  if (takesDegrees(declaration)) {
    const isRadians = /^[^a-z]*(pi|π|tau)[^a-z]*$/i.test(String(written));
    return isRadians && Math.abs(Number(value)) < 7
      ? `This angle is in degrees. Write ${Number(((Number(value) * 180) / Math.PI).toFixed(2))}.`
      : undefined;
  }
  if (!parts.some(looksLikeDegrees) || /rad/.test(String(written))) return undefined;
  // A script or a formula turns things by `index` or by `time`, which may be any number.
  const isTurn = declaration.property.startsWith('rotation');
  if (isTurn && (evaluate || !element.hasAttribute(declaration.attribute as string)))
    return undefined;
  const start = 'This angle is in radians. For degrees, write';
  if (!evaluate) return `${start} "${parts.map((part) => (part ? `${part}deg` : 0)).join(' ')}".`;
  return formula && Number(value) % 5 === 0 ? `${start} "(${written}) * pi / 180".` : undefined;
}
