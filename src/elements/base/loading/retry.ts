import type { attribute } from '../attributes/declaration.js';
import { text } from '../attributes/text.js';

interface Retry {
  readonly property: string;
  readonly run: () => void;
}

const retriesByElement = new WeakMap<Element, Set<Retry>>();

/** After a failed load: calls `run` once, when that `@url()` is next set. Returns the undo. */
export function retryWhenSet(element: Element, property: string, run: () => void): () => void {
  const retries = retriesByElement.get(element) ?? new Set();
  const retry = { property, run };
  retriesByElement.set(element, retries.add(retry));
  return () => void retries.delete(retry);
}

/** The address of a file. Setting it to what it is already changes nothing, unless the load failed. */
export const url = (): ReturnType<typeof attribute> => (prototype, property) => {
  text()(prototype, property);
  const accessor = Object.getOwnPropertyDescriptor(prototype, property)!;
  Object.defineProperty(prototype, property, {
    ...accessor,
    set(this: Element, value: unknown) {
      accessor.set!.call(this, value);
      const retries = retriesByElement.get(this);
      for (const retry of [...(retries ?? [])])
        if (retry.property === property && retries!.delete(retry)) retry.run();
    },
  });
};
