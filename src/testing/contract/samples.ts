const NUMBERS = [3, 0.5, 30, 1, 0, 300];

/** Values of each kind to try, as `[typed, text]`. The first that an attribute takes is used. */
const CANDIDATES = {
  number: () => NUMBERS.map((number) => [number, `${number}`]),
  vector: () =>
    [
      [1, 2, 3],
      [1, 2],
      [1, 2, 3, 4],
      [0.1, 0.2, 0.3],
      [0.1, 0.2],
    ].map((vector) => [vector, vector.join(' ')]),
  boolean: () => [
    [true, ''],
    [false, 'false'],
  ],
  color: () => [['teal', 'teal']],
  text: () => [['=1 + <b>', '=1 + <b>']],
  keyword: ({ choices }) => [[choices.at(-1), ` ${choices.at(-1).toUpperCase()} `]],
  shape: () => [['octagon', ' Octagon ']],
  path: () => [['M0 0H4V2Z', 'M0 0H4V2Z']],
};

export function sampleFor({ valueType, default: initial }) {
  return CANDIDATES[valueType.kind]?.(valueType).find(([typed]) => {
    try {
      return valueType.convert(typed) !== undefined && typed !== initial;
    } catch {
      return false;
    }
  });
}

/** Text that no attribute of that kind takes. Free text takes anything. */
export function badTextFor({ valueType }) {
  return ['text', 'name', 'property'].includes(valueType.kind) ? undefined : '=(';
}
