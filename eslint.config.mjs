import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { families } from './scripts/families.mjs';

const tests = ['src/**/*.test.ts', 'src/**/testing/**'];

const noThree = { regex: '^three', message: 'Only the gl folders import three.' };
const noCoreGl = { regex: '/gl/', message: 'Only the gl folders import from a gl folder.' };
const noElements = {
  regex: '^(lit|@lit)|/elements/',
  message: 'The core knows nothing of Lit or of elements.',
};
const noTemplates = {
  regex: '^lit$',
  message: 'It brings lit-html to every page. Import @lit/reactive-element.',
};
const noFamilies = (names) => ({
  regex: `^(\\.\\./)+(elements/)?(${names.join('|')})/`,
  message: 'Imports run one way: family, base, core. No family imports another.',
});

const restrict = (folder, ...patterns) => ({
  files: [`src/${folder}/**/*.ts`],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default typescript.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
    },
  },
  // Chai asserts by reading a property.
  { files: tests, rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  restrict('core', noElements, noThree, noCoreGl),
  restrict('core/gl', noElements),
  restrict('elements/base', noFamilies(families), noTemplates, noThree, noCoreGl),
  ...families.map((family) =>
    restrict(
      `elements/${family}`,
      noFamilies(families.filter((other) => other !== family)),
      noTemplates,
      ...(family === 'gl' ? [] : [noThree, noCoreGl]),
    ),
  ),
);
