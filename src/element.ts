import { define } from './components/base/define.js';
import type { KnapsackEventMap } from './components/base/events.js';
import { KnapsackSolver } from './components/solver.js';

define('knapsack-solver', KnapsackSolver);

export { KnapsackSolver, type KnapsackEventMap };

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-solver': KnapsackSolver;
  }
  // The events bubble, so elements, the document and the window all hear them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends KnapsackEventMap {}
}
