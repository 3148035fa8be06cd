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
const above = (folders) => ({ regex: `\\./(${folders.join('|')})/`, message: 'Imports only point down.' });
const host = above(['src-main', 'build', 'test']);
const library = {
  regex: '^(\\.\\./)+index$|^\\.\\.(/\\.\\.)*/?$',
  message: 'The library’s index stands above all.',
};
const electron = { regex: '^electron$', message: 'This code also runs without Electron.' };
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const CLEVERNESS = [
  {
    selector:
      'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]:not(:has(SpreadElement))',
    message: 'Declare one variable at a time.',
  },
  {
    selector: ':not(ExpressionStatement, ForStatement, VOnExpression) > AssignmentExpression',
    message: 'Assign in a statement of its own.',
  },
  {
    selector: 'ConditionalExpression > ConditionalExpression',
    message: 'Give the inner choice a name, or use `if`.',
  },
  ...[
    'ExpressionStatement',
    'UnaryExpression[operator="void"]',
    'CallExpression[callee.property.name="forEach"] > ArrowFunctionExpression',
  ].map((place) => ({
    selector: `${place} > :matches(LogicalExpression, ConditionalExpression)`,
    message: 'Use `if`.',
  })),
];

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
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': ['error', ...CLEVERNESS],
      'vue/no-restricted-syntax': ['error', ...CLEVERNESS],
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
  {
    files: ['solver/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document', 'console'],
      'no-restricted-syntax': [
        'error',
        ...CLEVERNESS,
        { selector: 'ImportExpression', message: 'The rules for layers see only static imports.' },
      ],
    },
  },
  LAYERS.map((layer, at) =>
    forbid(
      [`solver/${layer}/**`],
      node,
      interfaceCode,
      host,
      library,
      above([...LAYERS.slice(at + 1), 'window']),
    ),
  ),
  forbid(['solver/window/**'], node, interfaceCode, host, {
    regex: '/(algebra|programs|schedule(?!/timetable)|sequence|explain)/|/index$',
    allowTypeImports: true,
    message: 'The window never solves.',
  }),
  forbid(['src-main/app/**'], interfaceCode, above(['cli'])),
  forbid(['src-main/cli/**'], interfaceCode, electron, above(['app'])),
  forbid(['src-main/{formats,optimising}/**'], interfaceCode, electron, above(['cli', 'app'])),
  forbid(
    ['src-renderer/**'],
    node,
    // A table pasted into a grid is known by the same headings, and mappings, as one that is imported.
    { ...host, regex: '/src-main/(?!formats/in/(words/headings|mapping)$)', allowTypeImports: true },
    { regex: '/solver(?!/window/)', message: 'The window reaches the solver through solver/window.' },
  ),
);
