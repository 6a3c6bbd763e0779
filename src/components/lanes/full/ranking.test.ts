import { expect, test } from 'vitest';
import { draftToSheet } from '../../../sheet/sheet-problem.js';
import { Localizer } from '../../words/localizer.js';
import { Wording } from '../../words/wording.js';
import { rankedLanes, withLeastTimes } from './ranking.js';

const wording = new Wording(draftToSheet({ capacity: 1, items: [] }), new Localizer('en'));
const racer = (algorithm, state, timeMs, value?, bound?) => ({ algorithm, state, timeMs, value, bound });

function standings(best, racers) {
  const answer = { status: 'optimal', value: best, gap: 0 };
  const lanes = rankedLanes({ status: 'feasible', gap: 1, racers }, answer, wording, () => true);
  return lanes.map(({ rank, state, verdict }) => [rank, state, verdict]);
}

test('proofs rank first, then values, then times, and a tie shares its rank', () => {
  expect(
    standings(100, [
      racer('greedy', 'finished', 0, 90, 120),
      racer('branch-and-bound', 'cancelled', 2000, 99, 101),
      racer('dp-weight', 'finished', 5, 100, 100),
      racer('dp-value', 'gave-up', 1),
      racer('fptas', 'finished', 1, 100, 101),
      racer('core', 'finished', 5, 100, 100),
    ]),
  ).toEqual([
    [5, 'finished', '10% off'],
    [4, 'cancelled', 'Out of time'],
    [1, 'winner', 'Proved'],
    [undefined, 'gave-up', undefined],
    [3, 'finished', 'Best, no proof'],
    [1, 'winner', 'Proved'],
  ]);
});

test('a second timing counts only where the racer finished again', () => {
  const first = [racer('core', 'finished', 9, 5), racer('fptas', 'finished', 7, 5)];
  const again = [racer('core', 'finished', 1, 5), racer('fptas', 'cancelled', 0, 5)];
  expect(withLeastTimes({ racers: first }, { racers: again }).racers.map(({ timeMs }) => timeMs)).toEqual([
    1, 7,
  ]);
});

test('where less is better, a racer that is still running can already be ahead', () => {
  expect(standings(10, [racer('greedy', 'finished', 0, 12, 9), racer('core', 'running', 9, 11, 9)])).toEqual([
    [2, 'finished', '20% off'],
    [undefined, 'running', undefined],
  ]);
});
