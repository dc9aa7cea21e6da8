import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Which of our packages each package may import. */
const layers = {
  settings: [],
  config: ['settings'],
  script: [],
  themes: [],
  sources: ['config'],
  components: ['themes', 'settings'],
  runtime: ['config', 'script', 'themes', 'components', 'sources', 'settings'],
  gateway: ['config', 'sources', 'settings'],
};
const runsInBrowser = (name) => name !== 'gateway';
const tests = ['**/*.test.ts', '**/testing/**', 'tests/**'];

function layerRule([name, allowed]) {
  const patterns = [
    {
      group: ['@nemo-web/*', ...[name, ...allowed].map((other) => `!@nemo-web/${other}`)],
      message: `The ${name} package may not import this one.`,
    },
    { group: ['**/packages/**'], message: 'Import other packages by name.' },
    { group: ['lit/directives/style-map.js'], message: 'It writes a style attribute: use CSSOM.' },
  ];
  if (runsInBrowser(name)) patterns.push({ group: ['node:*'], message: 'Runs in browsers too.' });
  return {
    files: [`packages/${name}/src/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default typescript.config(
  { ignores: ['**/dist/', '**/generated/', '**/storybook-static/'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-dynamic-delete': 'off',
      // Index reads are checked by the compiler, so an assertion marks a known-good index.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: tests,
    rules: {
      // Chai asserts through getters.
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
  ...Object.entries(layers).map(layerRule),
  {
    files: ['apps/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['**/packages/**', '@nemo-web/*/internal'],
              message: 'Apps use public entry points.',
            },
          ],
        },
      ],
    },
  },
);
