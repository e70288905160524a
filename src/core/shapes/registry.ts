import { Revision } from '../reactive/signals.js';
import { shared } from '../shared.js';
import { describe } from '../text.js';
import { BUILT_IN } from './built-in.js';
import { toOutline, type Outline, type ShapeSource } from './outline.js';

interface Definition {
  readonly outline: Outline;
}

const registry = () =>
  shared('shapes', () => ({
    /** The live definitions of each name, oldest first. */
    defined: new Map<string, Definition[]>(),
    builtIn: new Map<string, Outline>(),
    revision: new Revision(),
  }));

const keyOf = (name: string) => name.trim().toLowerCase();

/** The outline of a named shape. A reaction that asks runs again when the names change. */
export function findShape(name: string): Outline | undefined {
  const { defined, builtIn, revision } = registry();
  revision.track();
  const key = keyOf(name);
  const make = BUILT_IN.get(key);
  if (make && !builtIn.has(key)) builtIn.set(key, make());
  return defined.get(key)?.at(-1)?.outline ?? builtIn.get(key);
}

/** The name of every shape, built in or defined, in lower case and in alphabetical order. */
export function shapeNames(): string[] {
  const { defined, revision } = registry();
  revision.track();
  return [...new Set([...BUILT_IN.keys(), ...defined.keys()])].sort();
}

/**
 * Names a shape for every element on the page. The newest definition of a name wins.
 * @returns A function that takes this definition away again.
 */
export function defineShape(name: string, source: ShapeSource): () => void {
  const key = typeof name === 'string' && keyOf(name);
  if (!key) throw new TypeError(`A shape's name is ${describe(name)}. Use a word, such as "leaf".`);
  const definition = { outline: toOutline(source) };
  const { defined, revision } = registry();
  defined.set(key, [...(defined.get(key) ?? []), definition]);
  revision.bump();

  return () => {
    const live = defined.get(key);
    if (!live?.includes(definition)) return;
    live.splice(live.indexOf(definition), 1);
    if (live.length === 0) defined.delete(key);
    revision.bump();
  };
}
