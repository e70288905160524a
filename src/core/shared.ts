/**
 * One value for the whole page, even when the page holds two copies of the library, so that an
 * input from one copy drives a board from the other. Raise the number when a shared value changes
 * its form: copies that disagree then keep apart.
 */
export function shared<T>(name: string, create: () => T): T {
  const page = globalThis as Record<symbol, unknown>;
  return (page[Symbol.for(`shapley-elements/1/${name}`)] ??= create()) as T;
}
