import type { ChoiceInstance, Chosen } from '../../problem/instance.js';
import { choiceBranchAndBound } from '../../solvers/choice/choice-branch-and-bound.js';
import { choiceCore } from '../../solvers/choice/choice-core.js';
import type { Solvers } from '../kind.js';

export const solvers: Solvers<ChoiceInstance, Chosen> = {
  core: choiceCore,
  'branch-and-bound': choiceBranchAndBound,
};
