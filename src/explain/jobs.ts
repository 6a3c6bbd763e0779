import type { Job } from '../race/job.js';

/** Explanations load on first use, which keeps the first answer's download small. */
const lazily = <Input, Output>(
  name: string,
  load: () => Promise<Job<Input, Output>['run']>,
): Job<Input, Output> => ({
  name,
  run: async (...args) => (await load())(...args),
});

export const JOBS = {
  rank: lazily('rank', async () => (await import('./alternatives.js')).rankSelections),
  decide: lazily('decide', async () => (await import('./decide-each.js')).decideEach),
  byHand: lazily('byHand', async () => (await import('./by-hand.js')).pickByHand),
};
