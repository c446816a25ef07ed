// ESLint's recommended rules, for the explorer's script and its tests.
import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build*/'] },
  js.configs.recommended,
  { rules: { 'eqeqeq': 'error', 'max-len': ['error', 100], 'prefer-const': 'error' } },
  {
    files: ['teach/page/*.js', 'teach/playground/{site,workers}/*.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['teach/playground/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['editors/vscode/*.js', 'runtime/simulators/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    files: ['tests/**/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
