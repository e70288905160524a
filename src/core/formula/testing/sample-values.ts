const numberFor = (name: string) =>
  1 + ([...name].reduce((sum, c) => sum + c.charCodeAt(0), 0) % 89) / 7;

/** Values for names such as `n`, `A.x` and `f()`, which depend on the names alone. */
export function sampleValues(names: readonly string[]) {
  const values = {};
  for (const name of names) {
    const keys = name.replace('()', '').split('.');
    const owner = keys.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), values);
    const number = numberFor(name);
    owner[keys.at(-1)] = name.endsWith('()') ? (x) => number * (Number(x) || 1) + 1 : number;
  }
  return values;
}
