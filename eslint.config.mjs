import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src`, each with the folders that it may import. */
const LAYERS = {
  template: [],
  fields: ['template'],
  library: ['template'],
  settings: ['template', 'library'],
  editors: ['template', 'fields', 'library', 'settings'],
  completion: ['template', 'fields', 'library', 'settings', 'editors'],
  ui: ['template', 'fields', 'library', 'settings', 'editors', 'completion']
};

/** The packages that a folder must do without. */
const BARRED = {
  template: ['@jupyterlab/*', '@lumino/*', '@codemirror/*'],
  fields: ['@jupyterlab/*', '@lumino/*'],
  settings: ['react', 'react-dom', '@jupyterlab/ui-components'],
  library: ['@codemirror/*', '@jupyterlab/codemirror', '@jupyterlab/codeeditor']
};

function layer([name, allowed]) {
  const above = [...Object.keys(LAYERS), 'plugins'].filter(
    other => other !== name && !allowed.includes(other)
  );
  const message = `${name}/ may not import this: see docs/architecture.md.`;
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message }];
  if (BARRED[name]) {
    patterns.push({ group: BARRED[name], message });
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
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-call': 'error'
    }
  },
  ...Object.entries(LAYERS).map(layer)
);
