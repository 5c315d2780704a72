import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

const EDITOR_PACKAGES = [
  '@codemirror/view',
  '@jupyterlab/codemirror',
  '@jupyterlab/codeeditor'
];

const REACT_PACKAGES = ['react', 'react-dom', '@jupyterlab/ui-components'];

/**
 * The folders of `src` in order, each with the folders and packages that it must
 * do without. A folder may import only those that come before it.
 */
const LAYERS = {
  base: {},
  template: {
    packages: ['@jupyterlab/*', '@lumino/*', '@codemirror/*', '@lezer/*']
  },
  fields: { packages: ['@jupyterlab/*', '@lumino/*'] },
  languages: { folders: ['fields'], packages: EDITOR_PACKAGES },
  library: {
    folders: ['fields'],
    packages: [...EDITOR_PACKAGES, '@codemirror/*']
  },
  settings: { packages: REACT_PACKAGES },
  kernel: { folders: ['fields'], packages: EDITOR_PACKAGES },
  offers: {
    folders: ['fields'],
    packages: [...EDITOR_PACKAGES, '@jupyterlab/completer']
  },
  editors: {},
  authoring: { packages: REACT_PACKAGES },
  completion: {},
  lsp: {},
  calls: {},
  recall: { packages: REACT_PACKAGES },
  api: {},
  ui: {},
  plugins: {}
};

function layer([name, { folders = [], packages }], index) {
  const barred = [...folders, ...Object.keys(LAYERS).slice(index + 1), 'index'];
  const message = `${name}/ may not import this: see docs/development/architecture.md.`;
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message }];
  if (packages) {
    patterns.push({ group: packages, message });
  }
  return {
    files: [`src/${name}/**`],
    ignores: ['**/__tests__/**'],
    rules: { 'no-restricted-imports': ['error', { patterns }] }
  };
}

export default ts.config(
  { ignores: ['**/lib', '**/build', '**/labextension', '.venv', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', curly: 'error' }
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/__tests__/**'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { tabstops: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'tabstops/no-import-circles': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      'no-console': 'error'
    }
  },
  { files: ['src/base/failures.ts'], rules: { 'no-console': 'off' } },
  ...Object.entries(LAYERS).map(layer)
);
