// What each kind of attribute is tried with. Every expected value is written out here.

/** `typed` and `text` both come to `expected`, after `view` if there is one. */
const sample = (typed, text, expected = typed, view = (value) => value) => ({
  typed,
  text,
  expected,
  view,
});

const NUMBERS = [3, 0.5, 30, 1, 0.1, 300];
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const unboxed = ({ value }) => value;
const corners = ({ path }) => path.filter(({ type }) => type !== 'Z').map(({ x, y }) => [x, y]);

const fits = (number, { min = -Infinity, max = Infinity, above = -Infinity, integer = false }) =>
  number >= min && number <= max && number > above && (!integer || Number.isInteger(number));

const numbers = (list) => sample(list, list.join(' '), list, (value) => [...value]);

/** The constants of three.js that the last choice of a keyword stands for, from its documentation. */
const CONSTANTS = {
  'side double': 2,
  'blending additive': 2,
  'wrapS mirror': 1002,
  'wrapT mirror': 1002,
  'magFilter nearest': 1003,
  'minFilter nearest': 1003,
  'colorSpace linear': 'srgb-linear',
  'toneMapping neutral': 7,
};

const CSS_VALUES = {
  fontFamily: 'Georgia, serif',
  fontWeight: 'bold',
  strokeDasharray: '4 2',
  cellColumns: '1fr 2fr',
  cellRows: '1fr 2fr',
};

const SAMPLES = {
  number({ valueType: { rules }, default: initial }) {
    const number = NUMBERS.find((one) => fits(one, rules) && one !== initial);
    return sample(number, `${number}`);
  },
  vector({ valueType: { rules } }) {
    const { length = 4 } = rules;
    return numbers(Array.from({ length }, (_, at) => (at + 1) / (fits(length, rules) ? 1 : 10)));
  },
  boolean: ({ default: initial }) => (initial ? sample(false, 'false') : sample(true, '')),
  color: () => sample('teal', 'teal'),
  colors: () => sample(['gold', 'teal'], 'gold teal'),
  text: () => sample('=1 + <b>', '=1 + <b>'),
  name: () => sample('A', ' A '),
  keyword({ property, valueType: { choices } }) {
    const word = choices.at(-1);
    return sample(word, ` ${word.toUpperCase()} `, CONSTANTS[`${property} ${word}`] ?? word);
  },
  shape: () => sample('octagon', ' Octagon ', 8, (outline) => corners(outline).length),
  path: () =>
    sample(
      [0, 0, 4, 0, 4, 2],
      'M0 0H4V2Z',
      [
        [0, 0],
        [4, 0],
        [4, 2],
      ],
      corners,
    ),
  css: ({ property }) => sample(CSS_VALUES[property], CSS_VALUES[property]),
  length: () => sample(30, '30', '30px'),
  spring: () => sample([2, 100, 10], '2 100 10', { mass: 2, tension: 100, friction: 10 }),
  easing: () => sample('quad-out', 'easeQuadOut'),
  shadows: () => sample('basic', ' BASIC ', { type: 0 }),
  list: ({ property }) =>
    property === 'options'
      ? sample([1, 2], '1, 2', [1, 2], (choices) => choices.map(unboxed))
      : sample([0, 1, 2], '[0, 1, 2]'),
  values: () => sample([1, 2], '=1, 2'),
  data: () => sample([1, 2], '=[1, 2]', [1, 2], unboxed),
  datum: () => sample({ a: 1 }, '{"a": 1}', { a: 1 }, unboxed),
  value: () => sample(3, '3', 3, Number),
  assignments: () => sample('n = 1', ' n=1; ', [['n']], (all) => all.map(({ path }) => path)),
  transform: () => sample('rotate(45)', ' rotate(45) '),
  scale: () => sample('x', ' x '),
  format: () => sample('.0%', '.0%'),
  selection: () => sample(['a', 'b'], 'a b'),
  arguments: () => sample([1, 2], '1, 2'),
  numbers: () => sample([1, 2, 3], '1 2 3', [1, 2, 3], (items) => items.numbers),
  points: () => numbers([1, 2, 3, 4, 5, 6]),
  matrix: () => numbers(IDENTITY),
  'point or name': () => numbers([1, 2, 3]),
  json: () =>
    sample(
      '{"version":1,"points":{"A":{"x":1}}}',
      '{"version": 1, "points": {"A": {"x": 1}}}',
      [['A', { x: 1 }]],
      (saved) => [...saved],
    ),
  // A formula in variables comes to a function of them.
  formula: ({ valueType }) =>
    valueType.formulaIn
      ? sample(3, '1 + 2', '3', String)
      : sample('3', '1 + 2', '3', (rule) => String(rule({ lookup: () => 0 })(0))),
  reference: ({ valueType }) => (valueType.sort ? sample('a', ' a ') : NEEDS_HOST),
  'optional reference': () => NEEDS_HOST,
};

/** Stands for the sample of a kind that has no value outside a host. */
export const NEEDS_HOST = Symbol();

/** Throws for a kind that has no sample, so that a new kind cannot go untried. */
export function sampleFor(declaration) {
  const { kind } = declaration.valueType;
  if (!SAMPLES[kind]) throw new Error(`Add a sample for attributes of the kind "${kind}".`);
  return SAMPLES[kind](declaration);
}

/** Text that no attribute of that kind takes. Free text and names take anything. */
export const badTextFor = ({ valueType }) =>
  ['text', 'name'].includes(valueType.kind) ? undefined : '=(';

/** Texts that are well formed, but outside what a number, a vector or a keyword takes. */
export function outOfRangeFor({ valueType: { kind, rules, choices } }) {
  if (choices) return ['no-such-word'];
  if (kind !== 'number' && kind !== 'vector') return [];
  const { min, max, above, integer, length, mayNotExist } = rules;
  const beyond = [
    min !== undefined && min - 1,
    max !== undefined && max + 1,
    above !== undefined && above,
    integer && (min ?? 0) + 0.5,
    // Where a number need not exist, one that is too large is a missing value.
    !mayNotExist && 1e300,
  ].filter((number) => typeof number === 'number');
  if (kind === 'number') return beyond.map(String);
  const texts = beyond.map((number) =>
    Array(length ?? 2)
      .fill(number)
      .join(' '),
  );
  return length
    ? [
        ...texts,
        Array(length + 1)
          .fill(1)
          .join(' '),
      ]
    : texts;
}
