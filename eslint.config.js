import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { browserSupport } from './config/browser-support/eslint.js';
import { importRules } from './config/import-rules.js';

/** Each folder of src with the folders that it may import. */
const layers = {
  problem: [],
  pool: [],
  solvers: ['problem'],
  kinds: ['problem', 'solvers'],
  race: ['problem', 'solvers', 'kinds', 'pool'],
  explain: ['problem', 'solvers', 'kinds', 'race'],
  api: ['problem', 'solvers', 'kinds', 'pool', 'race', 'explain'],
  sheet: ['problem'],
  formats: ['problem', 'solvers', 'sheet'],
  components: ['problem', 'pool', 'api', 'sheet', 'formats'],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => ({
  files: [`src/${layer}/**/*.ts`],
  ignores: ['**/*.test.ts', '**/testing/**'],
  rules: { 'imports/layers': ['error', allowed] },
}));

export default [
  { ignores: ['dist', 'test-results', 'playwright-report', '**/node_modules'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'max-lines': ['error', 300] },
  },
  ...layerRules,
  {
    files: ['src/**/*.ts', 'workers/*.ts'],
    plugins: { imports: importRules },
    rules: { 'imports/circles': 'error' },
  },
  {
    files: ['src/problem/**/*.ts', 'src/solvers/**/*.ts', 'src/kinds/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'Worker'] },
  },
  ...browserSupport,
];
