import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The workspace packages that each may import. Imports point toward the core, never back. */
const MAY_IMPORT = {
  core: [],
  formats: ['core'],
  bindings: ['core'],
  react: ['core', 'bindings', 'server'],
  preact: ['core', 'bindings'],
  server: ['core'],
  node: ['core', 'server'],
  catalogs: ['core', 'formats'],
  compiler: ['core', 'formats', 'catalogs'],
  cli: ['core', 'catalogs', 'compiler'],
  vite: ['core', 'catalogs', 'compiler'],
};

/** The packages that run outside Node too, and the only other modules that they may import. */
const BROWSER_PEERS = {
  core: [],
  formats: [],
  bindings: [],
  server: [],
  react: ['react'],
  preact: ['preact', 'preact/hooks'],
};

function importRules([name, packages]) {
  const allowed = packages.map((other) => `@loquo/${other}`);
  const except = (modules) => `(?!(${modules.join('|')})$)`;
  const patterns = [
    { regex: `^${except(allowed)}(@loquo/|loquo($|/))`, message: 'Imports point toward the core.' },
    { regex: '^\\.\\./.*\\b(src|entries)/', message: "Go through the package's entry file." },
  ];
  if (name in BROWSER_PEERS) {
    patterns.push({
      regex: `^${except(BROWSER_PEERS[name])}(?!\\.|@loquo/)`,
      message: 'This package has no dependencies and no Node API.',
    });
  }
  return {
    files: [`packages/${name}/src/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/', '**/next-env.d.ts', '**/test-output/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The suite's JSX compiles to `h`, which is React's or Preact's.
    files: ['packages/bindings/test/**'],
    languageOptions: { parserOptions: { jsxPragma: 'h' } },
  },
  Object.entries(MAY_IMPORT).map(importRules),
);
