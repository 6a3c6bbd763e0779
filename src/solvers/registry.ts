import type { ChoiceInstance } from '../problem/instance.js';
import { branchAndBound } from './branch-and-bound.js';
import { choiceBranchAndBound } from './choice/choice-branch-and-bound.js';
import { choiceCore } from './choice/choice-core.js';
import { core } from './core.js';
import { dpValue } from './dp-value.js';
import { dpWeight } from './dp-weight.js';
import { fptas } from './fptas.js';
import { greedy } from './greedy.js';
import { meetInTheMiddle } from './meet-in-the-middle.js';
import type { Solver } from './run.js';

export interface Entry {
  readonly plain: Solver;
  /** For groups and exact totals. Without it, the racer sits those out. */
  readonly choice?: Solver<ChoiceInstance>;
}

export const SOLVERS: Readonly<Record<string, Entry>> = {
  greedy: { plain: greedy },
  'branch-and-bound': { plain: branchAndBound, choice: choiceBranchAndBound },
  'dp-weight': { plain: dpWeight },
  'dp-value': { plain: dpValue },
  fptas: { plain: fptas },
  core: { plain: core, choice: choiceCore },
  'meet-in-the-middle': { plain: meetInTheMiddle },
};
