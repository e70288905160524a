import { FormulaError, MissingFieldError } from './errors.js';
import { AXES, coordinatesOf, isList } from './points.js';
import { oncePerRun, takeSteps } from './steps.js';
import { toText } from './values.js';

/** Prototypes are out of reach, and so are a function's built-in parts. */
const has = (value: unknown, name: string) =>
  typeof value === 'function'
    ? Object.prototype.propertyIsEnumerable.call(value, name)
    : Object.hasOwn(Object(value), name);

const columnsOf = oncePerRun(() => new Map<string, unknown[]>());

/** `data.price`: that part of each item, if any has it. */
function columnOf(list: readonly unknown[], name: string): unknown[] | undefined {
  const columns = columnsOf(list);
  if (columns.has(name) || !takeSteps(list.length)) return columns.get(name) ?? [];
  const column = list.map((item) => (item == null ? undefined : memberOf(item, name, true)));
  if (list.length > 0 && column.every((cell) => cell === undefined)) return undefined;
  columns.set(name, column);
  return column;
}

function missingField(value: unknown, name: string): MissingFieldError {
  const [first] = isList(value) ? value : [];
  const owner = first && typeof first === 'object' ? first : value;
  const fields = () =>
    coordinatesOf(owner) === owner
      ? AXES.slice(0, (owner as unknown[]).length)
      : Object.keys(Object(owner));
  const bracketed = () => {
    const field = fields().find((other) => other.startsWith(`${name} `));
    return field && `A name with a space goes in brackets, as in ['${field}'].`;
  };
  return new MissingFieldError(name, fields, bracketed);
}

/** One own part of a value, a coordinate of a point, or a column of a list. */
export function memberOf(
  value: unknown,
  key: unknown,
  mayBeMissing: boolean,
  hasColumns = !mayBeMissing,
): unknown {
  const name = typeof key === 'string' ? key : toText(key);
  if (has(value, name)) return (value as Record<string, unknown>)[name];
  if (Array.isArray(value)) {
    // Looking past the end of a list, as data[index - 1] does at the start, is no mistake.
    if (typeof key === 'number') return undefined;
    const [point, axis] = [coordinatesOf(value), AXES.indexOf(name)];
    if (point && axis in point) return point[axis];
    const column = !point && hasColumns && columnOf(value, name);
    if (column) return column;
  }
  if (mayBeMissing) return undefined;
  if (typeof value === 'number' && typeof key === 'number')
    throw new FormulaError('A number has no items. For a product, put * before the bracket.');
  throw missingField(value, name);
}
