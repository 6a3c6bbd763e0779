import type { Loaders } from '../state/lazy-parts.js';

/** The elements that the first answer of a plain list can do without. */
export const LOADERS: Loaders = {
  bags: () => import('../bags/bags-form.js'),
  clash: () => import('../rules/answer/clash.js'),
  comparison: () => import('../explain/comparison.js'),
  convergence: () => import('../pictures/convergence.js'),
  examples: () => import('../examples/example-picker.js'),
  explain: () => import('../explain/explain-panel.js'),
  import: () => import('../import/import-dialog.js'),
  limits: () => import('../rules/answer/limit-bars.js'),
  lineUp: () => import('../rules/answer/line-up.js'),
  match: () => import('../answer/match/match-notes.js'),
  pictures: () => import('../pictures/pictures-panel.js'),
  plan: () => import('../bags/plan-view.js'),
  reading: () => import('../reading/reading-line.js'),
  rules: () => import('../rules/rules-panel.js'),
  settings: () => import('../settings/settings-panel.js'),
};
