import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

const SOURCE = ['index.ts', 'dom.ts', '{src,host-config,components,testing,arkts}/**/*.{ts,tsx}'];

const noReact = {
  regex: '^(react(-dom|-reconciler)?|its-fine)(/|$)',
  message: 'The engine does not depend on React.',
};
const noYoga = {
  regex: '^yoga-layout|/generated/yoga(\\.js)?$',
  message: 'Only src/layout/yoga.ts imports Yoga.',
};
const noLayers = (...folders) => ({
  regex: `^react-arkui(/|$)|^(\\.\\./)+(${folders.join('|')})(/|$)`,
  message: 'Imports point one way: arkts → components and testing → host-config → src.',
});
const restrictImports = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const noUpperLayers = noLayers('host-config', 'components', 'testing', 'arkts');

/** The folders of the engine from the bottom up. Each imports only from those before it, types included. */
const ENGINE = 'values text tree layout input motion scroll gestures items kinds frame inspect dom'.split(
  ' ',
);

/** Shared steps ask a node's kind. Only the components, which are above them all, choose one. */
const noEngineLayersAbove = (layer) => ({
  regex: `^(\\.\\./)+(${[...ENGINE.slice(ENGINE.indexOf(layer) + 1), layer === 'kinds' ? 'src' : 'kinds'].join('|')})/`,
  message: `Imports in src point one way, and no shared step names a kind: ${ENGINE.toReversed().join(' → ')}.`,
});

const noKindNames = {
  selector:
    ':matches(BinaryExpression[right.type="Literal"], SwitchStatement) > MemberExpression[property.name="name"]:matches([object.name="kind"], [object.property.name="kind"])',
  message: 'A shared step asks a kind, and never tells one by its name. Add a member to Kind.',
};

const domGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals['shared-node-browser']))
  .concat('navigator', 'localStorage', 'sessionStorage')
  .map((name) => ({ name, message: 'Only src/dom touches the DOM.' }));

/** Bundlers replace this one expression, because React needs them to. A browser has no `process`. */
const onlyNodeEnv = {
  selector:
    'MemberExpression[object.name="process"]:not([property.name="env"][parent.property.name="NODE_ENV"])',
  message: 'Of `process`, only `process.env.NODE_ENV` works in a browser, written out in full.',
};

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['scripts/package-check/jest-project/**/*.jsx'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  {
    files: ['**/*.jsx'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ['scripts/package-check/jest-project/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.jest },
  },
  {
    // Rules that need type information are left out: they would repeat the work of `npm run typecheck`.
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strict],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: SOURCE,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // A test may assume what it has just set up, and passes ill-typed values on purpose.
    files: ['__tests__/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },

  restrictImports('arkts/compiler/**', {
    regex: '^(react|node:fs)|^(\\.\\./)+(runtime|system|tools|src|host-config|components|testing)(/|$)',
    message: 'The compiler turns text into text. It knows neither the runtime nor the file system.',
  }),
  restrictImports('arkts/{runtime,system}/**', noYoga, {
    regex: '^(node:|ohos-typescript)|^(\\.\\./)+(compiler|tools|components|testing|src/kinds)/',
    message: 'The runtime runs in a browser, and stands on the public components.',
  }),
  restrictImports('components/**', noYoga, noLayers('testing', 'arkts')),
  restrictImports('testing/**', noYoga, noLayers('components', 'arkts')),
  restrictImports('host-config/**', noYoga, noLayers('components', 'testing', 'arkts')),
  ...ENGINE.map((layer) =>
    restrictImports(`src/${layer}/**`, noYoga, noReact, noUpperLayers, noEngineLayersAbove(layer)),
  ),
  restrictImports('src/layout/yoga.ts', noReact, noUpperLayers, noEngineLayersAbove('layout')),
  { files: SOURCE, ignores: ['src/dom/**'], rules: { 'no-restricted-globals': ['error', ...domGlobals] } },
  {
    files: SOURCE,
    ignores: ['testing/**', 'arkts/tools/**'],
    rules: { 'no-restricted-syntax': ['error', onlyNodeEnv] },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/kinds/**'],
    rules: { 'no-restricted-syntax': ['error', onlyNodeEnv, noKindNames] },
  },
);
