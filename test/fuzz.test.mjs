// Seeded abuse of our parsers. `npm run fuzz` runs it for longer, and from another seed each time.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createFunction } from '../dist/core/formula/defined-function.js';
import { printFormula } from '../dist/core/formula/print.js';
import { toTex } from '../dist/core/formula/tex.js';
import {
  compileFormula,
  D,
  evaluateFormula,
  FormulaError,
  PathError,
  readTable,
  RecordScope,
} from '../dist/core/index.js';
import { parseSaved, printSaved } from '../dist/core/geometry/saved.js';
import { tags } from '../scripts/generate/tags.mjs';
import { createMutator } from './support/mutate.mjs';
import { useSite } from './support/site.mjs';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const EFFORT = Number(process.env.FUZZ_EFFORT ?? 1);

const FRAGMENTS = [
  ...'()[]{}"\'.,;:-+*/^=?%\\ \t\r\n\0eEMaAzZ019²π−√',
  ...[
    '1e308',
    '-1e308',
    '1e-320',
    '1e14',
    '0/0',
    'NaN',
    'Infinity',
    'null',
    '__proto__',
    'constructor',
  ],
  ...['\ud800', '\ufeff', '<b>', 'deg', 'time', 'sqrt(-1)'],
  ...['|', '!', '..', '∞', '½', ' for ', ' and ', 'sin', 'log_', 'sum('],
];

/** The engine's own errors, which mean that a check is missing. */
const CRASH =
  /call stack|Cannot read|Cannot convert|is not a function\.?$|is not iterable|Invalid (array|string|time)/;
const BAD_NUMBER = /NaN|Infinity/;

const SCOPE = new RecordScope({ x: 2, a: { b: [1, 2] }, day: new Date(0) });
SCOPE.values.f = createFunction(compileFormula('x^3'), ['x'], SCOPE);

