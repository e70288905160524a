/** Whether two lists hold the same things in the same order. NaN is the same as NaN. */
export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index] || Object.is(item, b[index]));
