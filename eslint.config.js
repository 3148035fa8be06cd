import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const LAYERS = ['algebra', 'programs', 'plan', 'schedule', 'sequence', 'explain', 'text'];

const node = {
  regex: `^(node:.*|electron|${builtinModules.join('|')})$`,
  message: 'No Node or Electron here.',
};
const interfaceCode = {
  regex: '^(vue|pinia)$|/src-renderer/',
  message: 'Only the renderer knows the window.',
};
const host = { regex: '/src-main/', message: 'Imports only point down.' };
const above = (layers) => ({ regex: `/(${layers.join('|')})/`, message: 'Imports only point down.' });
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      // Durations are a record keyed by machine id, so removing one is a dynamic delete.
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{solver,src-main,src-renderer,build}/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-nested-ternary': 'error',
      'no-multi-assign': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]:not(:has(SpreadElement))',
          message: 'Declare one variable at a time.',
        },
        {
          selector:
            ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression, VOnExpression) > AssignmentExpression',
          message: 'Assign in a statement of its own.',
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['toSorted', 'toReversed', 'toSpliced'].map((property) => ({
          property,
          message: 'The pinned runtime has Node 18.',
        })),
      ],
    },
  },
  forbid(['solver/**'], node, interfaceCode, host),
  LAYERS.slice(0, -1).map((layer, at) =>
    forbid([`solver/${layer}/**`], node, interfaceCode, host, above([...LAYERS.slice(at + 1), 'window'])),
  ),
  forbid(['solver/window/**'], node, interfaceCode, host, {
    regex: '/(algebra|programs|schedule(?!/timetable)|sequence|explain)/',
    allowTypeImports: true,
    message: 'The window never solves.',
  }),
  forbid(['src-main/**'], interfaceCode),
  forbid(['src-main/{formats,cli}/**'], interfaceCode, {
    regex: '^electron$|/app/',
    message: 'This code also runs without Electron.',
  }),
  forbid(
    ['src-renderer/**'],
    node,
    // A table pasted into a grid is known by the same headings, and mappings, as one that is imported.
    { ...host, regex: '/src-main/(?!formats/in/(words/headings|mapping)$)', allowTypeImports: true },
    { regex: '/solver/(?!window/)', message: 'The window reaches the solver through solver/window.' },
  ),
);
