import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer with the layers it may not import. */
const forbiddenLayers = {
  problem: ['solvers', 'race', 'sheet', 'formats', 'components', 'app'],
  solvers: ['race', 'sheet', 'formats', 'components', 'app'],
  race: ['sheet', 'formats', 'components', 'app'],
  sheet: ['solvers', 'race', 'formats', 'components', 'app'],
  formats: ['race', 'components', 'app'],
  components: ['app'],
};

const layerRules = Object.entries(forbiddenLayers).map(([layer, forbidden]) => {
  const message = `Imports run one way: ${layer} may not use ${forbidden.join(', ')} or an entry point.`;
  const regex = `^(\\.\\.\\x2f)+((${forbidden.join('|')})\\x2f|(index|element|cdn)\\.js$)`;
  return {
    files: [`src/${layer}/**/*.ts`],
    ignores: ['**/*.test.ts', '**/testing/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    },
  };
});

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
    files: ['src/problem/**/*.ts', 'src/solvers/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'Worker'] },
  },
];
