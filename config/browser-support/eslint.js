import { scripts } from './scripts.js';
import { styles, styleSheets } from './styles.js';

/** Keeps what runs in a browser to what the oldest supported ones have. */
export const browserSupport = [
  { plugins: { browsers: { rules: { scripts, styles } } } },
  {
    files: ['src/**/*.ts', 'workers/*.ts'],
    ignores: ['**/*.test.ts', '**/testing/**', 'src/solvers/assembly/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'browsers/scripts': 'error', 'browsers/styles': 'error' },
  },
  { files: ['public/*.css'], processor: styleSheets },
  { files: ['public/*.css/*.js'], rules: { 'browsers/styles': 'error' } },
];
