import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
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
const noTags = {
  regex: '/tags/',
  message: 'Imports run one way: tags, internal. Know the host through an interface.',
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
      // A parameter that only subclasses use starts with an underscore.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // The tag map and the paint attributes are typed by merging an interface.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  // Chai asserts by reading a property.
  { files: tests, rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  {
    files: ['src/**/*.ts'],
    ignores: [...tests, 'src/autoload.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression:not(CallExpression[callee.name="lazy"] ImportExpression)',
          message: 'A family is one script. Load only what is heavy later, through lazy().',
        },
      ],
    },
  },
  restrict('core', noElements, noThree, noCoreGl),
  restrict('core/gl', noElements),
  restrict('elements/base', noFamilies(families), noThree, noCoreGl),
  ...families.flatMap((family) => {
    const patterns = [
      noFamilies(families.filter((other) => other !== family)),
      ...(family === 'gl' ? [] : [noThree, noCoreGl]),
    ];
    return [
      restrict(`elements/${family}`, ...patterns),
      restrict(`elements/${family}/internal`, ...patterns, noTags),
    ];
  }),
);
