import type { Loaders } from '../state/lazy-parts.js';

/** The elements that the first answer of a plain list can do without. */
export const LOADERS: Loaders = {
  comparison: () => import('../explain/comparison.js'),
  convergence: () => import('../pictures/convergence.js'),
  examples: () => import('../examples/example-picker.js'),
  explain: () => import('../explain/explain-panel.js'),
  import: () => import('../import/import-dialog.js'),
  limits: () => import('../rules/answer/limit-bars.js'),
  lineUp: () => import('../rules/answer/line-up.js'),
  rules: () => import('../rules/rules-panel.js'),
  pictures: () => import('../pictures/pictures-panel.js'),
  settings: () => import('../settings/settings-panel.js'),
};
