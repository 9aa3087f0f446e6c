const js = require('@eslint/js')
const regexp = require('eslint-plugin-regexp')
const globals = require('globals')
const typescript = require('typescript-eslint')
const rooms = require('./scripts/rooms-rule')

const SOURCE = ['runtime/**', 'compiler/**', 'loader/**', 'cli/**']
const TYPESCRIPT = ['**/*.{ts,tsx}']

module.exports = [
  { ignores: ['**/dist/', 'types/', 'coverage/', '**/fixtures/', 'test/toolchains/projects/'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: TYPESCRIPT })),
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-var': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: TYPESCRIPT,
    rules: {
      'no-unused-vars': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Vue's API hands users' functions their instance as `this`, and takes constructors such as `String` as values.
      '@typescript-eslint/no-this-alias': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  {
    files: SOURCE.map((folder) => `${folder}/*.ts`),
    plugins: { regexp, oriel: { rules: { rooms } } },
    rules: {
      'oriel/rooms': 'error',
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': 'error',
    },
  },
  {
    // Declarations describe users' values, and have empty interfaces for libraries to fill.
    files: ['runtime/types/**/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-empty-object-type': 'off' },
  },
  {
    files: ['test/**/*.{js,ts,tsx}'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
]
