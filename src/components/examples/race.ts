import { generate } from '../../problem/generate.js';
import { draftToSheet } from '../../sheet/sheet-problem.js';

/**
 * Every item is worth its weight and a fixed bonus, so bounds prune little, and no table can hold weights of twelve
 * digits. The seed was picked for a proof that takes a second or two, long after the FPTAS has beaten greedy.
 */
export const race = draftToSheet({
  ...generate({ family: 'strongly-correlated', size: 130, range: 1e12, seed: 1 }),
  name: 'A hard list, to watch the race',
});
