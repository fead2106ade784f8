import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src/lib imports only from those before it. */
const LAYERS = 'sim chips floppy asm firmware cards bench course store ui'.split(' ');
/** Up to here the code runs alike in Node and in a worker. */
const LAST_HEADLESS = LAYERS.indexOf('course');

/** @type {import('eslint').Linter.Config[]} */
const layering = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1).join('|');
  const headless = index <= LAST_HEADLESS;
  const patterns = [
    later && { regex: `^(\\$lib/|(\\.\\./)+)(${later})(/|$)`, message: 'That layer lies above.' },
    headless && { regex: '^(svelte|\\$app/|node:)', message: 'This layer runs anywhere.' },
  ].filter(Boolean);
  const dom = headless ? ['window', 'document', 'navigator', 'localStorage', 'indexedDB'] : [];
  return {
    files: [`src/lib/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...dom],
    },
  };
});

export default defineConfig(
  globalIgnores(['.svelte-kit', 'build', 'dist', 'test-results', 'src/lib/ui/i18n/generated']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.svelte'] } },
    // Links are built in src/lib/ui/navigation.ts, which does resolve them.
    rules: { 'svelte/no-navigation-without-resolve': 'off' },
  },
  {
    files: ['{src,content}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layering,
);
