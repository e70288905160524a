import { describe } from '../text.js';
import { FARTHEST } from './figures.js';

const VERSION = 1;
export const MAX_SAVED_LENGTH = 5_000_000;

export const COORDINATES = ['x', 'y', 'position'] as const;

/** Where a person left a point. A coordinate that cannot be dragged is absent. */
export type SavedPoint = Partial<Record<(typeof COORDINATES)[number], number>>;

/** The places of the moved points, by name. */
export type Saved = ReadonlyMap<string, SavedPoint>;

export const printSaved = (saved: Saved): string =>
  JSON.stringify({ version: VERSION, points: Object.fromEntries(saved) });

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isCoordinate = ([key, value]: [string, unknown]) =>
  (COORDINATES as readonly string[]).includes(key) &&
  typeof value === 'number' &&
  Math.abs(value) <= FARTHEST;

function refuse(reason: string): never {
  throw new TypeError(`${reason} Give a value that a board gave.`);
}

/** Reads what `printSaved` wrote. Throws unless all of it is sound. */
export function parseSaved(text: unknown): Saved {
  let data: unknown;
  if (typeof text !== 'string') refuse('It is not text.');
  if (text.length > MAX_SAVED_LENGTH) refuse(`It is over ${MAX_SAVED_LENGTH} characters long.`);
  try {
    data = JSON.parse(text);
  } catch {
    refuse('It is not JSON.');
  }
  const { version, points } = Object(data) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION)
    throw new RangeError(
      `It has version ${version}, and this board reads ${VERSION}. Update the library.`,
    );
  if (version !== VERSION || !isRecord(points)) refuse('It lacks its version or its points.');
  const entries = Object.entries(points);
  for (const [name, place] of entries) {
    if (!isRecord(place) || !Object.entries(place).every(isCoordinate))
      refuse(`The place of ${describe(name)} is damaged.`);
  }
  return new Map(entries as [string, SavedPoint][]);
}