const PARSERS = {
  paths: {
    samples: [
      'M0 0a5 5 0 0110 0L3-4.5.5 1z',
      'm1 1c1 2 3 4 5 6s1 2 3 4q1 2 3 4t5 6h7v8A3 9 45 1 0 2 2Z',
    ],
    errors: [PathError, RangeError],
    run(text) {
      const path = new D(text).rotate(30).round(1);
      assert.doesNotMatch(`${path} ${path.length} ${path.viewBox}`, BAD_NUMBER);
    },
  },
  formulas: {
    samples: [
      "2x² + sin(30deg) / (1 - a.b[0]) > 3 ? 'yes' : hsl(x, 5, 5)",
      'round(-x^-2 % 3, 2) && √(a.b[1])',
      "2xsin^2 x + |x - log_2 8|! + ½[x + 1] - f''(x) + integral(f, 0, x)",
      '{x < 0 or not x > 3: 50%, if(x = 1, 2, 3)} {0 < x < 5} + ((1, 2) - 2(x, x)).y',
      'mean([kx for k in 1..3 if k > 1]) + sum(k^2, k, 1, x) + sd(a.b) + nCr(5, x)',
      "same(f', 3x^2) and near(normalCdf(x), binomialCdf(x, 9, 0.1), 1) ? format(x, '.1f') : day > 2005",
    ],
    errors: [FormulaError],
    run(text) {
      const formula = compileFormula(text);
      formula.evaluate(SCOPE);
      const { tree } = formula.parsedIn(SCOPE);
      assert.doesNotMatch(toTex(tree) + printFormula(tree), /\[object/);
      // As the body of a function, it is differentiated too.
      evaluateFormula("g'(1)", { g: createFunction(formula, ['x'], SCOPE) });
    },
  },
  tables: {
    samples: [
      'name,when,size\r\n"a ""b""\nc",2024-03-14,"1,200.5"\r\nd,2024-12-01,NA\r\n',
      'Sales\nsep=;\nx;y\n1.234,5;14.03.2024\n−2;01.12.2024\n',
      '[{"a": 1, "b": [2]}, {"a": null}]',
    ],
    errors: [Error],
    run(text) {
      const cells = [readTable(text)].flat().flatMap((record) => Object.values(record ?? {}));
      assert.ok(!cells.some((cell) => Number.isNaN(cell instanceof Date ? +cell : cell)));
    },
  },
  'saved states': {
    samples: ['{"version":1,"points":{"A":{"x":1.5,"y":-2},"#1":{"position":0.25}}}'],
    errors: [TypeError, RangeError],
    run(text) {
      const printed = printSaved(parseSaved(text));
      assert.equal(printSaved(parseSaved(printed)), printed);
    },
  },
};

for (const [name, { samples, errors, run }] of Object.entries(PARSERS)) {
  test(`damaged ${name} give a result or our own error (seed ${SEED})`, () => {
    const { pick, damage } = createMutator(SEED, FRAGMENTS);
    let results = 0;
    for (let round = 0; round < 2000 * EFFORT; round++) {
      const text = damage(pick(samples));
      try {
        run(text);
        results++;
      } catch (error) {
        const isOurs =
          errors.some((Kind) => error instanceof Kind) && error.code !== 'ERR_ASSERTION';
        assert.ok(
          isOurs && !CRASH.test(error.message),
          `${JSON.stringify(text.slice(0, 300))}: ${error.stack}`,
        );
      }
    }
    assert.ok(results > 0);
  });
}

const site = useSite();

const VALUES = [
  '0',
  '-1',
  '0.0001',
  '1e-320',
  '1e9',
  '1e15',
  '-1e15',
  '1 2',
  '0 0',
  '0, 0, 0',
  '1/0',
  '=1',
  '=[]',
  '[]',
  '{}',
  '[[1]]',
  'none',
  'time',
  'datum',
  'A',
  'A A A',
  '(0, 0)',
  'M0 0',
  'M0 0H1',
];

/** Addresses are left alone, so that no request is made. */
const ADDRESSES = /^(src|href|font|.*-(path|src))$/;
const attributesByTag = new Map(
  tags.map(({ tagName, attributes }) => [
    tagName,
    attributes.map(({ name }) => name).filter((name) => !ADDRESSES.test(name)),
  ]),
);

/** In the page: tries one value, and returns what it left in the drawing that is no number. */
async function tryValue([index, attribute, value]) {
  const element = window.targets[index];
  const former = element.getAttribute(attribute);
  const stage = element.closest('.stage');
  const hosts = [...stage.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
  stage.scrollIntoView();
  element.setAttribute(attribute, value);
  await Promise.all(hosts.map((host) => host.updateComplete));
  const faults = hosts
    .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('*')])
    .flatMap(({ attributes }) => [...attributes])
    .filter(({ value: text }) => /NaN|Infinity/.test(text.replaceAll(value.trim(), '')))
    .map(({ name, value }) => `${name}="${value.slice(0, 80)}"`);
  if (former === null) element.removeAttribute(attribute);
  else element.setAttribute(attribute, former);
  return faults.slice(0, 3);
}

for (const name of ['shapes', 'patterns', 'geometry', 'charts', 'canvas']) {
  test(`wild attribute values on the ${name} page give only our own errors (seed ${SEED})`, async () => {
    const viewport = { width: 520, height: 520 };
    const page = await site.visit(`/demo/${name}.html`, { viewport, reducedMotion: 'reduce' });
    const { pick, damage } = createMutator(SEED, FRAGMENTS);
    const targets = await page.evaluate(
      (known) => {
        window.targets = [...document.querySelectorAll(`.stage :is(${known})`)];
        return window.targets.map(({ localName }, index) => ({ localName, index }));
      },
      [...attributesByTag.keys()],
    );
    const kinds = [...new Set(targets.map(({ localName }) => localName))];

    for (let round = 0; round < 100 * EFFORT; round++) {
      const tag = pick(kinds);
      const { index } = pick(targets.filter(({ localName }) => localName === tag));
      const attribute = pick(attributesByTag.get(tag));
      const value = pick([String, String, damage])(pick(VALUES));
      const faults = await page.evaluate(tryValue, [index, attribute, value]);
      const foreign = site
        .takeComplaints()
        .filter((text) => !/^<[a-z-]+[ >]/.test(text) || CRASH.test(text));
      assert.deepEqual(
        [...faults, ...foreign],
        [],
        `<${tag} ${attribute}=${JSON.stringify(value.slice(0, 200))}>`,
      );
    }
    await page.close();
    site.takeComplaints();
  });
}
